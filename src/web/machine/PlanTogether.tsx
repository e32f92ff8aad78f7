import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { MAX_ITEMS } from "../../engine/machine/index.ts";
import { request } from "../api/request.ts";
import type { RevisionChoice, ScenarioFilter } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";

const Selected = graphql(`
  query Selected($teamId: ID!, $filter: ScenarioFilter, $revision: RevisionChoice!, $first: Int!) {
    team(id: $teamId) {
      scenarios(first: $first, filter: $filter, revision: $revision) {
        nodes {
          id
        }
        pageInfo {
          hasNextPage
        }
      }
    }
  }
`);

/** Takes the library's selection to the page that plans it on one machine. */
export function PlanTogether({
  teamId,
  filter,
  revision,
}: {
  teamId: string;
  filter: ScenarioFilter;
  revision: RevisionChoice;
}): ReactNode {
  const [, navigate] = useLocation();
  async function open(): Promise<void> {
    const { team } = await request(Selected, { teamId, filter, revision, first: MAX_ITEMS });
    const { nodes = [], pageInfo } = team?.scenarios ?? {};
    if (pageInfo?.hasNextPage)
      throw new Error(`One machine takes at most ${MAX_ITEMS} scenarios. Select fewer.`);
    navigate(`/teams/${teamId}/plan?items=${nodes.map(({ id }) => id).join()}`);
  }
  return <Action run={open}>Plan together</Action>;
}
