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
  type Stockout,
  stockoutOf,
} from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { lowestNear } from "../support/index.ts";
import { type Excess, leadTimeDemand, type LeadTimeDemand } from "./lead-time-demand.ts";

/** As a share of σ. The cost is flat at its lowest, so a finer search would only chase rounding. */
const TOLERANCE = 1e-6;

const ROUNDING = 1e-12;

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
  // Rounding must not decide between two points that are both next to 0.
  const noise = ROUNDING * demand.mean;
  const costsDecide = byCosts !== null && byCosts.point > promised + noise;
  const { y0, point } = costsDecide ? byCosts : { y0: demand.mean - promised, point: promised };

  // A slow mover's quantile can be too small to survive a trip through y₀.
  const { cost, chance, shortShare } = outlook(cycles, costsDecide ? demand.mean - y0 : point);
  const unserved = backorderCost === null ? excessUpTo(demand, point, lotSize).capped / lotSize : shortShare;
  best.reorderPoint = Math.abs(point) < noise ? 0 : point;
  best.safety = {
    basis: costsDecide ? "SHORTAGE_COSTS" : "SERVICE_LEVEL",
    safetyStock: best.reorderPoint - steadyPoint,
    serviceLevel: costsDecide ? chance : Math.max(chance, serviceLevel ?? 0),
    fillRate: Math.min(1, Math.max(0, 1 - unserved)),
    // With shortage costs, nothing beats the steady optimum but rounding at extreme magnitudes.
    expectedCost: Math.max(cost, backorderCost === null ? 0 : best.totalCost),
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
  const { at: y0 } = lowestNear(
    (y) => outlook(cycles, demand.mean - y).cost,
    { start, step, to },
    TOLERANCE * step,
  );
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
 * A cycle's expected cost over its expected length, where X takes the stock to 0 at `level`. Of the time s = y₊/(D·u)
 * that it is out of stock, its own run clears s₁ and leaves s₂ to the next. With c = Q/D and x = c − (1 − λ)·s₁:
 *
 *     cost   = C0 + Ch·c·(−y)₊ + h·D·x²/2 + b·D·(s² − s₂²)/2 + λ·C1·D·s₁
 *     length = c + λ·s₁
 *
 * Both are quadratic in y on each side of two points, so two moments of two tails of X suffice.
 */
function outlook(cycles: Cycles, level: number): { cost: number; chance: number; shortShare: number } {
  const { model, stockout, lotSize, demand } = cycles;
  const { D, C0, h, C1, spare } = model;
  const { u, b, lost, kept } = stockout;
  const [cover, perUnit] = [lotSize / D, 1 / (D * u)];
  const short = excessUpTo(demand, level, clearedLimit(cycles));

  const shortTime = short.capped * perUnit;
  const stockLeft = Math.max(0, short.whole.mean + level - demand.mean);
  const stockTimeSquared = Math.max(
    0,
    cover * (cover - 2 * kept * shortTime) + (kept * perUnit) ** 2 * short.cappedSquare,
  );
  const backlog = b * perUnit * perUnit * (short.cappedSquare + 2 * short.beyondTimesCap);
  const cost =
    C0 + (h / spare) * cover * stockLeft + D * ((h * stockTimeSquared + backlog) / 2 + lost * C1 * shortTime);
  const length = cover + lost * shortTime;
  return { cost: cost / length, chance: short.whole.below, shortShare: shortTime / length };
}

/** The moments of X's excess over a level, where it counts only up to `cap`. */
function excessUpTo(
  demand: LeadTimeDemand,
  level: number,
  cap: number,
): { whole: Excess; capped: number; cappedSquare: number; beyondTimesCap: number } {
  const whole = demand.excessOver(level);
  if (cap === Infinity) return { whole, capped: whole.mean, cappedSquare: whole.square, beyondTimesCap: 0 };
  const beyond = demand.excessOver(level + cap);
  // Where σ dwarfs the cap, the differences lose their digits, and these bounds close in on the true values.
  const bounded = (value: number, most: number): number =>
    Math.min(most * whole.above, Math.max(most * beyond.above, value));
  return {
    whole,
    capped: bounded(whole.mean - beyond.mean, cap),
    cappedSquare: bounded(whole.square - beyond.square - 2 * cap * beyond.mean, cap * cap),
    beyondTimesCap: cap * beyond.mean,
  };
}
