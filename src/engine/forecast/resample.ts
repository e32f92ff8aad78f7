import { dateOf, dayOf, endOf, indexAt, type Series, startOf } from "../input/index.ts";

/**
 * The same quantities in the periods of `grid`, each spread evenly over its own days. A period that is covered only in
 * part is not known, and there are none such at either end.
 */
export function resampled(series: Series, grid: Pick<Series, "start" | "step">): Series {
  const first = indexAt(grid, dayOf(series.start) - 1) + 1;
  const length = Math.max(0, indexAt(grid, endOf(series)) - first);
  const start = dateOf(startOf(grid, first));
  if (series.step === grid.step && start === series.start) return series;
  const values = Array.from({ length }, (_, index) => {
    const [from, to] = [startOf(grid, first + index), startOf(grid, first + index + 1)];
    let sum = 0;
    for (let at = indexAt(series, from), begins = startOf(series, at); begins < to; at++) {
      const ends = startOf(series, at + 1);
      sum += ((series.values[at] ?? NaN) * (Math.min(to, ends) - Math.max(from, begins))) / (ends - begins);
      begins = ends;
    }
    return Number.isNaN(sum) ? null : Number(sum.toPrecision(12));
  });
  return { start, step: grid.step, values };
}
