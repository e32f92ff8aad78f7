import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import { canSave } from "../api/session.ts";
import type { OpenedMachineFragment as Machine } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { RevisionCard } from "../changes/RevisionCard.tsx";
import { Action } from "../ui/Action.tsx";
import { counted, money } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Pager } from "../ui/Pager.tsx";
import { useAddress } from "../ui/use-address.ts";
import { revert, setApproved } from "./actions.ts";

const MachineRevisions = graphql(`
  query MachineRevisions($id: ID!, $after: String) {
    machine(id: $id) {
      revisions(first: 25, after: $after) {
        nodes {
          id
          version
          message
          createdAt
          itemCount
          annualCost
          isOutdated
          items {
            whatIf
          }
          author {
            name
          }
          changes {
            field
            before
            after
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function MachineHistory({ machine }: { machine: Machine }): ReactNode {
  const history = useStored(MachineRevisions, { id: machine.id, after: useAddress().address.get("after") });
  const { nodes = [], pageInfo } = history.data?.machine?.revisions ?? {};
  return (
    <>
      <Loaded query={history}>
        {() =>
          nodes.map(({ id, itemCount, annualCost, ...revision }) => (
            <RevisionCard
              key={id}
              revision={revision}
              approvedVersion={machine.approvedRevision?.version}
              result={
                <span className="muted">
                  {counted(itemCount, "item")}, at {money(annualCost)} a year
                </span>
              }
            >
              <Link className="button" href={`/machines/${machine.id}?version=${revision.version}`}>
                Show its schedule
              </Link>
              {revision.version < machine.version && canSave(machine.team) && !machine.archivedAt && (
                <Action run={() => revert(machine, revision.version)}>Revert to this</Action>
              )}
              <ApproveMachine machine={machine} revision={revision}>
                Approve
              </ApproveMachine>
            </RevisionCard>
          ))
        }
      </Loaded>
      <Pager pageInfo={pageInfo} />
    </>
  );
}

/** Nothing, where the version cannot be approved. */
export function ApproveMachine({
  machine,
  revision: { version, isOutdated, items },
  children,
}: {
  machine: Machine;
  revision: { version: number; isOutdated: boolean; items: { whatIf: boolean }[] };
  children: ReactNode;
}): ReactNode {
  const { id, team, archivedAt, approvedRevision } = machine;
  if (team.viewerRole !== "OWNER" || archivedAt !== null || approvedRevision?.version === version)
    return null;
  if (items.some(({ whatIf }) => whatIf)) return null;
  const warning = isOutdated ? " Some of its items have changed since." : "";
  return (
    <Action
      run={() => setApproved(id, version)}
      ask={`Make the schedule of version ${version} the plan of record?${warning}`}
    >
      {children}
    </Action>
  );
}
