import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { MAX_ITEMS } from "../../engine/machine/index.ts";
import { request } from "../api/request.ts";
import type { ScenarioFilter } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";

const Selected = graphql(`
  query Selected($teamId: ID!, $filter: ScenarioFilter, $first: Int!) {
    team(id: $teamId) {
      scenarios(first: $first, filter: $filter) {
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
export function PlanTogether({ teamId, filter }: { teamId: string; filter: ScenarioFilter }): ReactNode {
  const [, navigate] = useLocation();
  async function open(): Promise<void> {
    const { team } = await request(Selected, { teamId, filter, first: MAX_ITEMS });
    const { nodes = [], pageInfo } = team?.scenarios ?? {};
    if (pageInfo?.hasNextPage)
      throw new Error(`One machine takes at most ${MAX_ITEMS} scenarios. Select fewer.`);
    navigate(`/teams/${teamId}/plan?items=${nodes.map(({ id }) => id).join()}`);
  }
  return <Action run={open}>Plan together</Action>;
}
