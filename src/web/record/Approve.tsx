import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import { Action } from "../ui/Action.tsx";
import { canApprove, type RecordProps } from "./record.ts";

interface Props extends RecordProps {
  version: number;
  ask: string;
  children: ReactNode;
}

/** Nothing, where the version cannot be approved, or is so already. */
export function Approve({ kind, record, version, ask, children }: Props): ReactNode {
  if (!canApprove(record) || record.approvedRevision?.version === version) return null;
  return (
    <Action run={() => perform(`${kind}Approve`, { id: record.id, version })} ask={ask}>
      {children}
    </Action>
  );
}
