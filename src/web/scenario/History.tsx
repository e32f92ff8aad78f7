import type { ReactNode } from "react";
import { Link } from "wouter";
import { hasStopped } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import type { OpenedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { RevisionCard } from "../record/RevisionCard.tsx";
import { money, STOPPED, units } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Pager } from "../ui/Pager.tsx";
import { PlanBadge } from "../ui/PolicyBadge.tsx";
import { useAddress } from "../ui/use-address.ts";
import { ApproveScenario } from "./ApproveScenario.tsx";

const Revisions = graphql(`
  query Revisions($id: ID!, $after: String) {
    scenario(id: $id) {
      revisions(first: 25, after: $after) {
        nodes {
          id
          version
          isOutdated
          message
          createdAt
          author {
            name
          }
          changes {
            field
            before
            after
          }
          parameters {
            demandRate
            daysPerPeriod
            daysPerYear
          }
          decision {
            policy
            lotSize
            expectedAnnualCost
            safety {
              netStockAtStart
            }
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

export function History({ scenario }: { scenario: OpenedFragment }): ReactNode {
  const history = useStored(Revisions, { id: scenario.id, after: useAddress().address.get("after") });
  const { nodes = [], pageInfo } = history.data?.scenario?.revisions ?? {};
  return (
    <>
      <Loaded query={history}>
        {() =>
          nodes.map(({ id, version, isOutdated, parameters, decision, ...revision }) => (
            <RevisionCard
              key={id}
              kind="scenario"
              record={scenario}
              revision={{ version, ...revision }}
              result={
                hasStopped(parameters) ? (
                  <span className="muted">{STOPPED}</span>
                ) : (
                  <>
                    <PlanBadge plan={decision} />
                    <span className="muted">
                      lot {units(decision.lotSize)}, cost {money(decision.expectedAnnualCost)} a year
                    </span>
                    {isOutdated && <span className="tag pending">wrong reorder point or yearly cost</span>}
                  </>
                )
              }
              link={
                version < scenario.version && (
                  <Link className="button" href={`/compare?items=${scenario.id}@${version},${scenario.id}`}>
                    Compare with current
                  </Link>
                )
              }
              approveButton={
                <ApproveScenario scenario={scenario} version={version} isOutdated={isOutdated}>
                  Approve
                </ApproveScenario>
              }
            />
          ))
        }
      </Loaded>
      <Pager pageInfo={pageInfo} />
    </>
  );
}
