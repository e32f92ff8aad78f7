import { withMinusFirst } from "../language/index.ts";
import type { Cell, Unreadable } from "../table.ts";
import type { DecimalMark, ReadOptions } from "../types.ts";
import { amountReader } from "./amounts.ts";

/** What a cell of a history holds under each decimal mark. They differ only for a cell such as 1,250. */
export type Quantity = number | Record<DecimalMark, number>;

/** Reads cells before the file's decimal mark is known. A blank is NaN. */
export function quantityReader(options: ReadOptions): (cell: Cell) => Quantity | Unreadable {
  const [withPoint, withComma] = [amountReader("POINT", options), amountReader("COMMA", options)];
  return (written) => {
    if (typeof written === "number") return written;
    const cell = typeof written === "string" ? withMinusFirst(written) : written;
    const [point, comma] = [withPoint(cell), withComma(cell)];
    if (point === null || comma === null) return NaN;
    if ("fault" in point) return point;
    if ("fault" in comma) return comma;
    if (point.sign !== null)
      return {
        fault: `holds ${point.sign === "percent" ? "a percentage" : "an amount of money"}, and a history needs units.`,
      };
    if (point.unit !== undefined && !/^(units?|pcs?|pieces?|ea)\.?$/i.test(point.unit))
      return { fault: `is in ${JSON.stringify(point.unit)}. Give the number of units alone.` };
    return point.amount === comma.amount ? point.amount : { POINT: point.amount, COMMA: comma.amount };
  };
}

/** One item's quantities, summed by the number of their period's label. */
export class Sums {
  readonly #plain = new Map<number, number>();
  #ambiguous: Map<number, Record<DecimalMark, number>> | undefined;

  get size(): number {
    return this.#plain.size;
  }

  add(label: number, quantity: Quantity): void {
    this.#plain.set(label, plus(this.#plain.get(label) ?? NaN, typeof quantity === "number" ? quantity : 0));
    if (typeof quantity === "number") return;
    const { POINT, COMMA } = (this.#ambiguous ??= new Map<number, Record<DecimalMark, number>>()).get(
      label,
    ) ?? { POINT: 0, COMMA: 0 };
    this.#ambiguous.set(label, { POINT: POINT + quantity.POINT, COMMA: COMMA + quantity.COMMA });
  }

  *entries(mark: DecimalMark | null): Generator<[label: number, quantity: number]> {
    for (const [label, sum] of this.#plain)
      yield [label, sum + (this.#ambiguous?.get(label)?.[mark ?? "POINT"] ?? 0)];
  }
}

/** One item's quantities, one for each column of periods. */
export class Cells {
  readonly #plain: Float64Array;
  #withComma: Float64Array | undefined;

  constructor(quantities: Quantity[]) {
    this.#plain = new Float64Array(
      quantities.map((quantity) => (typeof quantity === "number" ? quantity : quantity.POINT)),
    );
    if (quantities.some((quantity) => typeof quantity !== "number"))
      this.#withComma = new Float64Array(
        quantities.map((quantity) => (typeof quantity === "number" ? quantity : quantity.COMMA)),
      );
  }

  entries(mark: DecimalMark | null): Iterable<[label: number, quantity: number]> {
    return ((mark === "COMMA" && this.#withComma) || this.#plain).entries();
  }
}

/** A blank adds nothing, and two blanks stay blank. */
export function plus(a: number, b: number): number {
  return Number.isNaN(a) ? b : Number.isNaN(b) ? a : a + b;
}
