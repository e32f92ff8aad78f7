import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import { useStored } from "../api/hooks.ts";
import { RevisionCard } from "../changes/RevisionCard.tsx";
import type { OpenedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";
import { money, quantity } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { canEdit, revert } from "./actions.ts";
import { Approve } from "./Approve.tsx";

const Revisions = graphql(`
  query Revisions($id: ID!, $after: String) {
    scenario(id: $id) {
      revisions(first: 25, after: $after) {
        nodes {
          id
          version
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
          decision {
            policy
            lotSize
            totalCost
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
  const after = useSearchParams()[0].get("after");
  const path = `/scenarios/${scenario.id}/history`;
  return (
    <Loaded query={useStored(Revisions, { id: scenario.id, after })}>
      {(data) => {
        const { nodes = [], pageInfo } = data.scenario?.revisions ?? {};
        return (
          <>
            {nodes.map(({ id, version, decision, ...revision }) => (
              <RevisionCard
                key={id}
                revision={{ version, ...revision }}
                approvedVersion={scenario.approvedRevision?.version}
                result={
                  <>
                    <PolicyBadge policy={decision.policy} />
                    <span className="muted">
                      lot {quantity(decision.lotSize)}, cost {money(decision.totalCost)}
                    </span>
                  </>
                }
              >
                {version < scenario.version && (
                  <Link className="button" href={`/compare?items=${scenario.id}@${version},${scenario.id}`}>
                    Compare with current
                  </Link>
                )}
                {version < scenario.version && canEdit(scenario) && (
                  <Action run={() => revert(scenario, version)}>Revert to this</Action>
                )}
                <Approve scenario={scenario} version={version}>
                  Approve
                </Approve>
              </RevisionCard>
            ))}
            <div className="row">
              {after !== null && (
                <Link className="button" href={path}>
                  Newest versions
                </Link>
              )}
              {pageInfo?.hasNextPage && (
                <Link className="button" href={`${path}?after=${pageInfo.endCursor ?? ""}`}>
                  Older versions
                </Link>
              )}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}
