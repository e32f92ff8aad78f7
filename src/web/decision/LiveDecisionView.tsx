import type { ReactNode } from "react";
import { inPlainWords } from "../item/fields.ts";
import { DecisionView } from "./DecisionView.tsx";
import type { LiveDecision } from "./use-live-decision.ts";

export function LiveDecisionView({ decided, problems }: LiveDecision): ReactNode {
  const [problem] = problems;
  return (
    <div className="stack">
      {problem && (
        <p className="notice error" role="status">
          {inPlainWords(problem.message)} {decided && "The answer below is for your last valid numbers."}
        </p>
      )}
      {decided ? (
        <DecisionView {...decided} />
      ) : (
        !problem && (
          <p className="empty" role="status">
            Calculating…
          </p>
        )
      )}
    </div>
  );
}
