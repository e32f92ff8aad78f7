import type { ReactNode } from "react";
import type { OpenedFragment } from "../generated/graphql.ts";
import { Approve } from "../record/Approve.tsx";

interface Props {
  scenario: OpenedFragment;
  version: number;
  children: ReactNode;
}

/** Nothing, for a what-if copy. */
export function ApproveScenario({ scenario, version, children }: Props): ReactNode {
  if (scenario.whatIf) return null;
  const question = `Make version ${version} the plan of record? It stays so until another is approved.`;
  return (
    <Approve kind="scenario" record={scenario} version={version} ask={question}>
      {children}
    </Approve>
  );
}
