import type { ReactNode } from "react";
import type { Problem } from "../api/request.ts";
import { inPlainWords, labelOf } from "../item/fields.ts";
import { DecisionView } from "./DecisionView.tsx";
import type { LiveDecision } from "./use-live-decision.ts";

/** The field may be out of sight, so the message must name it. */
function described({ field, message }: Problem): string {
  const [label, text] = [labelOf(field?.at(-1) ?? ""), inPlainWords(message)];
  return text.includes(label) ? text : `${label}: ${text}`;
}

export function LiveDecisionView({ decided, problems }: LiveDecision): ReactNode {
  const [problem] = problems;
  return (
    <div className="stack">
      {problem && (
        <p className="notice error" role="status">
          {described(problem)} {decided && "The answer below is for your last valid numbers."}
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
