// The package's library export. What is here stays for good; the rest of src may use each folder's own index.
export {
  decide,
  type Decision,
  evaluate,
  type Evaluation,
  type PlanInput,
  type Sensitivity,
  type StockPoint,
} from "./analysis/index.ts";
export {
  type CostBreakdown,
  POLICIES,
  type Policy,
  type PolicyCost,
  type Safety,
  type Thresholds,
} from "./cycle/index.ts";
export { type DemandPattern, forecast, type Forecast, type ForecastOptions } from "./forecast/index.ts";
export {
  hedge,
  type Hedge,
  type HedgeCase,
  type HedgePoint,
  type RangeInput,
  type RangesInput,
} from "./uncertainty/index.ts";
export {
  type BackorderModel,
  InputError,
  type Parameters,
  type ParametersInput,
  type Problem,
  type Series,
  type Step,
} from "./input/index.ts";
export {
  type ItemPlan,
  type Run,
  schedule,
  type Schedule,
  type ScheduledItem,
  type ScheduleItemInput,
  type ScheduleOptions,
} from "./machine/index.ts";
export {
  type DatedRun,
  nextRuns,
  type NextRuns,
  type NextRunsItem,
  type NextRunsItemInput,
  type NextRunsOptions,
  type RunShortage,
} from "./runs/index.ts";
export {
  type DayStock,
  type OrderOptions,
  type OrderPlan,
  type PlannedOrder,
  planOrders,
  type ReceiptInput,
  type Shortage,
  type StockInput,
  type StockStatus,
} from "./orders/index.ts";
export type { Procedure, ProcedureVerdict } from "./published/index.ts";
export {
  type GridInput,
  type PolicySegment,
  type Sweep,
  sweep,
  type SweepColumns,
  sweepColumns,
  type SweepPoint,
  type SweepSeries,
} from "./sweep/index.ts";
