import type { ReactNode } from "react";
import { Link } from "wouter";
import { canSave, type Team } from "../api/session.ts";
import type { ChangeAction, RecordedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { ChangeList } from "../scenario/ChangeList.tsx";
import { counted, money, when } from "../ui/format.ts";
import { PolicyChanges } from "./EffectView.tsx";
import { UndoButton } from "./UndoButton.tsx";

export const RecordedFields = graphql(`
  fragment Recorded on ChangeSet {
    id
    action
    message
    createdAt
    scenarioCount
    machineCount
    wasUndone
    roleToUndo
    author {
      id
      name
    }
    effect {
      ...Effect
    }
    entries(first: 3) {
      nodes {
        step
        changedSales
        version
        approvedBefore
        approvedAfter
        scenario {
          id
          name
          archivedAt
        }
        machine {
          id
          name
        }
        machineRevision {
          changes {
            field
            before
            after
          }
        }
        revision {
          changes {
            field
            before
            after
          }
        }
      }
      pageInfo {
        hasNextPage
      }
    }
  }
`);

const DEEDS: Record<ChangeAction, string> = {
  SAVE: "saved",
  IMPORT: "imported",
  EDIT: "edited",
  APPROVE: "approved",
  WITHDRAW: "withdrew the approval of",
  ARCHIVE: "archived",
  UNARCHIVE: "unarchived",
  UNDO: "undid a change to",
};

type Entry = RecordedFragment["entries"]["nodes"][number];

function stepOf({ step, changedSales, version, approvedBefore, approvedAfter }: Entry): string {
  if (step === "EDIT") return changedSales ? "its sales" : "its stock";
  if (step === "SAVE") return version === 1 ? "new" : `version ${version}`;
  if (step === "WITHDRAW") return `version ${approvedBefore ?? ""} is no longer approved`;
  if (step !== "APPROVE") return DEEDS[step];
  return `version ${approvedAfter ?? ""} approved${approvedBefore === null ? "" : `, in place of ${approvedBefore}`}`;
}

export function ChangeSetCard({ team, changeSet }: { team: Team; changeSet: RecordedFragment }): ReactNode {
  const { id, action, author, createdAt, message, scenarioCount, effect, entries, wasUndone, roleToUndo } =
    changeSet;
  const title = `${author.name} ${DEEDS[action]} ${changeSet.machineCount > 0 ? counted(changeSet.machineCount, "machine") : counted(scenarioCount, "scenario")}`;
  const isArchived = entries.nodes.every(({ scenario }) => scenario?.archivedAt);
  const subject = roleToUndo === "OWNER" ? "Approved cost" : "Cost";
  return (
    <article className="card change" aria-label={title}>
      <div className="lines">
        <h2>
          {title} {wasUndone && <span className="tag">undone</span>}
        </h2>
        <p className="muted">{when(createdAt)}</p>
        {message && <p className="prose">{message}</p>}
        {effect && effect.expectedAnnualCostBefore !== effect.expectedAnnualCostAfter && (
          <p>
            {subject} a year: <span className="muted">{money(effect.expectedAnnualCostBefore)}</span> →{" "}
            <b>{money(effect.expectedAnnualCostAfter)}</b>
          </p>
        )}
        {effect && <PolicyChanges effect={effect} />}
      </div>
      <div className="lines entries">
        {entries.nodes.map((entry, index) => (
          <div key={index}>
            {entry.scenario && (
              <Link href={`/scenarios/${entry.scenario.id}/history`}>{entry.scenario.name}</Link>
            )}
            {entry.machine && (
              <Link href={`/machines/${entry.machine.id}/history`}>{entry.machine.name}</Link>
            )}{" "}
            <span className="muted">{stepOf(entry)}</span>
            <ChangeList changes={(entry.revision ?? entry.machineRevision)?.changes ?? []} />
          </div>
        ))}
        {entries.pageInfo.hasNextPage && (
          <Link href={`/teams/${team.id}?changeSet=${id}${isArchived ? "&show=archived" : ""}`}>
            Show them all in the library
          </Link>
        )}
      </div>
      <div>
        {(roleToUndo === "OWNER" ? team.viewerRole === "OWNER" : canSave(team)) && (
          <UndoButton id={id} ofApprovals={roleToUndo === "OWNER"} />
        )}
      </div>
    </article>
  );
}
