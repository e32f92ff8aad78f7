import {
  FACTOR,
  FieldReader,
  fifoOnly,
  InputError,
  isPossibleBeta,
  type Parameters,
  type Problem,
  type Range,
  SHARE,
  show,
} from "../input/index.ts";
import type { GridInput } from "./types.ts";

/** A long list can be wrong throughout, and its error must stay readable. */
const MAX_PROBLEMS_PER_LIST = 20;

const GRID_NAMES = new Set(["betaFrom", "betaTo", "betaCount", "betas", "rhos"] as const);

const COUNT: Range = { min: 1, max: Number.MAX_VALUE, description: "a whole number from 1 up" };

type Reader = FieldReader<keyof GridInput>;

export interface Grid {
  betas: number[];
  /** No β is above it. Spares most series a pass over `betas`. */
  largestBeta: number;
  rhos: number[];
}

/**
 * Adds what is wrong to `problems`, but throws at once for a grid that is too large to look at. Its points are its
 * values of β times its values of ρ, skipped ones included.
 */
export function readGrid(
  input: GridInput,
  { rho, backorderModel }: Pick<Parameters, "rho" | "backorderModel">,
  maxPoints: number,
  problems: Problem[],
): Grid {
  const reader: Reader = new FieldReader("grid", input, GRID_NAMES, problems);
  const from = reader.optional("betaFrom", SHARE) ?? 0;
  const to = reader.optional("betaTo", SHARE) ?? 1;
  const count = reader.optional("betaCount", COUNT) ?? 101;
  if (from > to) reader.refuse("betaFrom", `(${from}) is above betaTo (${to}). Swap them.`);
  if (count % 1 > 0) reader.refuse("betaCount", `must be ${COUNT.description}, not ${count}.`);

  const betaList = readList(reader, "betas");
  const rhoList = readList(reader, "rhos");
  checkSize(betaList?.length ?? count, rhoList?.length ?? 1, maxPoints);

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
  const largestBeta = listedBetas?.reduce((a, b) => Math.max(a, b), 0) ?? to;
  return { betas, largestBeta, rhos: rhos ?? [rho] };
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

function checkSize(betaCount: number, rhoCount: number, maxPoints: number): void {
  if (betaCount * rhoCount > maxPoints) {
    const message =
      `grid has ${betaCount} × ${rhoCount} points (beta × rho), over the limit of ${maxPoints}. ` +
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

/** How many values of β this ρ allows. */
function possibleCount({ betas, largestBeta }: Grid, rho: number): number {
  if (isPossibleBeta(largestBeta, rho)) return betas.length;
  return betas.reduce((count, beta) => count + Number(isPossibleBeta(beta, rho)), 0);
}

/** The values of β that this ρ allows: the list itself if it allows them all. */
export function possibleBetas({ betas, largestBeta }: Grid, rho: number): number[] {
  return isPossibleBeta(largestBeta, rho) ? betas : betas.filter((beta) => isPossibleBeta(beta, rho));
}

export function pointCountOf(grid: Grid): number {
  return grid.rhos.reduce((count, rho) => count + possibleCount(grid, rho), 0);
}
