// When an item began to sell, and whether it has stopped. NaN is a period that is not known.

/** A run of empty periods is no accident if, at the item's own pace, it has a smaller chance than this. */
const UNLIKELY = 0.005;

/** In years. A shorter pause may be a holiday, or a supplier's delay. */
const SHORTEST_END = 0.23;

export interface Life {
  /** The period of the first sale, where that is a launch. Otherwise 0. */
  launch: number;
  /** The periods since the last sale, where that is an end. Otherwise 0. */
  idle: number;
}

export function lifeOf(sales: Float64Array, perYear: number): Life {
  const [first, last] = [sales.findIndex((sold) => sold > 0), sales.findLastIndex((sold) => sold > 0)];
  if (first < 0) return { launch: 0, idle: 0 };
  // The first and the last are sales by definition, so one of them says nothing of the pace.
  const selling = sales.subarray(first + 1, last + 1).filter((sold) => !Number.isNaN(sold));
  const empty = selling.filter((sold) => sold <= 0).length;

  /** Each empty period makes the next less of a surprise. One that was empty in the neighbouring year too is none. */
  function isUnlikely(from: number, to: number, shift: number): boolean {
    let [chance, count] = [1, 0];
    for (let at = from; at < to; at++) {
      const isOutOfSeason = at + shift > first && at + shift < last && (sales[at + shift] as number) <= 0;
      if ((sales[at] as number) <= 0 && !isOutOfSeason)
        chance *= (empty + 0.5 + count) / (selling.length + 1 + count++);
    }
    return chance < UNLIKELY;
  }
  const idle = sales.length - 1 - last;
  return {
    launch: isUnlikely(0, first, perYear) ? first : 0,
    idle: idle >= SHORTEST_END * perYear && isUnlikely(last + 1, sales.length, -perYear) ? idle : 0,
  };
}
