import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import { graphql } from "../generated/index.ts";

const Holding = graphql(`
  query Holding($teamId: ID!, $scenarioId: ID!) {
    team(id: $teamId) {
      machines(first: 5, scenarioId: $scenarioId) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

/** Warns that a scenario's own plan is not the one to run, where it shares a machine. */
export function OnMachines(keys: { teamId: string; scenarioId: string }): ReactNode {
  return useStored(Holding, keys).data?.team?.machines.nodes.map(({ id, name }) => (
    <p key={id} className="notice">
      This is the item&apos;s plan alone. It shares the machine <Link href={`/machines/${id}`}>{name}</Link>,
      whose next runs have the lots that fit there.
    </p>
  ));
}
