import { freePlan } from "./best-plan.ts";
import { counted, figure } from "./format.ts";
import { modelOf } from "./model.ts";
import type { Plan } from "./plans.ts";
import type { Optimum, Parameters, Policy } from "./types.ts";

const DOING: Record<Policy, string> = {
  MEET_ALL_DEMAND: "meeting all demand",
  PARTIAL_BACKORDERING: "backordering",
  LOSE_ALL_SALES: "losing all sales",
};

/** Two or three sentences: what to do, why, and how it compares or what the lot limits cost. */
export function explain(parameters: Parameters, optimum: Optimum): string {
  const model = modelOf(parameters);
  const advice = whatToDo(parameters, optimum);
  const rival = nextBest(optimum);
  if (model.lots === null) return `${advice} ${why(parameters, optimum)}${rival}`;

  const free = freePlan(model, parameters.beta ?? 0);
  return free.lotSize === optimum.lotSize
    ? `${advice} ${why(parameters, optimum)} The lot limits cost nothing.`
    : `${advice} ${priceOfLimits(parameters, optimum, free)}${rival}`;
}

function whatToDo({ productionRate }: Parameters, optimum: Optimum): string {
  const cost = `at a cost of ${figure(optimum.totalCost)} per period`;
  if (optimum.cycleDays === null) return `Do not stock this item: lose all sales, ${cost}.`;

  const verb = productionRate === null ? "Order" : "Make";
  const service =
    optimum.policy === "MEET_ALL_DEMAND"
      ? "meet all demand from stock"
      : `serve ${figure(100 * optimum.fillRate)}% of demand from stock, backordering for those who wait`;
  const lot = counted(optimum.lotSize, "unit");
  return `${verb} ${lot} every ${counted(optimum.cycleDays, "day")} and ${service}, ${cost}.`;
}

function why({ beta }: Parameters, { policy, thresholds }: Optimum): string {
  if (beta === null) return "No shortage costs were given, so running out is not an option.";
  if (thresholds === null)
    return "Every customer waits, so some backlog is cheaper than the stock to prevent it.";

  const backorders = policy === "PARTIAL_BACKORDERING";
  if (thresholds.criticalBeta === null || thresholds.criticalBeta < 0) {
    return `At these costs, running short and backordering ${backorders ? "pays" : "does not pay"} whatever β is.`;
  }
  const share = `the share of customers who wait (β = ${figure(beta)})`;
  const critical = `the critical value ${figure(thresholds.criticalBeta)}`;
  return backorders
    ? `Backordering pays because ${share} is above ${critical}.`
    : `Backordering does not pay because ${share} is not above ${critical}.`;
}

function nextBest({ alternatives }: Optimum): string {
  const rival = alternatives[1];
  return rival ? ` The next best policy, ${DOING[rival.policy]}, would cost ${figure(rival.totalCost)}.` : "";
}

function priceOfLimits(parameters: Parameters, optimum: Optimum, free: Plan): string {
  const price = figure(Math.max(0, optimum.totalCost - free.totalCost));
  const policy = free.policy === optimum.policy ? "" : `, ${DOING[free.policy]}`;
  return (
    `${bindingLimit(parameters, free.lotSize)} adds ${price} per period: ` +
    `without lot limits the best lot would be ${counted(free.lotSize, "unit")}${policy}.`
  );
}

function bindingLimit({ minLotSize, maxLotSize, lotMultiple }: Parameters, freeLot: number): string {
  const packs = lotMultiple === null ? "" : `, in multiples of ${lotMultiple},`;
  if (minLotSize !== null && freeLot < minLotSize) return `The minimum lot size of ${minLotSize}${packs}`;
  if (maxLotSize !== null && freeLot > maxLotSize) return `The maximum lot size of ${maxLotSize}${packs}`;
  return `The lot multiple of ${String(lotMultiple)}`;
}
