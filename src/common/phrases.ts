import { listed } from "../engine/support/index.ts";

export { listed };

/** A file's text, short and on one line, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text);
}

/** "line 4", or "lines 4 and 9". */
export function linesOf(lines: readonly number[]): string {
  return `${lines.length === 1 ? "line" : "lines"} ${listed(lines)}`;
}
