import type { ReactNode } from "react";
import { periodName } from "../../engine/input/index.ts";
import { daysApart } from "../../engine/uncertainty/index.ts";
import { money, quantity, units } from "../ui/format.ts";
import { PlanBadge } from "../ui/PolicyBadge.tsx";
import type { LiveDecision } from "./use-live-decision.ts";

/** On a phone the form fills the screen, so the answer's gist stays at the top while one types. */
export function AnswerBar({ decided, problems }: LiveDecision): ReactNode {
  if (!decided) return null;
  const { lotSize, totalCost, safety } = decided.decision;
  const cycleDays = daysApart(decided.decision);
  const period = periodName(decided.parameters);
  return (
    <a className="answer-bar" href="#answer">
      {problems.length > 0 ? (
        <b className="invalid">Mend the marked field to see the answer</b>
      ) : (
        <>
          <PlanBadge plan={decided.decision} />
          <b>
            {cycleDays !== null && `Lot ${units(lotSize)} · ${quantity(cycleDays)} days · `}
            {money(safety?.expectedCost ?? totalCost)} a {period}
          </b>
        </>
      )}
    </a>
  );
}
