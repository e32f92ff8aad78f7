export { unitExamples } from "./choices.ts";
export { columnsOf, readColumns } from "./read-columns.ts";
export { periodHintOf } from "./sales-columns.ts";
export {
  addWarning,
  addNote,
  warnOnDemand,
  type Column,
  type HistoryColumns,
  type Reading,
  type Source,
  sourceFor,
} from "./types.ts";
export { type FactColumns, factColumns, stockBesideItems } from "./fact-columns.ts";
export { isOfFacts, roleNamedBy, roleOf } from "./role.ts";
export { headingOf } from "./sales-columns.ts";
export { columnShowing } from "./types.ts";
