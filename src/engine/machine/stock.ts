import { netStockWhileWaiting } from "../cycle/index.ts";
import { MAX_RUNS_PER_ITEM } from "./line.ts";
import type { TimedRun } from "./timing.ts";
import type { DayStock } from "../orders/index.ts";

/** Straight pieces for the parabola in which LINEAR's backlog grows. */
const CURVE_PIECES = 8;

export const MAX_STOCK_POINTS = 2 + MAX_RUNS_PER_ITEM * (3 + CURVE_PIECES);

/** As the run starts. */
export function netStockOf({ product: { D, w }, s, y }: TimedRun): number {
  return D * (y - w * s);
}

/** The corners of one item's net stock from day 0 to the end of the cycle, given its own runs. */
export function stockOver(runs: TimedRun[], length: number, daysPerPeriod: number): DayStock[] {
  const corners = runs.flatMap((run, index) => cornersOf(run, runs[(index + 1) % runs.length] as TimedRun));
  const [first] = corners;
  if (!first) return [];

  // What follows the last run reaches into the next cycle, and so also starts this one.
  const within = corners.filter(([time]) => time < length);
  const beyond = corners.slice(within.length).map(([time, stock]): Corner => [time - length, stock]);
  const [[lastTime, lastStock], [nextTime, nextStock]] = [within.at(-1) ?? first, beyond[0] ?? first];
  const atEnd = lastStock + ((nextStock - lastStock) * (length - lastTime)) / (nextTime + length - lastTime);
  const all: Corner[] = [[0, atEnd], ...beyond, ...within, [length, atEnd]];

  let latest = -Infinity;
  return all.flatMap(([time, netStock]) => {
    if (time <= latest + 1e-9 * length) return [];
    latest = time;
    return { day: time * daysPerPeriod, netStock };
  });
}

type Corner = [time: number, netStock: number];

/** From the start of a run to just before the start of the item's next. */
function cornersOf(run: TimedRun, next: TimedRun): Corner[] {
  const { product, start, x, s, y } = run;
  const { D, r, spare, u, rise } = product;
  const cleared = start + (1 - u) * s;
  const corners: Corner[] = [
    [start, netStockOf(run)],
    [cleared, D * y],
    [cleared + r * x, D * (y + x * spare)],
  ];
  const emptied = cleared + y + x;
  if (next.y === 0) corners.push([emptied, 0]);
  for (let piece = 1; rise > 0 && next.s > 0 && piece < CURVE_PIECES; piece++) {
    const progress = piece / CURVE_PIECES;
    corners.push([
      emptied + progress * u * next.s,
      netStockWhileWaiting(product, netStockOf(next), progress),
    ]);
  }
  return corners;
}
