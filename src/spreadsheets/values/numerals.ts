import { CURRENCY_CODES } from "../headers/vocabulary.ts";
import type { Cell, FormattedNumber } from "../table.ts";
import type { DecimalMark } from "../types.ts";

/** A number as text, read with each decimal mark. NaN where that mark cannot have written it. */
export interface Numeral extends Record<DecimalMark, number> {
  sign: FormattedNumber["sign"];
}

const CURRENCY = `(?:[A-Z]{0,2}(?!¢)\\p{Sc}|${CURRENCY_CODES.join("|")}|kr\\.?|zł|kč|fr\\.|rs\\.?)`;
const SIGNED = new RegExp(
  `^(?<minus>[-−]?)\\+?\\s?(?<before>%|${CURRENCY})?\\s*(?<digits>-?[\\d.,](?:[\\d.,'’\\se+-]*[\\d.,])?)\\s*(?<after>%|${CURRENCY})?$`,
  "iu",
);

/** Groups of three, or India's groups of two before a last three. A number that starts with 0 has none. */
function grammar(mark: string, group: string): RegExp {
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d{0,2}(?:[\\s'’]\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}`;
  return new RegExp(`^-?(?:(?:${whole})(?:${mark}\\d*)?|\\d*(?:${mark}\\d*)?e[+-]?\\d+)$`, "i");
}

const WITH_POINT = grammar("\\.", ",");
const WITH_COMMA = grammar(",", "\\.");

/** No number is longer, and the patterns stay fast. */
const MAX_LENGTH = 60;

export function numeralOf(text: string): Numeral | null {
  if (text.length > MAX_LENGTH) return null;
  const isBracketed = text.startsWith("(") && text.endsWith(")");
  const { minus, before, digits, after } = SIGNED.exec(isBracketed ? text.slice(1, -1) : text)?.groups ?? {};
  if (digits === undefined || (before && after && (before === "%" || after === "%"))) return null;

  // Accountants put a negative amount in brackets.
  const direction = minus || isBracketed ? -1 : 1;
  const POINT = WITH_POINT.test(digits) ? direction * Number(digits.replace(/[,\s'’]/g, "")) : NaN;
  const COMMA = WITH_COMMA.test(digits)
    ? direction * Number(digits.replace(/[.\s'’]/g, "").replace(",", "."))
    : NaN;
  if (Number.isNaN(POINT) && Number.isNaN(COMMA)) return null;
  const sign = before ?? after;
  return { POINT, COMMA, sign: sign === undefined ? null : sign === "%" ? "percent" : "currency" };
}

/** The one mark that can have written a numeral, or "BOTH" if they agree on it, or "EITHER" for 1,250. */
export function markOf({ POINT, COMMA }: Numeral): DecimalMark | "BOTH" | "EITHER" {
  if (Number.isNaN(COMMA)) return "POINT";
  if (Number.isNaN(POINT)) return "COMMA";
  return POINT === COMMA ? "BOTH" : "EITHER";
}

/** The currency sign in a cell's text. A code such as USD is left out, since it may stand for any of several signs. */
export function currencySignOf(cell: Cell | undefined): string | undefined {
  return typeof cell === "string" ? /\p{Sc}/u.exec(cell)?.[0] : undefined;
}

export function isPercentage(cell: Cell): boolean {
  if (typeof cell === "string") return numeralOf(cell)?.sign === "percent";
  return typeof cell === "object" && "sign" in cell && cell.sign === "percent";
}

/** A product or quotient without the noise of its last bits: 12.3% is 0.123, not 0.12300000000000001. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}
