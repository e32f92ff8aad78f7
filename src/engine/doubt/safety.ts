// Safety stock. The lot, the policy and the total cost stay those of steady demand; only the reorder point moves.
//
// y is the demand that arrives between running out and the start of the run, and a negative y is stock that is left.
// So y = y₀ + X − D·L, and y₀ is the choice.
import {
  type Model,
  optimum,
  type Optimum,
  phasesOf,
  reorderPoint,
  type Safety,
  type Stockout,
  stockoutOf,
} from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { lowestNear } from "../support/index.ts";
import { type Excess, leadTimeDemand, type LeadTimeDemand } from "./lead-time-demand.ts";

/** As a share of σ. The cost is flat at its lowest, so a finer search would only chase rounding. */
const TOLERANCE = 1e-6;

const NONE: Excess = { below: 1, above: 0, mean: 0, square: 0 };

/** Cycles of one lot, under uncertain demand. */
interface Cycles {
  model: Model;
  stockout: Stockout;
  lotSize: number;
  demand: LeadTimeDemand;
}

/** The optimum, with any safety stock in its reorder point. */
export function safeOptimum(parameters: Parameters): Optimum {
  const best = optimum(parameters);
  const { demandDeviation, leadTimeDeviationDays, serviceLevel, backorderCost } = parameters;
  const { reorderPoint: steadyPoint, lotSize } = best;
  if (
    (demandDeviation ?? leadTimeDeviationDays) === null ||
    (serviceLevel ?? backorderCost) === null ||
    steadyPoint === null
  )
    return best;

  const { model, stockout, s } = phasesOf(parameters, best);
  const demand = leadTimeDemand(parameters);
  // Without shortage costs, everyone waits and it costs nothing.
  const cycles = {
    model,
    stockout: backorderCost === null ? stockoutOf(model, 1) : stockout,
    lotSize,
    demand,
  };

  const steady = { y0: model.D * stockout.u * s, point: steadyPoint };
  const byCosts =
    backorderCost === null ? null : demand.deviation === 0 ? steady : cheapest(parameters, cycles, steady.y0);
  const promised = serviceLevel === null ? -Infinity : demand.quantile(serviceLevel);
  const { y0, point } =
    byCosts && byCosts.point >= promised ? byCosts : { y0: demand.mean - promised, point: promised };
  const basis: Safety["basis"] = point === byCosts?.point ? "SHORTAGE_COSTS" : "SERVICE_LEVEL";

  const { cost, chance, shortShare } = outlook(cycles, y0);
  best.reorderPoint = point;
  best.safety = {
    basis,
    safetyStock: point - steadyPoint,
    serviceLevel: chance,
    fillRate: Math.min(
      1,
      Math.max(0, 1 - (backorderCost === null ? unservedShare(cycles, point) : shortShare)),
    ),
    expectedCost: cost,
    netStockAtStart: y0 > 0 ? 0 - cycles.stockout.m * y0 : 0 - y0,
  };
  return best;
}

/** The y at which a run only just clears its backlog. It is infinite if nobody waits. */
function clearedLimit({ stockout: { u, kept }, lotSize }: Cycles): number {
  return (lotSize * u) / kept;
}

function cheapest(parameters: Parameters, cycles: Cycles, start: number): { y0: number; point: number } {
  const { model, stockout, lotSize, demand } = cycles;
  // If nobody waits, the stock position stops at 0, so no order can be released later than that.
  const to = stockout.kept === 0 ? demand.mean : clearedLimit(cycles);
  const step = demand.deviation;
  const { at: y0 } = lowestNear((y) => outlook(cycles, y).cost, { start, step, to }, TOLERANCE * step);
  if (y0 <= 0) return { y0, point: demand.mean - y0 };
  const s = y0 / (model.D * stockout.u);
  return {
    y0,
    point: reorderPoint(parameters, stockout, {
      lotSize,
      s,
      x: Math.max(0, lotSize / model.D - stockout.kept * s),
    }),
  };
}

/**
 * A cycle's expected cost over its expected length. It is out of stock for s = y₊/(D·u), of which s′ is past what
 * its own run clears. With c = Q/D, both are quadratic in those, so two moments of each tail of X suffice:
 *
 *     cost   = C0 + h·D·c²/2 + Ch·c·(−y)₊ + D·(λ·C1·(s − s′) − h·c·(1 − λ)·s + (h·(1 − λ)² + b)·(s² − s′²)/2)
 *     length = c + λ·(s − s′)
 */
function outlook(cycles: Cycles, y0: number): { cost: number; chance: number; shortShare: number } {
  const { model, stockout, lotSize, demand } = cycles;
  const { D, C0, h, C1, spare } = model;
  const { u, b, lost, kept } = stockout;
  const [cover, perUnit, level] = [lotSize / D, 1 / (D * u), demand.mean - y0];
  const short = demand.excessOver(level);
  const uncleared = kept === 0 ? NONE : demand.excessOver(level + clearedLimit(cycles));

  const shortTime = (short.mean - uncleared.mean) * perUnit;
  const stockLeft = Math.max(0, short.mean - y0);
  const shortage =
    lost * C1 * shortTime -
    h * cover * kept * short.mean * perUnit +
    ((h * kept * kept + b) * (short.square - uncleared.square) * perUnit * perUnit) / 2;
  const length = cover + lost * shortTime;
  const cost = C0 + (h * D * cover * cover) / 2 + (h / spare) * cover * stockLeft + D * shortage;
  return { cost: cost / length, chance: short.below, shortShare: shortTime / length };
}

/** The loss function over the lot, less what an earlier cycle has already counted. */
function unservedShare({ demand, lotSize }: Cycles, point: number): number {
  return (demand.excessOver(point).mean - demand.excessOver(point + lotSize).mean) / lotSize;
}
