import type { AnswerFragment } from "../generated/graphql.ts";

/** Steady demand would plan a shortage, but the reorder point leaves stock on the shelf. */
export function isShortageRuledOut({ policy, safety }: AnswerFragment): boolean {
  return policy === "PARTIAL_BACKORDERING" && safety !== null && safety.netStockAtStart >= 0;
}

/** The API's figure also counts the backlog that is no longer planned, which is no stock. */
export function safetyStockOf(decision: AnswerFragment): number {
  return (
    (isShortageRuledOut(decision) ? decision.safety?.netStockAtStart : decision.safety?.safetyStock) ?? 0
  );
}
