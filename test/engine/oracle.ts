// A second opinion that shares no formula with the engine. It follows the stock through the four phases of a
// cycle, integrates numerically, and finds the best cycle by search.
import type { CostBreakdown, ParametersInput } from "../../src/engine/index.ts";

export interface SimulatedCycle {
  totalCost: number;
  costs: CostBreakdown;
  cycleTime: number;
  fillRate: number;
  lotSize: number;
  maxInventory: number;
  maxBackorders: number;
  lostSalesRate: number;
  /** Stock on hand less backlog, a given time after the run starts. */
  netStock: (time: number) => number;
}

/** Simpson's rule, which is exact for the polynomials that occur here. */
function integral(f: (t: number) => number, end: number): number {
  return (end / 6) * (f(0) + 4 * f(end / 2) + f(end));
}

/** The cycle in which the machine idles for `wait` periods after stock runs out, and stock peaks at `peak`. */
export function simulate(item: ParametersInput, wait: number, peak: number): SimulatedCycle {
  const demand = item.demandRate;
  const production = item.productionRate ?? Infinity;
  const beta = item.beta ?? 0;
  const model = item.backorderModel ?? "FIFO";

  const shareWaiting = (t: number) =>
    model === "LINEAR" && wait > 0 ? beta + ((1 - beta) * t) / wait : beta;
  const backlogAt = (t: number) => demand * integral(shareWaiting, t);
  const shareDuringRun = model === "FIFO" ? Math.min(1, beta * (item.rho ?? 1)) : 1;

  const backlog = backlogAt(wait);
  const clearing = backlog / (production - shareDuringRun * demand);
  const building = peak / (production - demand);
  const selling = peak / demand;
  const cycleTime = wait + clearing + building + selling;

  const lost = demand * (integral((t) => 1 - shareWaiting(t), wait) + (1 - shareDuringRun) * clearing);
  const costs = {
    setup: item.setupCost / cycleTime,
    holding: (item.holdingCost * peak * (building + selling)) / 2 / cycleTime,
    backorder:
      ((item.backorderCost ?? 0) * (integral(backlogAt, wait) + (backlog * clearing) / 2)) / cycleTime,
    lostSales: ((item.lostSaleCost ?? 0) * lost) / cycleTime,
  };
  return {
    totalCost: costs.setup + costs.holding + costs.backorder + costs.lostSales,
    costs,
    cycleTime,
    fillRate: (building + selling) / cycleTime,
    lotSize: backlog + demand * (shareDuringRun * clearing + building + selling),
    maxInventory: peak,
    maxBackorders: backlog,
    lostSalesRate: lost / cycleTime,
    netStock(time) {
      if (time < clearing) return backlog * (time / clearing - 1);
      if (time < clearing + building) return (production - demand) * (time - clearing);
      const sincePeak = time - clearing - building;
      return sincePeak < selling ? peak - demand * sincePeak : -backlogAt(sincePeak - selling);
    },
  };
}

/** Golden-section search over 0 to 1. */
function cheapest(cycleAt: (share: number) => SimulatedCycle): SimulatedCycle {
  const golden = (Math.sqrt(5) - 1) / 2;
  let [low, high] = [0, 1];
  let left = cycleAt(1 - golden);
  let right = cycleAt(golden);
  for (let step = 0; step < 48; step++) {
    if (left.totalCost <= right.totalCost) {
      high = low + golden * (high - low);
      right = left;
      left = cycleAt(high - golden * (high - low));
    } else {
      low = high - golden * (high - low);
      left = right;
      right = cycleAt(low + golden * (high - low));
    }
  }
  return left;
}

/** Maps 0 to 1 onto all positive numbers. */
function stretch(share: number): number {
  return (share / (1 - share)) ** 2;
}

export function bestWithWait(item: ParametersInput, wait: number): SimulatedCycle {
  return cheapest((share) => simulate(item, wait, item.demandRate * stretch(share)));
}

/** The best cycle that produces anything. */
export function bestCycle(item: ParametersInput): SimulatedCycle {
  return item.beta == null ? bestWithWait(item, 0) : cheapest((share) => bestWithWait(item, stretch(share)));
}

/** The cycle that makes `lotSize`, and gives this share of it to customers who found no stock. */
export function cycleWithLot(item: ParametersInput, lotSize: number, shortShare: number): SimulatedCycle {
  // A lot is linear in both the wait and the peak.
  const wait = shortShare === 0 ? 0 : (shortShare * lotSize) / simulate(item, 1, 0).lotSize;
  return simulate(item, wait, ((1 - shortShare) * lotSize) / simulate(item, 0, 1).lotSize);
}

export function bestCycleWithLot(item: ParametersInput, lotSize: number): SimulatedCycle {
  const anyoneWaits = simulate(item, 1, 0).maxBackorders > 0;
  return anyoneWaits
    ? cheapest((share) => cycleWithLot(item, lotSize, share))
    : cycleWithLot(item, lotSize, 0);
}

export function costOfLosingAll(item: ParametersInput): number {
  return (item.lostSaleCost ?? Infinity) * item.demandRate;
}

export function lowestCost(item: ParametersInput): number {
  return Math.min(bestCycle(item).totalCost, costOfLosingAll(item));
}
