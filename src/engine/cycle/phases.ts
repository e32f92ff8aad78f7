import type { Parameters } from "../input/index.ts";
import { type Model, modelOf } from "./model.ts";
import { type Stockout, stockoutOf } from "./stockout.ts";
import type { Optimum } from "./types.ts";

/** The cycle behind an optimum: in stock for x periods, then out of stock for s. */
export interface Phases {
  model: Model;
  stockout: Stockout;
  x: number;
  s: number;
}

/** x = peak stock/(D·(1 − r)) and s = peak backlog/(w·D), because (1 − F)·T loses its digits as F nears 1. */
export function phasesOf(parameters: Parameters, { maxInventory, maxBackorders }: Optimum): Phases {
  const model = modelOf(parameters);
  const stockout = stockoutOf(model, parameters.beta ?? 0);
  const x = maxInventory / (model.D * model.spare);
  const s = maxBackorders === 0 ? 0 : maxBackorders / (model.D * stockout.w);
  return { model, stockout, x, s };
}
