// A spreadsheet runs a CSV cell that starts with one of = + - @ as a formula, unless an apostrophe comes first.
// Text that already has apostrophes there gets one more, so that the guard can always be taken off again.

const NEEDS_GUARD = /^'*[=+\-@]/;

/** How some programs keep a code's leading zeros from Excel: ="004410". */
const TEXT_FORMULA = /^="([^"]*)"$/;

export function guarded(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  if (text[0] === "'") return NEEDS_GUARD.test(text) ? text.slice(1) : text;
  return text[0] === "=" ? text.replace(TEXT_FORMULA, "$1") : text;
}
