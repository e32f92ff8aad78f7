// The one sweep kernel. Every shape of a sweep is read from these columns.
import {
  bestCandidate,
  type Candidate,
  criticalBetaOf,
  cycleTimeOf,
  fillRateOf,
  freeCandidate,
  type Model,
  modelOf,
  POLICIES,
  SMALLEST_SHARE,
} from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { lazyFields } from "../support/index.ts";
import { type Grid, pointCountOf, possibleBetas } from "./grid.ts";
import type { SweepColumns } from "./types.ts";

const BACKORDERING = POLICIES.indexOf("PARTIAL_BACKORDERING");

/** `rho` and `beta` only repeat the grid, and would take a quarter of the time, so they wait until they are read. */
const withPoints = lazyFields<Grid, Pick<SweepColumns, "rho" | "beta">>({
  rho: (grid) => pointColumn(grid, (series, rho) => series.fill(rho)),
  beta: (grid) => pointColumn(grid, (series, _, betas) => series.set(betas)),
});

export function columnsOf(parameters: Parameters, grid: Grid): SweepColumns {
  const columns = columnsFor(grid);
  fillColumns(columns, parameters, grid);
  return columns;
}

/** The grid's points, with room for their results. */
export function columnsFor(grid: Grid): SweepColumns {
  const count = pointCountOf(grid);
  const columns = {
    // These two hold their places in the order of keys.
    rho: undefined as unknown,
    beta: undefined as unknown,
    policy: new Uint8Array(count),
    totalCost: new Float64Array(count),
    cycleTime: new Float64Array(count),
    fillRate: new Float64Array(count),
    lotSize: new Float64Array(count),
  };
  return withPoints(columns, grid);
}

function pointColumn(
  grid: Grid,
  fill: (series: Float64Array, rho: number, betas: number[]) => void,
): Float64Array {
  const column = new Float64Array(pointCountOf(grid));
  let start = 0;
  for (const rho of grid.rhos) {
    const betas = possibleBetas(grid, rho);
    fill(column.subarray(start, start + betas.length), rho, betas);
    start += betas.length;
  }
  return column;
}

/** Writes one item's results over any that are there. */
export function fillColumns(columns: SweepColumns, parameters: Parameters, grid: Grid): void {
  let start = 0;
  for (const rho of grid.rhos) {
    const betas = possibleBetas(grid, rho);
    const model = modelOf(rho === parameters.rho ? parameters : { ...parameters, rho });
    if (model.lots === null) fillFreeSeries(columns, start, betas, model);
    else betas.forEach((beta, index) => write(columns, start + index, bestCandidate(model, beta)));
    start += betas.length;
  }
}

/**
 * `freeCandidate` at each β. The formulas of `stockoutOf` and `backorder` are written out, so that the loop's speed
 * does not hang on what V8 chooses to inline. A test holds every point to `decide`, to the last bit.
 */
function fillFreeSeries(columns: SweepColumns, start: number, betas: number[], model: Model): void {
  const { policy, totalCost, cycleTime, fillRate, lotSize } = columns;
  const { D, r, spare, h, Cb, C1, e, rho } = model;
  const isFifo = model.backorderModel === "FIFO";
  const isLinear = model.backorderModel === "LINEAR";
  const critical = criticalBetaOf(model);
  // Up to the critical value, the optimum does not depend on β.
  const below = resultsOf(freeCandidate(model, 0));

  for (let index = 0; index < betas.length; index++) {
    const at = start + index;
    const beta = betas[index] as number;
    if (beta <= critical) {
      policy[at] = below.policy;
      totalCost[at] = below.totalCost;
      cycleTime[at] = below.cycleTime;
      fillRate[at] = below.fillRate;
      lotSize[at] = below.lotSize;
      continue;
    }
    const rise = isLinear ? 1 - beta : 0;
    const m = (beta > 0 && beta < SMALLEST_SHARE ? SMALLEST_SHARE : beta) + rise / 2;
    const leaving = isFifo && rho * beta < 1 ? r * (1 - rho * beta) : 0;
    const perK = 1 / (spare + leaving + r * m);
    const u = (spare + leaving) * perK;
    const b = Cb * (m * u - u * u * rise * (1 / 6));
    const lostCost = (spare * (1 - m) + leaving) * perK * C1;
    const l = lostCost < e ? lostCost : e;
    const g = (e - l) * (e + l);
    const s = g / (Math.sqrt(b * (b * e * e + h * g)) + b * l);
    const x = (l + b * s) * (1 / h);
    policy[at] = BACKORDERING;
    totalCost[at] = (l + b * s) * D;
    cycleTime[at] = x + s;
    fillRate[at] = x / (x + s);
    lotSize[at] = D * (x + m * perK * s);
  }
}

function write(columns: SweepColumns, at: number, best: Candidate): void {
  const { policy, totalCost, cycleTime, fillRate, lotSize } = resultsOf(best);
  columns.policy[at] = policy;
  columns.totalCost[at] = totalCost;
  columns.cycleTime[at] = cycleTime;
  columns.fillRate[at] = fillRate;
  columns.lotSize[at] = lotSize;
}

function resultsOf(best: Candidate): Record<Exclude<keyof SweepColumns, "rho" | "beta">, number> {
  return {
    policy: POLICIES.indexOf(best.policy),
    totalCost: best.totalCost,
    cycleTime: cycleTimeOf(best) ?? NaN,
    fillRate: fillRateOf(best),
    lotSize: best.lotSize,
  };
}
