// Safety stock. The lot, the policy and the total cost stay those of steady demand; only the reorder point moves.
//
// y is the demand that arrives between running out and the start of the run, and a negative y is stock that is left.
// So y = y₀ + X − D·L, and y₀ is the choice. The level is the X at which stock runs out: D·L − y₀.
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
import { type Lowest, lowestNear, notAbove, notBelow } from "../support/index.ts";
import { highestLevel, type Level } from "./highest-level.ts";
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

  const steadyLevel = demand.mean - model.D * stockout.u * s;
  const byCosts =
    backorderCost === null
      ? null
      : highestLevel(
          demand,
          (other) => cheapestLevel({ ...cycles, demand: other }, steadyLevel),
          steadyLevel,
        );
  const costPoint =
    byCosts && (demand.deviation === 0 ? steadyPoint : pointAt(parameters, cycles, byCosts.level));
  // A level below a half is meant to lie under the mean, so it may fall as σ grows.
  const promised =
    serviceLevel === null
      ? null
      : highestLevel(
          demand,
          ({ quantile }) => quantile(serviceLevel),
          serviceLevel < 0.5 ? Infinity : -Infinity,
        );
  // Rounding must not decide between two points that are both next to 0.
  const noise = ROUNDING * demand.mean;
  const costsDecide = costPoint !== null && costPoint > (promised?.level ?? -Infinity) + noise;
  const { level, demand: chosenFor } = (costsDecide ? byCosts : promised) as Level;
  const point = costsDecide ? costPoint : level;

  const { cost, shortShare } = outlook(cycles, level);
  const unserved = backorderCost === null ? excessUpTo(demand, level, lotSize).capped / lotSize : shortShare;
  const chance = Math.min(demand.excessOver(level).below, chosenFor.excessOver(level).below);
  const y0 = demand.mean - level;
  best.reorderPoint = Math.abs(point) < noise ? 0 : point;
  best.safety = {
    basis: costsDecide ? "SHORTAGE_COSTS" : "SERVICE_LEVEL",
    safetyStock: best.reorderPoint - steadyPoint,
    serviceLevel: notBelow(serviceLevel ?? 0, chance),
    fillRate: notAbove(1, notBelow(0, 1 - unserved, 1)),
    expectedCost: notBelow(backorderCost === null ? 0 : best.totalCost, cost),
    netStockAtStart: y0 > 0 ? 0 - cycles.stockout.m * y0 : 0 - y0,
    isHeld: chosenFor !== demand,
  };
  return best;
}

/** The y at which a run only just clears its backlog. It is infinite if nobody waits. */
function clearedLimit({ stockout: { u, kept }, lotSize }: Cycles): number {
  return (lotSize * u) / kept;
}

function cheapestLevel(cycles: Cycles, steadyLevel: number): number {
  const { stockout, demand } = cycles;
  if (demand.deviation === 0) return steadyLevel;
  // If nobody waits, the stock position stops at 0, so no order can be released later than that.
  const from = stockout.kept === 0 ? 0 : demand.mean - clearedLimit(cycles);
  const step = demand.deviation;
  const costAt = (level: number): number => outlook(cycles, level).cost;
  const search = (least: number): Lowest =>
    lowestNear(costAt, { start: steadyLevel, step, from: least }, TOLERANCE * step);
  const found = search(from);
  if (found.at >= steadyLevel || step <= demand.mean) return found.at;
  // Lumpy demand can give the cost two dips: one that covers the lumps, and one that gives up on them.
  const covering = search(steadyLevel);
  return covering.value < found.value ? covering.at : found.at;
}

/** Where a shortage is planned, the reorder point is that of the steady plan with the same y₀. */
function pointAt(
  parameters: Parameters,
  { model, stockout, lotSize, demand }: Cycles,
  level: number,
): number {
  if (level >= demand.mean) return level;
  const s = (demand.mean - level) / (model.D * stockout.u);
  const x = Math.max(0, lotSize / model.D - stockout.kept * s);
  return reorderPoint(parameters, stockout, { lotSize, s, x });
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
function outlook(cycles: Cycles, level: number): { cost: number; shortShare: number } {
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
  return { cost: cost / length, shortShare: shortTime / length };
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
