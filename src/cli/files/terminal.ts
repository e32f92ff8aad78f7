import { grouped } from "../../common/text.ts";

const PROGRESS_FROM_ROWS = 2_000;

/** A file's text must not break a line, or give the terminal commands. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, " ");
}

/** Shows a running count on a terminal, or clears it given null. */
export function showProgress(verb: string | null, rows = 0): void {
  if (!process.stderr.isTTY || (verb !== null && rows < PROGRESS_FROM_ROWS)) return;
  process.stderr.write(`\r\x1b[K${verb === null ? "" : `${verb} ${grouped(rows)} rows…`}`);
}
