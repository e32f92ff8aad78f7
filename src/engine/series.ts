import { type Columns, columnsOf } from "./columns.ts";
import { type Grid, possibleBetas } from "./grid.ts";
import { lazyFields } from "./lazy-fields.ts";
import { type Model, modelOf } from "./model.ts";
import { segmentsOf } from "./segments.ts";
import { thresholdsOf } from "./thresholds.ts";
import type { Parameters, SweepSeries, Thresholds } from "./types.ts";

interface Source {
  model: Model;
  thresholds: Thresholds;
  betas: readonly number[];
}

const withResults = lazyFields<Source, Columns & Pick<SweepSeries, "segments">>({
  segments: ({ model, thresholds }) => ({
    segments: model.lots === null ? segmentsOf(thresholds, 1 / model.rho) : null,
  }),
  policy: columns,
  totalCost: columns,
  cycleTime: columns,
  fillRate: columns,
  lotSize: columns,
});

/** The optimum along a grid of β, at the parameters' own ρ. */
export function seriesOf(parameters: Parameters, grid: Grid): SweepSeries {
  const { rho } = parameters;
  const model = modelOf(parameters);
  const thresholds = thresholdsOf(model);
  const betas = possibleBetas(grid, rho);
  return withResults(
    { rho, maxBeta: 1 / rho, skippedCount: grid.betas.length - betas.length, thresholds, beta: betas },
    { model, thresholds, betas },
  );
}

function columns({ model, thresholds, betas }: Source): Columns {
  return columnsOf(model, thresholds, betas);
}
