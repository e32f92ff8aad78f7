// A shop with random customers and lead times, followed event by event. It shares no formula with the engine.
import { decide, type ParametersInput } from "../../src/engine/index.ts";
import { seededRandom } from "../support/random.ts";

/** The cost per period of ordering `lotSize` whenever the stock position is at or below `reorderPoint`. */
export function runShop(item: ParametersInput, lotSize: number, reorderPoint: number, customerCount: number) {
  // Every reorder point meets the same customers.
  const [customers, suppliers] = [seededRandom(1), seededRandom(2)];
  const { demandRate, productionRate, backorderModel, beta, rho = 1 } = item;
  /** Evenly spread, with the item's mean and deviation. */
  const leadTime = () =>
    (item.leadTimeDays + (item.leadTimeDeviationDays ?? 0) * Math.sqrt(12) * (suppliers() - 0.5)) / 365;

  const starts: number[] = [];
  let [now, net, position, toMake, ranOutAt, cost] = [
    0,
    reorderPoint + lotSize,
    reorderPoint + lotSize,
    0,
    0,
    0,
  ];

  function advanceTo(time: number) {
    while (now < time) {
      if (toMake <= 1e-6 && starts[0] <= now) {
        starts.shift();
        if (productionRate) toMake = lotSize;
        else net += lotSize;
        continue;
      }
      const isRunning = toMake > 1e-6;
      const end = Math.min(time, isRunning ? now + toMake / productionRate : (starts[0] ?? Infinity));
      const made = isRunning ? (end - now) * productionRate : 0;
      const mean = net + made / 2;
      cost += (end - now) * (mean > 0 ? item.holdingCost * mean : -item.backorderCost * mean);
      [now, net, toMake] = [end, net + made, toMake - made];
    }
  }

  function shareWhoWait() {
    if (toMake > 1e-6) return backorderModel === "FIFO" ? beta * rho : 1;
    if (backorderModel !== "LINEAR" || starts.length === 0) return beta;
    return beta + ((1 - beta) * (now - ranOutAt)) / (starts[0] - ranOutAt);
  }

  for (let count = 0; count < customerCount; count++) {
    advanceTo(now - Math.log(1 - customers()) / demandRate);
    const patience = customers();
    const isServed = net > 0.5;
    if (isServed || toMake > 1e-6) ranOutAt = now;
    if (isServed || patience < shareWhoWait()) [net, position] = [net - 1, position - 1];
    else cost += item.lostSaleCost;
    while (position <= reorderPoint) {
      starts.push(now + leadTime());
      starts.sort((a, b) => a - b);
      position += lotSize;
      cost += item.setupCost;
    }
  }
  return cost / now;
}

/** Items with a lead time of 0.1 to 3 cycles. Customers come one by one, so a year's deviation is the root of its demand. */
export function shopItems(count: number): ParametersInput[] {
  const random = seededRandom(14);
  const within = (low: number, high: number) => low * (high / low) ** random();
  return Array.from({ length: count }, (_, index) => {
    const [demandRate, lot, backorderModel] = [
      1000,
      within(60, 150),
      (["FIFO", "LIFO", "LINEAR"] as const)[index % 3],
    ];
    const load = index % 2 === 0 ? 0 : within(0.1, 0.6);
    const beta = within(0.3, 0.9);
    const leadTimeDays = (within(0.1, 3) * lot * 365) / demandRate;
    return {
      demandRate,
      productionRate: load ? demandRate / load : null,
      holdingCost: 2,
      setupCost: ((1 - load) * lot * lot) / demandRate,
      backorderCost: within(4, 40),
      lostSaleCost: within(0.3, 4),
      beta,
      rho: backorderModel === "FIFO" ? within(1, 1 / beta) : 1,
      backorderModel,
      lotMultiple: 1,
      leadTimeDays,
      demandDeviation: Math.sqrt(demandRate),
      leadTimeDeviationDays: leadTimeDays * within(0.03, 0.2),
    };
  });
}

/** As shares: how much more the engine's reorder point costs than the best, the same for steady demand's, and its estimate's error. */
export function trial(item: ParametersInput, customerCount: number) {
  const { lotSize, reorderPoint, safety } = decide(item);
  const costAt = (point: number) => runShop(item, lotSize, Math.round(point), customerCount);
  const deviation = Math.hypot(
    item.demandDeviation * Math.sqrt(item.leadTimeDays / 365),
    (item.demandRate * item.leadTimeDeviationDays) / 365,
  );
  const own = costAt(reorderPoint);
  const steady = costAt(reorderPoint - safety.safetyStock);
  const best = Math.min(
    own,
    steady,
    ...[-1.5, -1, -0.6, -0.3, 0.3, 0.6, 1, 1.5].map((offset) => costAt(reorderPoint + offset * deviation)),
  );
  return {
    excess: own / best - 1,
    steadyExcess: steady / best - 1,
    estimateError: safety.expectedCost / own - 1,
  };
}
