import { hasStopped } from "../../engine/input/index.ts";
import { safetyStockOf } from "../../engine/uncertainty/index.ts";
import type { OpenedFragment } from "../generated/graphql.ts";
import { counted, percent, quantity, units } from "../ui/format.ts";

/** One sentence on why the safety stock is what it is. */
export function whySafetyStock({ parameters, decision }: OpenedFragment): string | null {
  const { safety, reorderPoint } = decision;
  const {
    demandRate,
    demandDeviation,
    demandProfile,
    leadTimeDays,
    leadTimeDeviationDays,
    daysPerPeriod,
    serviceLevel,
  } = parameters;
  if (reorderPoint === null || hasStopped(parameters)) return null;
  if ((demandDeviation ?? leadTimeDeviationDays) === null)
    return "It has no safety stock, since it has no deviation.";
  if (!safety) return "It has no safety stock, since it has neither a service level nor shortage costs.";
  if (leadTimeDays === 0) return "It needs no safety stock for its sales, since it has no lead time.";

  const lead = leadTimeDays / daysPerPeriod;
  const spread = Math.hypot(
    (demandDeviation ?? 0) * Math.sqrt(lead),
    (demandRate * (leadTimeDeviationDays ?? 0)) / daysPerPeriod,
  );
  const aim =
    safety.basis === "SERVICE_LEVEL"
      ? `stock must last in ${percent(serviceLevel ?? safety.serviceLevel)} of lead times`
      : "that much balances the cost of holding against that of running short";
  const stock = safetyStockOf(decision) ?? 0;
  const size = stock < 0 ? `${units(-stock)} units below zero` : `${units(stock)} units`;
  return (
    `Its safety stock is ${size}${demandProfile ? " in an average month" : ""}, because a lead time of ${counted(leadTimeDays, "day")} ` +
    `sells ${quantity(demandRate * lead)}, give or take ${quantity(spread)}, and ${aim}.`
  );
}
