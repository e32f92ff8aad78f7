import { FieldReader, show } from "./field-reader.ts";
import { InputError, type Problem } from "./input-error.ts";
import { fifoOnly } from "./parameters.ts";
import { FACTOR, isPossibleBeta, type Range, SHARE } from "./ranges.ts";
import type { GridInput, Parameters } from "./types.ts";

/** The most points in one sweep: values of β times values of ρ, skipped ones included. */
export const MAX_SWEEP_POINTS = 250_000;

/** A long list can be wrong throughout, and its error must stay readable. */
const MAX_PROBLEMS_PER_LIST = 20;

const GRID_NAMES = new Set(["betaFrom", "betaTo", "betaCount", "betas", "rhos"] as const);

const COUNT: Range = { min: 1, max: Number.MAX_VALUE, description: "a whole number from 1 up" };

type Reader = FieldReader<keyof GridInput>;

export interface Grid {
  betas: number[];
  /** Spares most series a pass over `betas`. */
  largestBeta: number;
  rhos: number[];
}

/** Adds what is wrong to `problems`, but throws at once for a grid that is too large to look at. */
export function readGrid(input: GridInput, { rho, backorderModel }: Parameters, problems: Problem[]): Grid {
  const reader: Reader = new FieldReader("grid", input, GRID_NAMES, problems);
  const from = reader.optional("betaFrom", SHARE) ?? 0;
  const to = reader.optional("betaTo", SHARE) ?? 1;
  const count = reader.optional("betaCount", COUNT) ?? 101;
  if (from > to) reader.refuse("betaFrom", `(${from}) is above betaTo (${to}). Swap them.`);
  if (count % 1 > 0) reader.refuse("betaCount", `must be ${COUNT.description}, not ${count}.`);

  const betaList = readList(reader, "betas");
  const rhoList = readList(reader, "rhos");
  checkSize(betaList?.length ?? count, rhoList?.length ?? 1);

  const listedBetas =
    betaList &&
    readEntries(reader, "betas", betaList, (value, index) => reader.number(value, SHARE, "betas", index));
  const rhos =
    rhoList &&
    readEntries(reader, "rhos", rhoList, (value, index) => {
      const entry = reader.number(value, FACTOR, "rhos", index);
      return entry > 1 && backorderModel !== "FIFO"
        ? reader.refuse("rhos", fifoOnly(backorderModel), index)
        : entry;
    });
  const betas = listedBetas ?? (problems.length > 0 ? [] : evenRange(from, to, count));
  return { betas, largestBeta: betas.reduce((a, b) => Math.max(a, b), 0), rhos: rhos ?? [rho] };
}

function readList(reader: Reader, name: "betas" | "rhos"): unknown[] | null {
  const list = reader.raw(name);
  if (list === null) return null;
  if (!Array.isArray(list)) reader.refuse(name, `must be a list of numbers, not ${show(list)}.`);
  else if (list.length === 0) reader.refuse(name, "is empty. Give at least one value, or leave it out.");
  else return list as unknown[];
  return null;
}

function readEntries(
  reader: Reader,
  name: "betas" | "rhos",
  list: unknown[],
  readEntry: (value: unknown, index: number) => number,
): number[] {
  const entries: number[] = [];
  let badCount = 0;
  for (const value of list) {
    if (badCount === MAX_PROBLEMS_PER_LIST) {
      reader.refuse(name, `was not checked past its first ${badCount} bad values. Mend those first.`);
      break;
    }
    const entry = readEntry(value, entries.length);
    if (Number.isNaN(entry)) badCount++;
    entries.push(entry);
  }
  return entries;
}

function checkSize(betaCount: number, rhoCount: number): void {
  if (betaCount * rhoCount > MAX_SWEEP_POINTS) {
    const message =
      `grid has ${betaCount} × ${rhoCount} points (beta × rho), over the limit of ${MAX_SWEEP_POINTS}. ` +
      "Use fewer values, or split the sweep.";
    throw new InputError([{ field: ["grid"], message }], "LIMIT_EXCEEDED");
  }
}

/** Evenly spaced values with both ends exact. A single value is `from`. */
function evenRange(from: number, to: number, count: number): number[] {
  const values = new Array<number>(count);
  for (let i = 1; i < count - 1; i++) {
    const value = from + ((to - from) * i) / (count - 1);
    // A value within rounding error of a short decimal is that decimal: 0.07, not 0.07000000000000001.
    const decimal = Math.round(value * 1e12) / 1e12;
    values[i] = Math.abs(decimal - value) <= 4 * Number.EPSILON * value ? decimal : value;
  }
  values[count - 1] = to;
  values[0] = from;
  return values;
}

/** The values of β that this ρ allows: the list itself if it allows them all. */
export function possibleBetas(grid: Grid, rho: number): readonly number[] {
  const { betas } = grid;
  const count = possibleCount(grid, rho);
  if (count === betas.length) return betas;
  // Several times faster than `filter`, which grows its result as it goes.
  const possible = betas.slice(0, count);
  for (let i = 0, next = 0; next < count; i++) {
    const beta = betas[i] as number;
    if (isPossibleBeta(beta, rho)) possible[next++] = beta;
  }
  return possible;
}

export function possibleCount({ betas, largestBeta }: Grid, rho: number): number {
  if (isPossibleBeta(largestBeta, rho)) return betas.length;
  let count = 0;
  for (let i = 0; i < betas.length; i++) if (isPossibleBeta(betas[i] as number, rho)) count++;
  return count;
}
