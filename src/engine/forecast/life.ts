// When an item began to sell, and whether it has stopped. NaN is a period that is not known.

/** A run of empty periods is no accident if, at the item's own pace, it has a smaller chance than this. */
const UNLIKELY = 0.005;

/** In years. A shorter pause may be a holiday, or a supplier's delay. */
const SHORTEST_END = 0.23;

export interface Life {
  /** The period of the first sale, or the first after a long pause, where that is a launch. Otherwise 0. */
  launch: number;
  /** The periods since the last sale, where that is an end. Otherwise 0. */
  idle: number;
}

export function lifeOf(sales: Float64Array, perYear: number): Life {
  const [first, last] = [sales.findIndex((sold) => sold > 0), sales.findLastIndex((sold) => sold > 0)];
  if (first < 0) return { launch: 0, idle: 0 };
  const back = relaunchIn(sales.subarray(0, last + 1), perYear);
  if (back > first) return { launch: back, idle: lifeOf(sales.subarray(back), perYear).idle };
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

/** The first sale after a year with none, if three more followed without a pause. Otherwise 0. */
function relaunchIn(sales: Float64Array, perYear: number): number {
  let [back, empty] = [0, 0];
  for (const [at, sold] of sales.entries()) {
    if (sold > 0 && empty >= perYear && [1, 2, 3].every((later) => (sales[at + later] ?? 0) > 0)) back = at;
    empty = sold > 0 ? 0 : empty + Number(sold <= 0);
  }
  return back;
}

/** The one period that sold over four times as much as any other, where most periods sell. */
export function spikeIn(sales: Float64Array): number | null {
  const sold = sales
    .filter((quantity) => quantity > 0)
    .sort()
    .reverse();
  const [largest = 0, next = 0] = sold;
  return sold.length >= Math.max(6, sales.length / 2) && largest > 4 * next ? sales.indexOf(largest) : null;
}
