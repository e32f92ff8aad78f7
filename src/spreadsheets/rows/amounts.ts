import { quoted } from "../../common/phrases.ts";
import { markOf, numeralOf } from "../language/index.ts";
import type { Cell, FormattedNumber, Unreadable } from "../table.ts";
import type { DecimalMark, ReadOptions } from "../types.ts";

export type Amount = Pick<FormattedNumber, "amount" | "sign" | "unit">;

/** Reads a cell as a number with its sign, or as null if it is blank. */
export type AmountReader = (cell: Cell) => Amount | Unreadable | null;

const BLANK = /^(?:|[-–—]|n\/?a|nan|n\.a\.|null|none)$/i;

/** `mark` settles numbers that could be either. A mark that the user named also rules out the other one. */
export function amountReader(
  mark: DecimalMark | null,
  options: Pick<ReadOptions, "decimal" | "optionName">,
): AmountReader {
  const option = options.optionName("decimal");
  return (cell) => {
    if (typeof cell === "number") return { amount: cell, sign: null };
    if (typeof cell === "object") return cell;
    if (BLANK.test(cell)) return null;

    const numeral = numeralOf(cell);
    if (numeral === null)
      return { fault: `holds ${quoted(cell)}, which is not a number. Give a number alone.` };
    const own = markOf(numeral);
    const chosen = options.decimal ?? (own === "EITHER" ? mark : own === "BOTH" ? "POINT" : own);
    if (chosen === null) {
      return {
        fault: `holds ${quoted(cell)}, which could be ${numeral.POINT} or ${numeral.COMMA}. Name the decimal mark with ${option}.`,
      };
    }
    if (Number.isNaN(numeral[chosen])) {
      return {
        fault: `holds ${quoted(cell)}, which is not a number with the decimal ${chosen.toLowerCase()} that ${option} names.`,
      };
    }
    return { amount: numeral[chosen], sign: numeral.sign, unit: numeral.unit };
  };
}
