import { HEADER_SEARCH_ROWS, MAX_ROWS } from "../../limits.ts";

const [QUOTE, LINE_FEED, ZERO, NINE] = [0x22, 0x0a, 0x30, 0x39];

/**
 * Whether a file is plainly past the limit on rows, found many times faster than by parsing it. Only records
 * with a digit count, so blank ones never do. A file that passes is still counted exactly as it is read.
 */
export function hasTooManyRows(bytes: Buffer): boolean {
  // In UTF-16, a line feed's byte may be half of another character.
  if (bytes.subarray(0, 2048).includes(0)) return false;
  let rows = 0;
  let hasDigit = false;
  let inQuotes = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte >= ZERO) {
      hasDigit ||= byte <= NINE;
    } else if (byte === QUOTE) {
      inQuotes = !inQuotes;
    } else if (byte === LINE_FEED && hasDigit && !inQuotes) {
      if (++rows > MAX_ROWS + HEADER_SEARCH_ROWS) return true;
      hasDigit = false;
    }
  }
  return false;
}
