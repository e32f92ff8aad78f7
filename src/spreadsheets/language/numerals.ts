import type { Cell, FormattedNumber } from "../table.ts";
import type { DecimalMark } from "../types.ts";
import { CURRENCY_PATTERN as CURRENCY } from "./currencies.ts";

/** A number as text, read with each decimal mark. NaN where that mark cannot have written it. */
export interface Numeral extends Record<DecimalMark, number> {
  sign: FormattedNumber["sign"];
  currency?: string;
  /** The words after it, as in "2 weeks". */
  unit?: string;
}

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

const FULL_WIDTH = /[\uff01-\uff5e\uffe0-\uffe6\u3000]/g;

export function numeralOf(written: string): Numeral | null {
  if (written.length > MAX_LENGTH) return null;
  const text = written.replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  const whole = bareNumeralOf(text);
  if (whole) return whole;
  const [, number, unit] = /^(\D*\d[\d.,'’\s]*[%\p{Sc}]?)\s*([\p{L}/].*)$/u.exec(text) ?? [];
  const numeral = number === undefined ? null : bareNumeralOf(number.trim());
  return numeral && { ...numeral, unit };
}

/** SAP writes the minus last. */
export function withMinusFirst(text: string): string {
  return /\d-$/.test(text) ? `-${text.slice(0, -1)}` : text;
}

/** A cell's number, well enough to compare columns by. NaN if it has none. */
export function numberIn(cell: Cell | undefined): number {
  if (typeof cell !== "string")
    return typeof cell === "object" ? ("amount" in cell ? cell.amount : NaN) : (cell ?? NaN);
  const { POINT = NaN, COMMA = NaN } = numeralOf(withMinusFirst(cell)) ?? {};
  return Number.isNaN(POINT) ? COMMA : POINT;
}

function bareNumeralOf(text: string): Numeral | null {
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
  if (sign === undefined) return { POINT, COMMA, sign: null };
  return sign === "%"
    ? { POINT, COMMA, sign: "percent" }
    : { POINT, COMMA, sign: "currency", currency: sign };
}

/** The one mark that can have written a numeral, or "BOTH" if they agree on it, or "EITHER" for 1,250. */
export function markOf({ POINT, COMMA }: Numeral): DecimalMark | "BOTH" | "EITHER" {
  if (Number.isNaN(COMMA)) return "POINT";
  if (Number.isNaN(POINT)) return "COMMA";
  return POINT === COMMA ? "BOTH" : "EITHER";
}

/** The sign or code that a cell's text or format shows. */
export function currencyOf(cell: Cell | undefined): string | undefined {
  if (typeof cell === "string") return cell === "" ? undefined : numeralOf(cell)?.currency;
  return typeof cell === "object" && "currency" in cell ? cell.currency : undefined;
}

export function isPercentage(cell: Cell): boolean {
  if (typeof cell === "string") return numeralOf(cell)?.sign === "percent";
  return typeof cell === "object" && "sign" in cell && cell.sign === "percent";
}

/** A product or quotient without the noise of its last bits: 12.3% is 0.123, not 0.12300000000000001. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}
