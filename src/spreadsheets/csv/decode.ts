import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { FileError } from "../file-error.ts";
import { quoted } from "../../common/phrases.ts";
import type { ReadOptions } from "../types.ts";

const CHUNK_BYTES = 64 * 1024;

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** Five accented letters or signs in a row, Shift JIS's "ƒ" for each kana, or UTF-8's "Ã©" in a mixed file. */
const NOT_WESTERN = /[^\p{ASCII}\s–—…]{5}|ƒ.ƒ|[ÂÃ][\u00a0-\u00bf]|â€|\ufffd/u;

export interface DecodedText {
  /** The text in pieces, from the start at each call. */
  chunks: () => Iterable<string>;
  note: string | null;
}

export function decode(bytes: Buffer, options: ReadOptions): DecodedText {
  const option = options.optionName("encoding");
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  const known = marked ?? options.encoding ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : null);
  // Node 20's own TextDecoder reads Windows-1252 as Latin-1, and so loses the euro sign.
  const encoding = known ?? "windows-1252";
  if (!iconv.encodingExists(encoding)) {
    const message = `${quoted(encoding)} is not a known encoding. Give ${option} one such as windows-1250.`;
    throw new FileError("encoding", message);
  }

  // Valid UTF-8 may hold the replacement character as text. Anywhere else it marks bytes that did not decode.
  const isSound = /^utf-?8$/i.test(encoding) && isUtf8(bytes);
  const garbled = known === null ? NOT_WESTERN : /\ufffd/;

  function* chunks(): Iterable<string> {
    const decoder = iconv.getDecoder(encoding);
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      let text = decoder.write(bytes.subarray(at, at + CHUNK_BYTES));
      if (at + CHUNK_BYTES >= bytes.length) text += decoder.end() ?? "";
      if (at === 0 && text.includes("\0")) {
        throw new FileError(
          "file",
          "The file is neither CSV text nor an XLSX workbook. Save it as one of them.",
        );
      }
      const index = isSound ? -1 : text.search(garbled);
      if (index >= 0) {
        const sample = quoted(text.slice(Math.max(0, index - 10), index + 15));
        const fix = marked ? "Save it again" : `Name its encoding with ${option}, or save it`;
        throw new FileError(
          "encoding",
          `The file is not all ${encoding}: it reads as ${sample}. ${fix} as UTF-8.`,
        );
      }
      yield text;
    }
  }

  const note = `The file is not UTF-8, so it was read as Windows-1252. If names look wrong, set ${option}.`;
  return { chunks, note: known === null ? note : null };
}

/** In UTF-16, every second byte of digits, separators and Latin letters is zero. */
function unmarkedUtf16(bytes: Buffer): string | null {
  const sample = bytes.subarray(0, 2048);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 ? "utf-16be" : null;
}
