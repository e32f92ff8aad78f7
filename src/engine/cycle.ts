import { type Model, modelOf } from "./model.ts";
import { type Stockout, stockoutOf } from "./stockout.ts";
import type { Optimum, Parameters } from "./types.ts";

/** The cycle behind an optimum: in stock for x periods, then out of stock for s. */
export interface Cycle {
  model: Model;
  stockout: Stockout;
  x: number;
  s: number;
}

/** Reads the times from the peaks, because (1 − F)·T loses its digits as F nears 1. */
export function cycleOf(parameters: Parameters, { maxInventory, maxBackorders }: Optimum): Cycle {
  const model = modelOf(parameters);
  const stockout = stockoutOf(model, parameters.beta ?? 0);
  const x = maxInventory / (model.D * model.spare);
  const s = maxBackorders === 0 ? 0 : maxBackorders / (model.D * stockout.w);
  return { model, stockout, x, s };
}
