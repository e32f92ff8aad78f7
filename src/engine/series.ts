import { type Columns, columnsOf } from "./columns.ts";
import { possibleBetas } from "./grid.ts";
import { lazyFields } from "./lazy-fields.ts";
import { type Model, modelOf } from "./model.ts";
import { segmentsOf } from "./segments.ts";
import { thresholdsOf } from "./thresholds.ts";
import type { Parameters, SweepSeries, Thresholds } from "./types.ts";

interface Source {
  model: Model;
  thresholds: Thresholds;
  betas: readonly number[];
  columns: Columns | null;
}

const withResults = lazyFields<Source, Columns & Pick<SweepSeries, "segments">>({
  segments: ({ model, thresholds }) => (model.lots === null ? segmentsOf(thresholds, 1 / model.rho) : null),
  policy: (source) => columns(source).policy,
  totalCost: (source) => columns(source).totalCost,
  cycleTime: (source) => columns(source).cycleTime,
  fillRate: (source) => columns(source).fillRate,
  lotSize: (source) => columns(source).lotSize,
});

/** The optimum along a grid of β, at the parameters' own ρ. */
export function seriesOf(parameters: Parameters, gridBetas: readonly number[]): SweepSeries {
  const { rho } = parameters;
  const model = modelOf(parameters);
  const thresholds = thresholdsOf(model);
  const betas = possibleBetas(gridBetas, rho);
  return withResults(
    { rho, maxBeta: 1 / rho, skippedCount: gridBetas.length - betas.length, thresholds, beta: betas },
    { model, thresholds, betas, columns: null },
  );
}

function columns(source: Source): Columns {
  return (source.columns ??= columnsOf(source.model, source.thresholds, source.betas));
}
