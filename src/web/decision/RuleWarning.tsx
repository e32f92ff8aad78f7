import type { ReactNode } from "react";
import { isShortageRuledOut } from "../../engine/uncertainty/index.ts";
import type { AnswerFragment, Procedure } from "../generated/graphql.ts";
import { money, POLICY_NAMES } from "../ui/format.ts";

const RULE_NAMES: Record<Procedure, string> = {
  PENTICO_2009: "Pentico’s rule of 2009",
  ZHANG: "Zhang’s rule",
  SIGN: "The Sign rule",
  CORRECTED_P: "The corrected P rule",
  PENTICO_2011: "Pentico’s rule of 2011",
  MODIFIED_SIGN: "The modified Sign rule",
  MODIFIED_P: "The modified P rule",
};

export function RuleWarning({ decision, period }: { decision: AnswerFragment; period: string }): ReactNode {
  // It would win by a shortage that it does not plan.
  if (isShortageRuledOut(decision)) return null;
  const mistakes = decision.procedures
    .filter(({ optimal }) => !optimal)
    .map(
      ({ procedure, policy, excessCost }) =>
        `${RULE_NAMES[procedure]} would ${POLICY_NAMES[policy].toLowerCase()}, at ${money(excessCost)} a ${period} more.`,
    );
  return (
    mistakes.length > 0 && (
      <p className="notice">
        <b>This plan beats a published rule.</b> {mistakes.join(" ")}
        {decision.safety && " That takes demand as steady."}
      </p>
    )
  );
}
