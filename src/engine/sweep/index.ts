export { MAX_SWEEP_POINTS, sweep, sweepColumns } from "./sweep.ts";
export type { GridInput, PolicySegment, Sweep, SweepColumns, SweepPoint, SweepSeries } from "./types.ts";
export { MAX_TOTALS_POINTS, SweepTotals, type TotalsPoint } from "./totals.ts";
