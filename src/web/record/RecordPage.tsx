import type { ReactNode } from "react";
import { useLiveTeam } from "../api/live.ts";
import { perform } from "../api/perform.ts";
import { canSave } from "../api/session.ts";
import { useVisit } from "../team/current-team.ts";
import { Action } from "../ui/Action.tsx";
import { when } from "../ui/format.ts";
import { Page } from "../ui/Page.tsx";
import { canApprove, type RecordProps } from "./record.ts";

interface Props extends RecordProps {
  /** A sentence on the current version. */
  summary: string;
  approveButton: ReactNode;
  otherButton?: ReactNode;
  /** Asked before a record with an approved version is archived. */
  askToArchive: string;
  children: ReactNode;
}

/** The page of a scenario or a machine, headed by its approval and what can be done with it. */
export function RecordPage({
  kind,
  record,
  summary,
  approveButton,
  otherButton,
  askToArchive,
  children,
}: Props): ReactNode {
  const { id, name, team, archivedAt, approvedRevision, approvedBy, approvedAt } = record;
  useLiveTeam(team.id);
  useVisit(team.id);
  const actions = (
    <>
      {approveButton}
      {canApprove(record) && approvedRevision && (
        <Action
          run={() => perform(`${kind}Unapprove`, { id })}
          ask={`Withdraw the approval? The ${kind} will have no plan of record.`}
        >
          Withdraw approval
        </Action>
      )}
      {otherButton}
      {canSave(team) && (
        <Action
          run={() => perform(archivedAt ? `${kind}Unarchive` : `${kind}Archive`, { id })}
          ask={approvedRevision && !archivedAt ? askToArchive : undefined}
        >
          {archivedAt ? "Unarchive" : "Archive"}
        </Action>
      )}
    </>
  );
  const lead = (
    <span aria-live="polite">
      {summary}{" "}
      {approvedRevision && approvedAt
        ? `Version ${approvedRevision.version} was approved by ${approvedBy?.name ?? ""} on ${when(approvedAt)}.`
        : "No version is approved yet."}
    </span>
  );
  return (
    <Page title={name} lead={lead} actions={actions}>
      {children}
    </Page>
  );
}
