import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import { canSave } from "../api/session.ts";
import type { OpenedMachineFragment as Machine } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { canEdit } from "../record/record.ts";
import { RecordPage } from "../record/RecordPage.tsx";
import { Action } from "../ui/Action.tsx";
import { precise, when } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { NavLink } from "../ui/NavLink.tsx";
import { NotFound } from "../ui/Page.tsx";
import { useAddress } from "../ui/use-address.ts";
import { ApproveMachine, MachineHistory } from "./MachineHistory.tsx";
import { MachineEditor } from "./MachineEditor.tsx";
import { NextRunsView } from "./NextRunsView.tsx";
import { ScheduleView } from "./ScheduleView.tsx";

export const OpenedMachineFields = graphql(`
  fragment OpenedMachine on Machine {
    id
    name
    version
    hoursPerDay
    maxRunsPerItem
    archivedAt
    approvedAt
    hasChangesToApprove
    isOutdated
    team {
      id
      viewerRole
    }
    approvedBy {
      name
    }
    approvedRevision {
      version
    }
    items {
      scenarioId
      name
      version
      hasChanged
      whatIf
      scenario {
        archivedAt
      }
    }
  }
`);

const OpenMachine = graphql(`
  query OpenMachine($id: ID!) {
    machine(id: $id) {
      ...OpenedMachine
    }
  }
`);

const SavedSchedule = graphql(`
  query SavedSchedule($id: ID!, $version: Int!) {
    machine(id: $id) {
      revision(version: $version) {
        schedule {
          ...Planned
        }
      }
    }
  }
`);

const SavedRuns = graphql(`
  query SavedRuns($id: ID!) {
    machine(id: $id) {
      nextRuns {
        obstacle
        plan {
          ...Next
        }
      }
    }
  }
`);

export function MachinePage({ id, view }: { id: string; view: string | undefined }): ReactNode {
  return (
    <Loaded query={useStored(OpenMachine, { id })}>
      {({ machine }) => (machine ? <Opened machine={machine} view={view} /> : <NotFound what="machine" />)}
    </Loaded>
  );
}

function Opened({ machine, view }: { machine: Machine; view: string | undefined }): ReactNode {
  const { id, version, hoursPerDay, team, archivedAt } = machine;
  const base = `/machines/${id}`;
  const mayEdit = canEdit(machine);
  const changed = machine.items.filter(({ hasChanged }) => hasChanged);
  const trials = machine.items.filter(({ whatIf }) => whatIf).map((item) => item.name);
  const shown = Math.trunc(Number(useAddress().address.get("version"))) || version;

  return (
    <RecordPage
      kind="machine"
      record={machine}
      summary={`Version ${version}, at ${precise(hoursPerDay)} hours a day.`}
      approveButton={
        machine.hasChangesToApprove &&
        shown === version && (
          <ApproveMachine machine={machine} revision={machine}>
            Approve version {version}
          </ApproveMachine>
        )
      }
      askToArchive="This machine has an approved schedule. Archive it?"
    >
      {archivedAt && <p className="notice warning">Archived on {when(archivedAt)}. It is closed to edits.</p>}
      {trials.length > 0 && (
        <p className="notice">
          This schedule plans with a what-if copy, so it must not be the plan of record: {trials.join(", ")}.
          Count that in or replace it, and plan again.
        </p>
      )}
      {changed.length > 0 && (
        <div className="notice warning row" role="status">
          Changed since this schedule was made:
          {changed.map(({ scenarioId, name: item, scenario }) => (
            <Link key={scenarioId} href={`/scenarios/${scenarioId}/history`}>
              {item}
              {scenario.archivedAt && " (archived)"}
            </Link>
          ))}
          {mayEdit &&
            (changed.some(({ scenario }) => scenario.archivedAt) ? (
              <Link className="button" href={`${base}/edit`}>
                Edit its scenarios
              </Link>
            ) : (
              <Action run={() => perform("machineUpdate", { id, expectedVersion: version, input: {} })}>
                Plan again
              </Action>
            ))}
        </div>
      )}
      <nav className="tabs ruled" aria-label="Machine">
        <NavLink href={base}>Next runs</NavLink>
        <NavLink href={`${base}/schedule`}>Repeating schedule</NavLink>
        {mayEdit && <NavLink href={`${base}/edit`}>Edit</NavLink>}
        <NavLink href={`${base}/history`}>History</NavLink>
        <Link href={`/teams/${team.id}/activity?machine=${id}`}>Its activity</Link>
      </nav>
      {shown !== version && (
        <p className="notice">
          This is the schedule of version {shown}. <Link href={`${base}/schedule`}>Show the current one</Link>
        </p>
      )}
      {view === "history" ? (
        <MachineHistory machine={machine} />
      ) : view === "edit" && canSave(team) ? (
        <MachineEditor machine={machine} />
      ) : view === "schedule" || shown !== version ? (
        <Saved id={id} version={shown} />
      ) : (
        <Next {...machine} />
      )}
    </RecordPage>
  );
}

function Next({ id, name, version }: Machine): ReactNode {
  return (
    <Loaded query={useStored(SavedRuns, { id })}>
      {({ machine }) =>
        machine?.nextRuns.plan ? (
          <NextRunsView plan={machine.nextRuns.plan} name={name} />
        ) : (
          <>
            <p className="notice">{machine?.nextRuns.obstacle}</p>
            <Saved id={id} version={version} />
          </>
        )
      }
    </Loaded>
  );
}

function Saved({ id, version }: { id: string; version: number }): ReactNode {
  return (
    <Loaded query={useStored(SavedSchedule, { id, version })}>
      {({ machine }) =>
        machine?.revision ? (
          <ScheduleView schedule={machine.revision.schedule} />
        ) : (
          <p className="card empty">There is no such version.</p>
        )
      }
    </Loaded>
  );
}
