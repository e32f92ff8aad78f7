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
import { type Grid, pointCountOf, possibleBetas, possibleCount } from "./grid.ts";
import type { SweepColumns } from "./types.ts";

const BACKORDERING = POLICIES.indexOf("PARTIAL_BACKORDERING");

export function columnsOf(parameters: Parameters, grid: Grid): SweepColumns {
  const columns = columnsFor(grid);
  fillColumns(columns, parameters, grid);
  return columns;
}

/** The grid's points, with room for their results. */
export function columnsFor(grid: Grid): SweepColumns {
  const count = pointCountOf(grid);
  const columns: SweepColumns = {
    rho: new Float64Array(count),
    beta: new Float64Array(count),
    policy: new Uint8Array(count),
    totalCost: new Float64Array(count),
    cycleTime: new Float64Array(count),
    fillRate: new Float64Array(count),
    lotSize: new Float64Array(count),
  };
  let start = 0;
  for (const rho of grid.rhos) {
    const betas = possibleBetas(grid, rho);
    columns.rho.fill(rho, start, start + betas.length);
    columns.beta.set(betas, start);
    start += betas.length;
  }
  return columns;
}

/** Writes one item's results over any that are there. */
export function fillColumns(columns: SweepColumns, parameters: Parameters, grid: Grid): void {
  let start = 0;
  for (const rho of grid.rhos) {
    const end = start + possibleCount(grid, rho);
    const model = modelOf(rho === parameters.rho ? parameters : { ...parameters, rho });
    if (model.lots === null) fillFreeSeries(columns, start, end, model);
    else
      for (let at = start; at < end; at++)
        write(columns, at, bestCandidate(model, columns.beta[at] as number));
    start = end;
  }
}

/**
 * `freeCandidate` at each β. The formulas of `stockoutOf` and `backorder` are written out, so that the loop's speed
 * does not hang on what V8 chooses to inline. A test holds every point to `decide`, to the last bit.
 */
function fillFreeSeries(columns: SweepColumns, start: number, end: number, model: Model): void {
  const { beta: betas, policy, totalCost, cycleTime, fillRate, lotSize } = columns;
  const { D, r, spare, h, Cb, C1, e, rho } = model;
  const isFifo = model.backorderModel === "FIFO";
  const isLinear = model.backorderModel === "LINEAR";
  const critical = criticalBetaOf(model);
  // Up to the critical value, the optimum does not depend on β.
  const below = resultsOf(freeCandidate(model, 0));

  for (let at = start; at < end; at++) {
    const beta = betas[at] as number;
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
