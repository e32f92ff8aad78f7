export { decide } from "./decide.ts";
export { evaluate } from "./evaluate.ts";
export { InputError, type Problem } from "./input-error.ts";
export { sweep } from "./sweep.ts";
export type {
  BackorderModel,
  CostBreakdown,
  Decision,
  Evaluation,
  GridInput,
  Parameters,
  ParametersInput,
  PlanInput,
  Policy,
  PolicyCost,
  PolicySegment,
  Procedure,
  ProcedureVerdict,
  Sensitivity,
  StockPoint,
  Sweep,
  SweepPoint,
  SweepSeries,
  Thresholds,
} from "./types.ts";
