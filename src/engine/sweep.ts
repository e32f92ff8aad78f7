import { columnsOf } from "./columns.ts";
import { type Grid, possibleBetas, possibleCount, readGrid } from "./grid.ts";
import { InputError, type Problem } from "./input-error.ts";
import { lazyFields } from "./lazy-fields.ts";
import { modelOf } from "./model.ts";
import { readParameters } from "./parameters.ts";
import { seriesOf } from "./series.ts";
import { thresholdsOf } from "./thresholds.ts";
import type { GridInput, Parameters, ParametersInput, Policy, Sweep, SweepPoint } from "./types.ts";

interface Source {
  parameters: Parameters;
  grid: Grid;
}

const withResults = lazyFields<Source, Sweep>({
  pointCount: ({ grid }) => ({
    pointCount: grid.rhos.reduce((sum, rho) => sum + possibleCount(grid, rho), 0),
  }),
  series: ({ parameters, grid }) => ({
    series: grid.rhos.map((rho) => seriesOf({ ...parameters, rho }, grid)),
  }),
  points: (source) => ({ points: pointsOf(source) }),
});

/**
 * The optimum at each β of a grid, for each ρ. The arguments are checked at once; the results are computed
 * when first read.
 *
 * @throws {InputError} naming every bad field, or with the code LIMIT_EXCEEDED for over 250,000 points.
 */
export function sweep(parameters: ParametersInput, grid?: GridInput | null): Sweep {
  const problems: Problem[] = [];
  const checked = readParameters(parameters, "sweep", problems);
  const checkedGrid = readGrid(grid ?? {}, checked, problems);
  if (problems.length > 0) throw new InputError(problems);
  return withResults({}, { parameters: checked, grid: checkedGrid });
}

function pointsOf({ parameters, grid }: Source): SweepPoint[] {
  const points: SweepPoint[] = [];
  for (const rho of grid.rhos) {
    const model = modelOf({ ...parameters, rho });
    const betas = possibleBetas(grid, rho);
    const { policy, totalCost, cycleTime, fillRate, lotSize } = columnsOf(model, thresholdsOf(model), betas);
    for (let i = 0; i < betas.length; i++) {
      points.push({
        rho,
        beta: betas[i] as number,
        policy: policy[i] as Policy,
        totalCost: totalCost[i] as number,
        cycleTime: cycleTime[i] as number | null,
        fillRate: fillRate[i] as number,
        lotSize: lotSize[i] as number,
      });
    }
  }
  return points;
}
