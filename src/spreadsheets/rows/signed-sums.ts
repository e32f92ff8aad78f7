// A list of sales writes returns as negative numbers, and a ledger its issues. Only the whole file tells which it is.
import { grouped } from "../../common/text.ts";
import { addNote, addWarning, type Column } from "../columns/index.ts";
import type { Entry } from "../language/index.ts";
import type { Draft } from "./draft.ts";
import type { Quantity, Sums } from "./quantities.ts";

/**
 * A quantity's side. What is `SURE` means the same in either kind of file: 0, a blank, or a row that is marked as a return.
 * What is `SOLD` is positive and marked as a sale, which in a ledger is one that came back.
 */
const [POSITIVE, NEGATIVE, SURE, SOLD] = [0, 1, 2, 3];
const SIDES = 4;

/** Returns of more than this share of sales are hard to believe. */
const MOST_RETURNS = 0.25;

function scaled(quantity: Quantity, factor: number): Quantity {
  return typeof quantity === "number"
    ? factor * quantity
    : { POINT: factor * quantity.POINT, COMMA: factor * quantity.COMMA };
}

/** Keeps the sides of each period apart, within one item's `Sums`. */
export class Sides {
  readonly #sides = [POSITIVE, NEGATIVE, SURE, SOLD].map(() => ({
    rowCount: 0,
    sum: 0,
    periods: new Set<number>(),
  }));

  /** The key and the quantity to add to the item's sums. */
  entryFor(period: number, quantity: Quantity, entry: Entry): [key: number, quantity: Quantity] {
    const isReturn = entry === "return";
    const amount = typeof quantity === "number" ? quantity : quantity.POINT;
    const at = isReturn || !amount ? SURE : amount < 0 ? NEGATIVE : entry === "sale" ? SOLD : POSITIVE;
    const side = this.#side(at);
    side.rowCount++;
    side.sum += Math.abs(amount) || 0;
    side.periods.add(period);
    return [SIDES * period + at, isReturn && amount > 0 ? scaled(quantity, -1) : quantity];
  }

  /** Gives each draft its demand by period. Returns the periods that are in use, in the order of their new numbers. */
  settle(drafts: (Draft & { quantities: Sums })[], column: Column, mayBeLedger: boolean): number[] {
    const [received, sold, negative] = [this.#side(POSITIVE), this.#side(SOLD), this.#side(NEGATIVE)];
    const positive = { rowCount: received.rowCount + sold.rowCount, sum: received.sum + sold.sum };
    const isLedger =
      mayBeLedger &&
      (negative.rowCount > positive.rowCount ||
        (negative.rowCount > positive.rowCount / 2 && negative.sum > positive.sum / 2));
    if (isLedger) {
      const receipts = ` Its ${grouped(received.rowCount)} positive ${received.rowCount === 1 ? "row was" : "rows were"} left out as receipts.`;
      const returns = ` Positive sales were taken off, as returns: ${grouped(sold.rowCount)} of them.`;
      addNote(
        column,
        `The file is read as a ledger, whose negative quantities are issues, and those are the demand.${received.rowCount > 0 ? receipts : ""}${sold.rowCount > 0 ? returns : ""}`,
      );
    } else if (negative.rowCount > 0) {
      const isMuch =
        negative.sum > MOST_RETURNS * positive.sum || negative.rowCount > MOST_RETURNS * positive.rowCount;
      (isMuch ? addWarning : addNote)(
        column,
        `Negative quantities were taken as returns, and subtracted: ${grouped(negative.rowCount)} of them.${isMuch ? " If they are a ledger's issues, remove the receipts." : ""}`,
      );
    }

    const factors = isLedger ? [0, -1, 1, -1] : [1, 1, 1, 1];
    const used = [
      ...new Set(this.#sides.flatMap(({ periods }, at) => (factors[at] ? [...periods] : []))),
    ].sort((a, b) => a - b);
    const numbers = new Map(used.map((period, number) => [period, number]));
    for (const draft of drafts) {
      const sums = draft.quantities;
      (draft as Draft).quantities = {
        *entries(mark) {
          for (const [key, sum] of sums.entries(mark)) {
            const factor = factors[key % SIDES];
            if (factor) yield [numbers.get(Math.floor(key / SIDES)) ?? -1, factor * sum];
          }
        },
      };
    }
    return used;
  }

  #side(at: number): { rowCount: number; sum: number; periods: Set<number> } {
    return this.#sides[at] as { rowCount: number; sum: number; periods: Set<number> };
  }
}
