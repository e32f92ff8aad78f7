import {
  InputError,
  type Parameters,
  type ParametersInput,
  type Problem,
  readParameters,
} from "../input/index.ts";
import { columnsOf } from "./columns.ts";
import { type Grid, readGrid } from "./grid.ts";
import { withShapes } from "./shapes.ts";
import type { GridInput, Sweep, SweepColumns } from "./types.ts";

export const MAX_SWEEP_POINTS = 250_000;

/** A point takes 49 bytes as columns, so they can hold many more. */
const MAX_COLUMN_POINTS = 10_000_000;

/**
 * The optimum at each β of a grid, for each ρ. The arguments are checked at once; the results are computed
 * when first read.
 *
 * @throws {InputError} naming every bad field, or with the code LIMIT_EXCEEDED for over 250,000 points.
 * @example
 * const item = { demandRate: 1300, setupCost: 8, holdingCost: 0.225, backorderCost: 0.5, lostSaleCost: 0.1 };
 * sweep(item, { betas: [0.2, 0.9] }).points[1].totalCost; // 59.853…
 */
export function sweep(parameters: ParametersInput, grid?: GridInput | null): Sweep {
  return withShapes({}, checkArguments(parameters, grid, MAX_SWEEP_POINTS));
}

/**
 * The same points as `sweep`, as typed arrays: the fastest shape, and the smallest.
 *
 * @throws {InputError} naming every bad field, or with the code LIMIT_EXCEEDED for over 10,000,000 points.
 * @example
 * const item = { demandRate: 1300, setupCost: 8, holdingCost: 0.225, backorderCost: 0.5, lostSaleCost: 0.1 };
 * sweepColumns(item, { betaCount: 1001 }).totalCost[900]; // 59.853…
 */
export function sweepColumns(parameters: ParametersInput, grid?: GridInput | null): SweepColumns {
  return columnsOf(...checkArguments(parameters, grid, MAX_COLUMN_POINTS));
}

function checkArguments(
  parameters: ParametersInput,
  grid: GridInput | null | undefined,
  maxPoints: number,
): [Parameters, Grid] {
  const problems: Problem[] = [];
  const checked = readParameters(parameters, "sweep", problems);
  const checkedGrid = readGrid(grid ?? {}, checked, maxPoints, problems);
  if (problems.length > 0) throw new InputError(problems);
  return [checked, checkedGrid];
}
