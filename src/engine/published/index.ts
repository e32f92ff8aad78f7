export type { Procedure, ProcedureVerdict } from "./types.ts";
export { procedures } from "./verdicts.ts";
