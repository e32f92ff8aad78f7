// The best timing of a given sequence. In shares of the cycle and z = 1/length, it is convex with linear limits.
import { notAbove, notBelow } from "../support/index.ts";
import type { Effort } from "./effort.ts";
import { shortShare } from "./even.ts";
import { minimise, type Program } from "./interior-point.ts";
import { mayRunShort, type Product } from "./line.ts";
import type { Sequence } from "./sequence.ts";
import { dot, type Row } from "./skyline.ts";

/** A stockout below this share of the cycle is the solver's rounding. */
const NO_STOCKOUT = 1e-9;
/** Leaves the solver room where the smallest lot is also the largest. */
const LOT_PLAY = 1e-10;

/** Times are in periods. The run has a stockout s around its start, and then x in stock. */
export interface TimedRun {
  product: Product;
  start: number;
  x: number;
  s: number;
}

export interface Timing {
  sequence: Sequence;
  runs: TimedRun[];
  length: number;
  cost: number;
}

export interface Aim {
  /** Guesses, which set the scales. */
  length: number;
  cost: number;
  /** A timing that costs more is of no interest. */
  cutoff: number;
  /** As a share of the cost. */
  tolerance: number;
}

/** Null if the sequence cannot be followed within the lot limits, or not under the cutoff. */
export function timingOf(products: Product[], sequence: Sequence, aim: Aim, effort: Effort): Timing | null {
  const made = new Set(sequence);
  const dropped = products.reduce((cost, { C1, D }, index) => (made.has(index) ? cost : cost + C1 * D), 0);
  if (made.size === 0) return { sequence, runs: [], length: aim.length, cost: dropped };

  const { program, slots } = programOf(products, sequence, aim);
  // Building a run's rows, which `minimise` does not count.
  effort.spent += 8_000 * sequence.length;
  const cutoff = (aim.cutoff - dropped) / aim.cost;
  const point = minimise(program, { tolerance: aim.tolerance, cutoff }, effort);
  if (point === null) return null;

  const length = aim.length / (point.at(-1) as number);
  const inPeriods = (row: Row): number => length * (dot(row, point) + row.constant);
  const stockout = (row: Row): number => (inPeriods(row) < NO_STOCKOUT * length ? 0 : inPeriods(row));
  const runs = slots.map(({ product, start, s, gap, nextS }): TimedRun => {
    const x = inPeriods(gap) - (1 - product.u) * stockout(s) - product.u * stockout(nextS);
    return { product, start: inPeriods(start), x: Math.max(0, x), s: stockout(s) };
  });
  return { sequence, runs, length, cost: runs.reduce((sum, run) => sum + costOf(run) / length, dropped) };
}

/** C0 + h·D·x²/2 + b·D·s²/2 + λ·C1·D·s. */
export function costOf({ product: { D, C0, C1, h, b, lost }, x, s }: TimedRun): number {
  return C0 + D * ((h * x * x + b * s * s) / 2 + lost * C1 * s);
}

export function lotOf({ product: { D, kept, minLot, maxLot }, x, s }: TimedRun): number {
  return notAbove(maxLot, notBelow(minLot, D * (x + kept * s)));
}

interface Slot {
  product: Product;
  start: Row;
  s: Row;
  /** To the start of the item's next run, and that run's stockout. */
  gap: Row;
  nextS: Row;
}

const ZERO: Row = { at: [], by: [], constant: 0 };
const ONE: Row = { at: [], by: [], constant: 1 };

function programOf(products: Product[], sequence: Sequence, aim: Aim): { program: Program; slots: Slot[] } {
  const guesses: number[] = [];
  const variable = (guess: number): Row => ({ at: [guesses.push(guess) - 1], by: [1], constant: 0 });
  const counts = products.map((_, index) => sequence.filter((item) => item === index).length);
  const busy = products.map(({ r, tau }, index) => tau / aim.length + r / (counts[index] as number));
  const whole = sequence.reduce((sum, item) => sum + (busy[item] as number), 0);

  let time = 0;
  const runs = sequence.map((item, place) => {
    const product = products[item] as Product;
    const start = place === 0 ? ZERO : variable(time);
    time += (busy[item] as number) / whole;
    const count = counts[item] as number;
    const s = mayRunShort(product) ? variable(shortShare(product, aim.length / count, 0) / count) : ZERO;
    return { item, product, start, s };
  });
  const z = variable(1);

  const program: Program = { start: Float64Array.from(guesses), linear: ZERO, squares: [], limits: [] };
  const costs: Term[] = [];
  const slots = runs.map(({ item, product, start, s }, place): Slot => {
    const { D, r, h, b, u, lost, kept, C0, C1, minLot, maxLot } = product;
    const ahead = (other: number): (typeof runs)[0] & { gap: Row } => {
      const run = runs[other] as (typeof runs)[0];
      return { ...run, gap: sum([1, run.start], [-1, start], [other <= place ? 1 : 0, ONE]) };
    };
    const later = sequence.indexOf(item, place + 1);
    const own = ahead(later === -1 ? sequence.indexOf(item) : later);
    const next = ahead((place + 1) % runs.length);
    const x = sum([1, own.gap], [u - 1, s], [-u, own.s]);
    const lot = sum([1, x], [kept, s]);
    const perLot = 1 / (D * aim.length);

    program.limits.push(sum([1, next.gap], [-r, lot], [-next.product.tau / aim.length, z]));
    if (s !== ZERO) program.limits.push(s, x);
    if (minLot > 0) program.limits.push(sum([1, lot], [-minLot * perLot * (1 - LOT_PLAY), z]));
    if (maxLot < Infinity) program.limits.push(sum([-1, lot], [maxLot * perLot * (1 + LOT_PLAY), z]));

    const perSquare = (D * aim.length) / (2 * aim.cost);
    program.squares.push({ row: x, weight: h * perSquare });
    if (s !== ZERO) program.squares.push({ row: s, weight: b * perSquare });
    costs.push([C0 / (aim.length * aim.cost), z], [(lost * C1 * D) / aim.cost, s]);
    return { product, start, s, gap: own.gap, nextS: own.s };
  });
  program.linear = sum(...costs);
  return { program, slots };
}

type Term = [factor: number, row: Row];

function sum(...terms: Term[]): Row {
  const total: Row = { at: [], by: [], constant: 0 };
  for (const [factor, { at, by, constant }] of terms) {
    total.constant += factor * constant;
    at.forEach((variable, k) => {
      let place = total.at.length;
      while (place > 0 && (total.at[place - 1] as number) >= variable) place--;
      if (total.at[place] !== variable) {
        total.at.splice(place, 0, variable);
        total.by.splice(place, 0, 0);
      }
      (total.by[place] as number) += factor * (by[k] as number);
    });
  }
  return total;
}
