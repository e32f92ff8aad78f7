// With safety stock, a run can start while there is stock on the shelf, though the policy plans a shortage.
import type { Optimum, Policy } from "../cycle/index.ts";

export interface SafePlan<Safety = { netStockAtStart: number }> {
  policy: Policy;
  safety: Safety | null;
}

export function isShortageRuledOut({ policy, safety }: SafePlan): boolean {
  return policy === "PARTIAL_BACKORDERING" && safety !== null && safety.netStockAtStart >= 0;
}

/** `safetyStock` also counts the backlog that is no longer planned, which is no stock. */
export function safetyStockOf(
  plan: SafePlan<{ netStockAtStart: number; safetyStock: number }>,
): number | null {
  return (isShortageRuledOut(plan) ? plan.safety?.netStockAtStart : plan.safety?.safetyStock) ?? null;
}

/** Without the shortage no sale is lost, so a lot is used up sooner. */
export function daysApart(
  plan: SafePlan & Pick<Optimum, "lotSize" | "cycleDays" | "cycleTime" | "lostSalesRate">,
): number | null {
  const { lotSize, cycleDays, cycleTime, lostSalesRate } = plan;
  if (cycleDays === null || cycleTime === null || !isShortageRuledOut(plan)) return cycleDays;
  return (cycleDays * lotSize) / (lotSize + lostSalesRate * cycleTime);
}
