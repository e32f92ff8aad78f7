// The best timing of a given sequence. In shares of the cycle and z = 1/length, it is convex with linear limits.
import { notAbove, notBelow } from "../support/index.ts";
import type { Effort } from "./effort.ts";
import { shortShare } from "./even.ts";
import { minimise, type Program } from "./interior-point.ts";
import { mayRunShort, type Product } from "./line.ts";
import type { Sequence } from "./sequence.ts";
import { dot, type Row } from "./skyline.ts";

/** A stockout, or stock that is left, below this share of the cycle is the solver's rounding. */
const NOTHING = 1e-9;
/** Leaves the solver room where the smallest lot is also the largest. */
const LOT_PLAY = 1e-10;

/** Times are in periods. The run has a stockout s around its start, or y of stock left. It adds x in stock. */
export interface TimedRun {
  product: Product;
  start: number;
  x: number;
  s: number;
  y: number;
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

  const ahead = { ...aim, cutoff: aim.cutoff - dropped };
  // Only lot limits can force a run to start with stock left.
  let openings = sequence.map((item): Opening => {
    const product = products[item] as Product;
    return { isShort: mayRunShort(product), isEarly: product.lots !== null };
  });
  for (;;) {
    const timed = solve(products, sequence, openings, ahead, effort);
    if (timed === null) return null;
    const { runs, length } = timed;
    if (runs.every(({ s, y }) => s === 0 || y === 0))
      return { sequence, runs, length, cost: runs.reduce((sum, run) => sum + costOf(run) / length, dropped) };
    // No shelf is both empty and stocked, so each run that may be either keeps the larger.
    openings = openings.map(({ isShort, isEarly }, place) => {
      const { s, y } = runs[place] as TimedRun;
      return { isShort: isShort && !(isEarly && y > s), isEarly: isEarly && !(isShort && s >= y) };
    });
  }
}

function solve(
  products: Product[],
  sequence: Sequence,
  openings: Opening[],
  aim: Aim,
  effort: Effort,
): Pick<Timing, "runs" | "length"> | null {
  const { program, slots } = programOf(products, sequence, openings, aim);
  // Building a run's rows, which `minimise` does not count.
  effort.spent += 8_000 * sequence.length;
  const point = minimise(program, { tolerance: aim.tolerance, cutoff: aim.cutoff / aim.cost }, effort);
  if (point === null) return null;

  const length = aim.length / (point.at(-1) as number);
  const inPeriods = (row: Row): number => length * (dot(row, point) + row.constant);
  const rounding = length * Math.max(NOTHING, aim.tolerance);
  const orNothing = (row: Row): number => (inPeriods(row) < rounding ? 0 : inPeriods(row));
  const runs = slots.map((slot): TimedRun => {
    const [{ product }, next] = [slot, slots[slot.nextPlace] as Slot];
    const [s, y] = [orNothing(slot.s), orNothing(slot.y)];
    const x =
      inPeriods(slot.gap) - (1 - product.u) * s - product.u * orNothing(next.s) - y + orNothing(next.y);
    return { product, start: inPeriods(slot.start), x: Math.max(0, x), s, y };
  });
  return { runs, length };
}

/** C0 + h·D·x²/2 + b·D·s²/2 + λ·C1·D·s + Ch·D·x·y. */
export function costOf({ product: { D, C0, C1, h, b, lost, spare }, x, s, y }: TimedRun): number {
  return C0 + D * ((h * x * x + b * s * s) / 2 + lost * C1 * s + (h / spare) * x * y);
}

export function lotOf({ product: { D, kept, minLot, maxLot }, x, s }: TimedRun): number {
  return notAbove(maxLot, notBelow(minLot, D * (x + kept * s)));
}

interface Slot {
  product: Product;
  start: Row;
  s: Row;
  y: Row;
  /** To the start of the item's next run, which is at `nextPlace`. */
  gap: Row;
  nextPlace: number;
}

/** Whether a run may start in a stockout, and with stock left. */
interface Opening {
  isShort: boolean;
  isEarly: boolean;
}

const ZERO: Row = { at: [], by: [], constant: 0 };
const ONE: Row = { at: [], by: [], constant: 1 };

function programOf(
  products: Product[],
  sequence: Sequence,
  openings: Opening[],
  aim: Aim,
): { program: Program; slots: Slot[] } {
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
    const { isShort, isEarly } = openings[place] as Opening;
    const s = isShort ? variable(shortShare(product, aim.length / count, 0) / count) : ZERO;
    return { item, product, start, s, y: isEarly ? variable(0) : ZERO };
  });
  const z = variable(1);

  const program: Program = { start: Float64Array.from(guesses), linear: ZERO, squares: [], limits: [] };
  const costs: Term[] = [];
  const slots = runs.map(({ item, product, start, s, y }, place): Slot => {
    const { D, r, spare, h, b, u, lost, kept, C0, C1, minLot, maxLot } = product;
    const ahead = (other: number): (typeof runs)[0] & { gap: Row } => {
      const run = runs[other] as (typeof runs)[0];
      return { ...run, gap: sum([1, run.start], [-1, start], [other <= place ? 1 : 0, ONE]) };
    };
    const later = sequence.indexOf(item, place + 1);
    const nextPlace = later === -1 ? sequence.indexOf(item) : later;
    const own = ahead(nextPlace);
    const next = ahead((place + 1) % runs.length);
    const x = sum([1, own.gap], [u - 1, s], [-u, own.s], [-1, y], [1, own.y]);
    const lot = sum([1, x], [kept, s]);
    const perLot = 1 / (D * aim.length);

    program.limits.push(sum([1, next.gap], [-r, lot], [-next.product.tau / aim.length, z]));
    for (const row of [s, y]) if (row !== ZERO) program.limits.push(row);
    if (s !== ZERO || y !== ZERO || own.y !== ZERO) program.limits.push(x);
    if (minLot > 0) program.limits.push(sum([1, lot], [-minLot * perLot * (1 - LOT_PLAY), z]));
    if (maxLot < Infinity) program.limits.push(sum([-1, lot], [maxLot * perLot * (1 + LOT_PLAY), z]));

    const perSquare = (D * aim.length) / (2 * aim.cost);
    program.squares.push({ row: x, weight: h * perSquare });
    if (s !== ZERO) program.squares.push({ row: s, weight: b * perSquare });
    costs.push([C0 / (aim.length * aim.cost), z], [(lost * C1 * D) / aim.cost, s]);
    // x·y is not convex, so stock that is left is priced as if the lot were the mean one.
    const meanLot = Math.min(Math.max((D * aim.length) / (counts[item] as number), minLot), maxLot);
    costs.push([((h / spare) * meanLot) / aim.cost, y]);
    return { product, start, s, y, gap: own.gap, nextPlace };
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
