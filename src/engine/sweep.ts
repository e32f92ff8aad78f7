import { bestPlan } from "./best-plan.ts";
import { columnsOf } from "./columns.ts";
import { readGrid } from "./grid.ts";
import { InputError, type Problem } from "./input-error.ts";
import { modelOf } from "./model.ts";
import { once } from "./once.ts";
import { readParameters } from "./parameters.ts";
import { cycleTimeOf, fillRateOf } from "./plans.ts";
import { isPossibleBeta } from "./ranges.ts";
import { segmentsOf } from "./segments.ts";
import { thresholdsOf } from "./thresholds.ts";
import type { GridInput, Parameters, ParametersInput, Sweep, SweepPoint, SweepSeries } from "./types.ts";

/**
 * The optimum at each β of a grid, for each ρ. The arguments are checked at once; the results are computed
 * when first read.
 *
 * @throws {InputError} naming every bad field, or with the code LIMIT_EXCEEDED for over 250,000 points.
 */
export function sweep(parameters: ParametersInput, grid?: GridInput | null): Sweep {
  const problems: Problem[] = [];
  const checked = readParameters(parameters, "sweep", problems);
  const { betas, rhos } = readGrid(grid ?? {}, checked, problems);
  if (problems.length > 0) throw new InputError(problems);

  const pointCount = once(() => rhos.reduce((sum, rho) => sum + possibleCount(betas, rho), 0));
  const series = once(() => rhos.map((rho) => seriesOf({ ...checked, rho }, betas)));
  const points = once(() => pointsOf(checked, betas, rhos));
  return {
    get pointCount() {
      return pointCount();
    },
    get series() {
      return series();
    },
    get points() {
      return points();
    },
  };
}

function possibleCount(betas: readonly number[], rho: number): number {
  let count = 0;
  for (const beta of betas) if (isPossibleBeta(beta, rho)) count++;
  return count;
}

function seriesOf(parameters: Parameters, gridBetas: readonly number[]): SweepSeries {
  const { rho } = parameters;
  const model = modelOf(parameters);
  const thresholds = thresholdsOf(model);
  const maxBeta = 1 / rho;
  const skippedCount = gridBetas.length - possibleCount(gridBetas, rho);
  const segments = once(() => (model.lots === null ? segmentsOf(thresholds, maxBeta) : null));
  const betas = once(() =>
    skippedCount === 0 ? gridBetas : gridBetas.filter((beta) => isPossibleBeta(beta, rho)),
  );
  const columns = once(() => columnsOf(model, betas()));
  return {
    rho,
    maxBeta,
    skippedCount,
    thresholds,
    get segments() {
      return segments();
    },
    get beta() {
      return betas();
    },
    get policy() {
      return columns().policy;
    },
    get totalCost() {
      return columns().totalCost;
    },
    get cycleTime() {
      return columns().cycleTime;
    },
    get fillRate() {
      return columns().fillRate;
    },
    get lotSize() {
      return columns().lotSize;
    },
  };
}

function pointsOf(parameters: Parameters, betas: readonly number[], rhos: readonly number[]): SweepPoint[] {
  const points: SweepPoint[] = [];
  for (const rho of rhos) {
    const model = modelOf({ ...parameters, rho });
    for (const beta of betas) {
      if (!isPossibleBeta(beta, rho)) continue;
      const plan = bestPlan(model, beta);
      const { policy, totalCost, lotSize } = plan;
      points.push({
        rho,
        beta,
        policy,
        totalCost,
        cycleTime: cycleTimeOf(plan),
        fillRate: fillRateOf(plan),
        lotSize,
      });
    }
  }
  return points;
}
