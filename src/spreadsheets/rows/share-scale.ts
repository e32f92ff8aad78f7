import type { Source } from "../columns/index.ts";
import { timesPerYear } from "../../engine/input/index.ts";

/** Learns from a whole column whether its bare numbers are fractions (0.17) or percentages (17). */
export class ShareScale {
  readonly #source: Source;
  /** The largest fraction: all customers, or an item's whole cost each year. */
  readonly #whole: number;
  /** A header that says "percent" is often put over fractions, but the user's word settles it. */
  readonly #isChosen: boolean;
  #count = 0;
  #smallCount = 0;
  #largeCount = 0;

  constructor(source: Source) {
    this.#source = source;
    this.#isChosen = /percent|fraction|%/i.test(source.column?.chosenUnit ?? "");
    this.#whole = 1 / timesPerYear(source.units.period ?? "year");
  }

  observe(amount: number): void {
    this.#count++;
    if (amount > this.#whole) this.#largeCount++;
    else if (amount > 0 && amount < this.#whole) this.#smallCount++;
  }

  get inPercent(): boolean {
    const { field, units } = this.#source;
    if (this.#isChosen) return units.share === "percent";
    // A β of 1.5 under a plain header is a mistake, and must not pass as 1.5%.
    if (field === "beta" && units.share !== "percent") return false;
    return this.#largeCount > 0 && this.#largeCount >= this.#smallCount;
  }

  /** Whether a number is on another scale than most of its column, so that it could be either. */
  isOdd(amount: number): boolean {
    if (this.#isChosen) return false;
    if (this.inPercent) return amount > 0 && amount < this.#whole;
    return amount > this.#whole && (this.#source.field !== "beta" || this.#source.units.share === "percent");
  }

  get note(): string | null {
    if (this.inPercent) return "Read as percentages: 17 is 17%.";
    const isExpected = this.#source.field === "beta" && this.#source.units.share !== "percent";
    return isExpected || this.#count === 0
      ? null
      : "Read as fractions: 0.17 is 17%. A number with a % sign is a percentage.";
  }
}
