import type { ReactNode } from "react";
import type { OpenedFragment } from "../generated/graphql.ts";
import { Approve } from "../record/Approve.tsx";

interface Props {
  scenario: OpenedFragment;
  version: number;
  isOutdated?: boolean;
  children: ReactNode;
}

/** Nothing, for a what-if copy. */
export function ApproveScenario({
  scenario,
  version,
  isOutdated = scenario.isOutdated,
  children,
}: Props): ReactNode {
  if (scenario.whatIf) return null;
  const warning = isOutdated
    ? " An earlier release worked it out, and its reorder point or yearly cost is wrong."
    : "";
  const question = `Make version ${version} the plan of record? It stays so until another is approved.${warning}`;
  return (
    <Approve kind="scenario" record={scenario} version={version} ask={question}>
      {children}
    </Approve>
  );
}
