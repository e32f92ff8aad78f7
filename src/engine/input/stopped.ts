import { type Calendar, periodsPerYear } from "./periods.ts";
import type { Parameters } from "./table.ts";

/** A plan needs some demand, so an item that has stopped is given just this much a year. */
export const NO_DEMAND = 0.001;

export function hasStopped(parameters: Pick<Parameters, "demandRate"> & Calendar): boolean {
  return Math.abs((parameters.demandRate * periodsPerYear(parameters)) / NO_DEMAND - 1) < 1e-9;
}
