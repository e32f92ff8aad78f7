import type { ReactNode } from "react";
import type { OpenedFragment } from "../generated/graphql.ts";
import { Action } from "../ui/Action.tsx";
import { approve, canApprove } from "./actions.ts";

interface Props {
  scenario: OpenedFragment;
  version: number;
  children: ReactNode;
}

/** Nothing, where the version cannot be approved. */
export function Approve({ scenario, version, children }: Props): ReactNode {
  if (!canApprove(scenario, version)) return null;
  const question = `Make version ${version} the plan of record? It stays so until another is approved.`;
  return (
    <Action run={() => approve(scenario.id, version)} ask={question}>
      {children}
    </Action>
  );
}
