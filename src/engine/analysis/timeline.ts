import { modelOf, netStockWhileWaiting, type Optimum, phasesOf, stockoutOf } from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { notAbove } from "../support/index.ts";
import type { StockPoint } from "./types.ts";

/** Straight pieces for LINEAR's parabola. The area under them is within 0.05% of the true one. */
const CURVE_PIECES = 32;

/** The corners of net stock from the start of one run to the start of the next. A delivery is a vertical edge. */
export function timeline(parameters: Parameters, optimum: Optimum): StockPoint[] {
  const { cycleTime, maxInventory, maxBackorders } = optimum;
  if (cycleTime === null) return [];
  const { model, stockout, x, s } = phasesOf(parameters, optimum);
  const { rise, u, kept } = stockout;
  // The run lasts Q/P = r·(x + (1 − λ)·s). It first clears the backlog, and then builds stock.
  const backlogCleared = model.r * kept * s;
  const stockGone = backlogCleared + x;

  const points: StockPoint[] = [];
  const add = (time: number, netStock: number): void => {
    points.push({ time: notAbove(cycleTime, time), netStock });
  };
  const trough = 0 - maxBackorders; // not −0
  add(0, trough);
  if (backlogCleared > 0) add(backlogCleared, 0);
  add(backlogCleared + model.r * x, maxInventory);
  if (s > 0) add(stockGone, 0);
  if (s > 0 && rise > 0) {
    for (let piece = 1; piece < CURVE_PIECES; piece++) {
      const progress = piece / CURVE_PIECES;
      add(stockGone + progress * u * s, netStockWhileWaiting(stockout, trough, progress));
    }
  }
  add(cycleTime, trough);
  return points;
}

/** The cycle that the reorder point gives if demand turns out average. Empty without safety stock. */
export function safetyTimeline(parameters: Parameters, optimum: Optimum): StockPoint[] {
  const { safety, lotSize } = optimum;
  if (safety === null) return [];
  const model = modelOf(parameters);
  const { w, kept } = stockoutOf(model, parameters.beta ?? 1);
  // A backlog beyond what one run clears is there all the time, as stock that is left over is.
  const maxBackorders =
    safety.netStockAtStart < 0 ? Math.min(-safety.netStockAtStart, (w * lotSize) / kept) : 0;
  const stockLeft = safety.netStockAtStart + maxBackorders;
  const s = maxBackorders === 0 ? 0 : maxBackorders / (model.D * w);
  const x = Math.max(0, lotSize / model.D - kept * s);
  const cycle = { ...optimum, cycleTime: x + s, maxInventory: model.D * x * model.spare, maxBackorders };
  return timeline({ ...parameters, beta: parameters.beta ?? 1 }, cycle).map(({ time, netStock }) => ({
    time,
    netStock: netStock + stockLeft,
  }));
}
