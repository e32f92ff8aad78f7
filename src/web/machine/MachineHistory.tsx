import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import type { OpenedMachineFragment as Machine } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Approve } from "../record/Approve.tsx";
import { RevisionCard } from "../record/RevisionCard.tsx";
import { counted, money } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Pager } from "../ui/Pager.tsx";
import { useAddress } from "../ui/use-address.ts";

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
              kind="machine"
              record={machine}
              revision={revision}
              result={
                <span className="muted">
                  {counted(itemCount, "item")}, at {money(annualCost)} a year
                </span>
              }
              link={
                <Link className="button" href={`/machines/${machine.id}?version=${revision.version}`}>
                  Show its schedule
                </Link>
              }
              approveButton={
                <ApproveMachine machine={machine} revision={revision}>
                  Approve
                </ApproveMachine>
              }
            />
          ))
        }
      </Loaded>
      <Pager pageInfo={pageInfo} />
    </>
  );
}

/** Nothing, where the version plans with a what-if copy. */
export function ApproveMachine({
  machine,
  revision: { version, isOutdated, items },
  children,
}: {
  machine: Machine;
  revision: { version: number; isOutdated: boolean; items: { whatIf: boolean }[] };
  children: ReactNode;
}): ReactNode {
  if (items.some(({ whatIf }) => whatIf)) return null;
  const warning = isOutdated ? " Some of its items have changed since." : "";
  const question = `Make the schedule of version ${version} the plan of record?${warning}`;
  return (
    <Approve kind="machine" record={machine} version={version} ask={question}>
      {children}
    </Approve>
  );
}
