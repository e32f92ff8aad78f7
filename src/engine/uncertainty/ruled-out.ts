// With safety stock, a run can start while there is stock on the shelf, though the policy plans a shortage.
import type { Policy } from "../cycle/index.ts";

interface Plan<Safety> {
  policy: Policy;
  safety: Safety | null;
}

export function isShortageRuledOut({ policy, safety }: Plan<{ netStockAtStart: number }>): boolean {
  return policy === "PARTIAL_BACKORDERING" && safety !== null && safety.netStockAtStart >= 0;
}

/** `safetyStock` also counts the backlog that is no longer planned, which is no stock. */
export function safetyStockOf(plan: Plan<{ netStockAtStart: number; safetyStock: number }>): number | null {
  return (isShortageRuledOut(plan) ? plan.safety?.netStockAtStart : plan.safety?.safetyStock) ?? null;
}
