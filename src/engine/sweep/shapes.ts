// A sweep's columns as plain data: series of arrays, and flat rows.
import { modelOf, POLICIES, type Policy, type Thresholds, thresholdsOf } from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { lazyFields } from "../support/index.ts";
import { columnsOf } from "./columns.ts";
import { type Grid, pointCountOf, possibleBetas } from "./grid.ts";
import type { PolicySegment, Sweep, SweepColumns, SweepPoint, SweepSeries } from "./types.ts";

type Source = [parameters: Parameters, grid: Grid];

type Results = Pick<SweepSeries, "policy" | "totalCost" | "cycleTime" | "fillRate" | "lotSize">;

/** The results of a series come from one pass, at the first read of any. */
interface SeriesSource {
  source: Source;
  results?: Results;
}

export const withShapes = lazyFields<Source, Sweep>({
  pointCount: ([, grid]) => pointCountOf(grid),
  series: ([parameters, grid]) => grid.rhos.map((rho) => seriesOf(parameters, grid, rho)),
  points: (source) => pointsOf(columnsOf(...source)),
});

const withResults = lazyFields<SeriesSource, Results>({
  policy: (series) => resultsOf(series).policy,
  totalCost: (series) => resultsOf(series).totalCost,
  cycleTime: (series) => resultsOf(series).cycleTime,
  fillRate: (series) => resultsOf(series).fillRate,
  lotSize: (series) => resultsOf(series).lotSize,
});

function seriesOf(parameters: Parameters, grid: Grid, rho: number): SweepSeries {
  const model = modelOf({ ...parameters, rho });
  const thresholds = thresholdsOf(model);
  const segments = model.lots === null ? segmentsOf(thresholds, 1 / rho) : null;
  const beta = possibleBetas(grid, rho);
  return withResults(
    { rho, maxBeta: 1 / rho, skippedCount: grid.betas.length - beta.length, thresholds, beta, segments },
    { source: [parameters, { ...grid, rhos: [rho] }] },
  );
}

/** The range of β over which each policy is optimal. The first has no width if the critical value is 0. */
function segmentsOf({ criticalBeta, policyBelow }: Thresholds, maxBeta: number): PolicySegment[] {
  if (criticalBeta === null || criticalBeta >= maxBeta)
    return [{ policy: policyBelow, betaFrom: 0, betaTo: maxBeta }];
  if (criticalBeta < 0) return [{ policy: "PARTIAL_BACKORDERING", betaFrom: 0, betaTo: maxBeta }];
  return [
    { policy: policyBelow, betaFrom: 0, betaTo: criticalBeta },
    { policy: "PARTIAL_BACKORDERING", betaFrom: criticalBeta, betaTo: maxBeta },
  ];
}

function resultsOf(series: SeriesSource): Results {
  return (series.results ??= listsOf(columnsOf(...series.source)));
}

function listsOf({ policy, totalCost, cycleTime, fillRate, lotSize }: SweepColumns): Results {
  const { length } = policy;
  const lists = {
    policy: new Array<Policy>(length),
    totalCost: new Array<number>(length),
    cycleTime: new Array<number | null>(length),
    fillRate: new Array<number>(length),
    lotSize: new Array<number>(length),
  };
  for (let i = 0; i < length; i++) {
    lists.policy[i] = policyOf(policy[i] as number);
    lists.totalCost[i] = totalCost[i] as number;
    lists.cycleTime[i] = timeOrNull(cycleTime[i] as number);
    lists.fillRate[i] = fillRate[i] as number;
    lists.lotSize[i] = lotSize[i] as number;
  }
  return lists;
}

function pointsOf({
  rho,
  beta,
  policy,
  totalCost,
  cycleTime,
  fillRate,
  lotSize,
}: SweepColumns): SweepPoint[] {
  return Array.from(policy, (code, i) => ({
    rho: rho[i] as number,
    beta: beta[i] as number,
    policy: policyOf(code),
    totalCost: totalCost[i] as number,
    cycleTime: timeOrNull(cycleTime[i] as number),
    fillRate: fillRate[i] as number,
    lotSize: lotSize[i] as number,
  }));
}

function policyOf(code: number): Policy {
  return POLICIES[code] as Policy;
}

function timeOrNull(time: number): number | null {
  return Number.isNaN(time) ? null : time;
}
