import { type Candidate, freeCandidate, modelOf, type Optimum, type Policy } from "../cycle/index.ts";
import { explainSafety } from "../uncertainty/index.ts";
import { explainYear, hasStopped, type Parameters, perPeriod } from "../input/index.ts";
import { amount, counted, figure } from "../support/index.ts";

const DOING: Record<Policy, string> = {
  MEET_ALL_DEMAND: "meeting all demand",
  PARTIAL_BACKORDERING: "backordering",
  LOSE_ALL_SALES: "losing all sales",
};

/**
 * A few sentences: what to do, why, how it compares or what the lot limits cost, what it saves, and when to order. They are ASCII,
 * since one "β" would double the size in memory of each batch that an import saves.
 */
export function explain(parameters: Parameters, optimum: Optimum): string {
  if (hasStopped(parameters))
    return "Its demand of 0.001 a year stands for none, so do not order it. Give it a real demand if it sells again.";
  return (
    explainPlan(parameters, optimum) +
    explainSaving(parameters, optimum) +
    explainSafety(parameters, optimum) +
    explainYear(parameters)
  );
}

function explainSaving(parameters: Parameters, { annualSaving }: Optimum): string {
  const { currentLotSize } = parameters;
  if (currentLotSize === null || annualSaving === null) return "";
  const today = `the current lot of ${amount(currentLotSize)} with no shortages`;
  return annualSaving >= 0
    ? ` Against ${today}, the plan saves ${amount(annualSaving)} a year.`
    : ` The plan costs ${amount(-annualSaving)} a year more than ${today}, because ${brokenLimit(parameters, currentLotSize)}.`;
}

/** Why a lot that the limits forbid is forbidden. */
export function brokenLimit({ minLotSize, maxLotSize, lotMultiple }: Parameters, lot: number): string {
  if (minLotSize !== null && lot < minLotSize) return `that lot is below the minimum of ${minLotSize}`;
  if (maxLotSize !== null && lot > maxLotSize) return `that lot is above the maximum of ${maxLotSize}`;
  return `that lot is not a multiple of ${String(lotMultiple)}`;
}

function explainPlan(parameters: Parameters, optimum: Optimum): string {
  const model = modelOf(parameters);
  const advice = whatToDo(parameters, optimum);
  const rival = nextBest(optimum);
  const comparison = rival === null ? "" : ` The ${rival}.`;
  if (model.lots === null) return `${advice} ${why(parameters, optimum)}${comparison}`;

  const free = freeCandidate(model, parameters.beta ?? 0);
  return free.lotSize === optimum.lotSize
    ? `${advice} ${why(parameters, optimum)} The lot limits cost nothing${rival === null ? "" : `, and the ${rival}`}.`
    : `${advice} ${priceOfLimits(parameters, optimum, free)}${comparison}`;
}

function whatToDo(parameters: Parameters, optimum: Optimum): string {
  const cost = `at a cost of ${amount(optimum.totalCost)} ${perPeriod(parameters)}`;
  if (optimum.cycleDays === null) return `Do not stock this item: lose all sales, ${cost}.`;

  const verb = parameters.productionRate === null ? "Order" : "Make";
  const lot = counted(amount(optimum.lotSize), "unit");
  const cycle = counted(figure(optimum.cycleDays, 4), "day");
  return `${verb} ${lot} every ${cycle} and ${service(parameters, optimum)}, ${cost}.`;
}

function service(parameters: Parameters, { policy, fillRate, lostSalesRate }: Optimum): string {
  if (policy === "MEET_ALL_DEMAND") return "meet all demand from stock";
  const share = fillRate > 0.9999 ? "over 99.99" : figure(100 * fillRate, 4);
  const lost = `${counted(figure(lostSalesRate, 3), "sale")} ${perPeriod(parameters)}`;
  const rest = lostSalesRate > 0 ? `for those who wait and losing ${lost}` : "the rest";
  return `serve ${share}% of demand from stock, backordering ${rest}`;
}

function why({ beta, rho }: Parameters, { policy, thresholds }: Optimum): string {
  if (beta === null) return "No shortage costs were given, so running out is not an option.";
  if (thresholds === null)
    return "Every customer waits, so some backlog is cheaper than the stock to prevent it.";

  const backorders = policy === "PARTIAL_BACKORDERING";
  const { criticalBeta } = thresholds;
  if (criticalBeta === null || criticalBeta < 0 || criticalBeta > 1 / rho) {
    return `At these costs, running short and backordering ${backorders ? "pays" : "does not pay"} whatever share of customers waits.`;
  }
  const share = `the share of customers who wait (${figure(beta)})`;
  const critical = `the critical value ${figure(criticalBeta)}`;
  return backorders
    ? `Backordering pays because ${share} is above ${critical}.`
    : `Backordering does not pay because ${share} is not above ${critical}.`;
}

function nextBest({ alternatives }: Optimum): string | null {
  const rival = alternatives[1];
  return rival ? `next best policy, ${DOING[rival.policy]}, would cost ${amount(rival.totalCost)}` : null;
}

function priceOfLimits(parameters: Parameters, optimum: Optimum, free: Candidate): string {
  const extra = optimum.totalCost - free.totalCost;
  const price =
    extra < 1e-6 * free.totalCost ? "next to nothing" : `${amount(extra)} ${perPeriod(parameters)}`;
  const policy = free.policy === optimum.policy ? "" : `, ${DOING[free.policy]}`;
  return (
    `${bindingLimit(parameters, free.lotSize)} adds ${price}: ` +
    `without lot limits the best lot would be ${counted(amount(free.lotSize), "unit")}${policy}.`
  );
}

function bindingLimit({ minLotSize, maxLotSize, lotMultiple }: Parameters, freeLot: number): string {
  const packs = lotMultiple === null ? "" : `, in multiples of ${lotMultiple},`;
  if (minLotSize !== null && freeLot < minLotSize) return `The minimum lot size of ${minLotSize}${packs}`;
  if (maxLotSize !== null && freeLot > maxLotSize) return `The maximum lot size of ${maxLotSize}${packs}`;
  return `The lot multiple of ${String(lotMultiple)}`;
}
