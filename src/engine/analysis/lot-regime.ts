import {
  bestMeetingDemand,
  bestWithLot,
  fillRateOf,
  meetAllDemand,
  type Model,
  stockoutOf,
} from "../cycle/index.ts";
import { lotAbove, type Lots } from "../input/index.ts";

/**
 * A label for how the lot limits bear on the choice between meeting all demand and backordering. While it stays
 * the same, moving Ch one way pushes that choice one way. So does moving D or P, with rare exceptions under a
 * pack size, because these two move the other costs as well.
 */
export function lotRegime(model: Model, lots: Lots, beta: number): string {
  const stockout = stockoutOf(model, beta);
  const classicLot = meetAllDemand(model).lotSize;

  // Rounding to a pack moves the balance of e and λ·C1 by about a pack's share of the lot.
  const margin = Math.abs(1 - (stockout.lost * model.C1) / model.e);
  if (lots.pack === null || margin * classicLot > 2 * lots.pack.size) {
    if (classicLot < lots.smallest) return "minimum";
    return classicLot > lots.largest ? "maximum" : "free";
  }

  // Meeting all demand has two rivals: a stockout with the same lot, and one with a pack more. The second gains
  // or loses ground as stock gets dearer, depending on which of the two plans holds more of it.
  const meeting = bestMeetingDemand(model);
  const sameLot = bestWithLot(model, stockout, meeting.lotSize);
  const nextLot = bestWithLot(model, stockout, lotAbove(lots, meeting.lotSize + lots.pack.size / 2));
  const holdsMore = nextLot.x * fillRateOf(nextLot) > meeting.x;
  return `${meeting.lotSize} ${sameLot.s > 0 ? "beaten" : holdsMore ? "leaner" : "fuller"}`;
}
