/** A running total that never falls: straight between its corners, and at `lastRate` after them. */
export class Curve {
  readonly days: number[];
  readonly totals: number[];
  readonly #lastRate: number;

  constructor(days: number[], totals: number[], lastRate: number) {
    [this.days, this.totals, this.#lastRate] = [days, totals, lastRate];
  }

  /** After a corner. */
  rate(corner: number): number {
    const { days, totals } = this;
    if (corner + 1 >= days.length) return this.#lastRate;
    return (
      ((totals[corner + 1] as number) - (totals[corner] as number)) /
      ((days[corner + 1] as number) - (days[corner] as number))
    );
  }

  /** The last one up to a day. */
  cornerAt(day: number): number {
    return lastUpTo(this.days, day);
  }

  at(day: number): number {
    const corner = this.cornerAt(day);
    return (this.totals[corner] as number) + this.rate(corner) * (day - (this.days[corner] as number));
  }

  /** The last day on which it has not passed a total. It is the first day if it starts above that. */
  dayOf(total: number): number {
    const corner = lastUpTo(this.totals, total);
    const rest = total - (this.totals[corner] as number);
    if (rest < 0) return this.days[0] as number;
    return this.rate(corner) === 0 ? Infinity : (this.days[corner] as number) + rest / this.rate(corner);
  }
}

/** Or 0, if there is none. */
function lastUpTo(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
