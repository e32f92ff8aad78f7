import { grouped } from "./text.ts";

/** A file's text, short and on one line, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text);
}

/** "a", "a and b", "a, b and c", or the first few and how many more. */
export function listed(entries: readonly (string | number)[], most = 10): string {
  const shown = entries.slice(0, most);
  const last = entries.length > most ? `${grouped(entries.length - most)} more` : shown.pop();
  return shown.length === 0 ? String(last ?? "") : `${shown.join(", ")} and ${last ?? ""}`;
}

/** "line 4", or "lines 4 and 9". */
export function linesOf(lines: readonly number[]): string {
  return `${lines.length === 1 ? "line" : "lines"} ${listed(lines)}`;
}
