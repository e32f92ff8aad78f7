import { useMemo, useState } from "react";
import { useCalculation } from "../api/hooks.ts";
import { problemsOf, type Problem } from "../api/request.ts";
import type { AnswerFragment, ParametersInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { readDraft, type Draft } from "../item/draft.ts";
import { useSettled } from "../ui/use-settled.ts";

const Decide = graphql(`
  query Decide($parameters: ParametersInput!) {
    decide(parameters: $parameters) {
      ...Answer
    }
  }
`);

export interface Decided {
  parameters: ParametersInput;
  decision: AnswerFragment;
}

export interface LiveDecision {
  /** The last answer, which stays up while the draft has problems. */
  decided: Decided | null;
  problems: Problem[];
}

export function useLiveDecision(draft: Draft): LiveDecision {
  const settled = useSettled(draft);
  const { parameters, problems } = useMemo(() => readDraft(settled), [settled]);
  const { data, error, isPlaceholderData } = useCalculation(Decide, parameters && { parameters });
  const [decided, setDecided] = useState<Decided | null>(null);
  if (
    parameters &&
    data &&
    !isPlaceholderData &&
    (decided?.decision !== data.decide || decided.parameters !== parameters)
  ) {
    setDecided({ parameters, decision: data.decide });
  }
  return { decided, problems: [...problems, ...problemsOf(error)] };
}
