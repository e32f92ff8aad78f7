import type { ReactNode } from "react";
import { useStored } from "../api/hooks.ts";
import type { Policy, ScenarioFilter } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { counted, money, POLICY_NAMES } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";

// A query of its own: it reads the whole team, and must not hold up the page.
const Totals = graphql(`
  query Totals($teamId: ID!, $filter: ScenarioFilter) {
    team(id: $teamId) {
      summary(filter: $filter) {
        policy
        scenarioCount
        totalCost
      }
    }
  }
`);

export function Summary(variables: { teamId: string; filter: ScenarioFilter }): ReactNode {
  const summary = useStored(Totals, variables).data?.team?.summary;
  return (
    <dl className="thirds summary">
      {(Object.keys(POLICY_NAMES) as Policy[]).map((policy) => {
        const { scenarioCount = 0, totalCost = 0 } = summary?.find((row) => row.policy === policy) ?? {};
        return (
          <div key={policy} className="card">
            <dt>
              <PolicyBadge policy={policy} />
            </dt>
            <dd className="figure">{summary ? counted(scenarioCount, "scenario") : "…"}</dd>
            <dd className="muted">{summary ? `costing ${money(totalCost)} a period` : "…"}</dd>
          </div>
        );
      })}
    </dl>
  );
}
