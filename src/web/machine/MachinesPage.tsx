import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import { useLiveTeam } from "../api/live.ts";
import type { Team } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { money, precise, when } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { Pager } from "../ui/Pager.tsx";
import { NumberCells, Table } from "../ui/Table.tsx";
import { useAddress } from "../ui/use-address.ts";

const Machines = graphql(`
  query Machines($teamId: ID!, $archived: Boolean!, $after: String) {
    team(id: $teamId) {
      machines(archived: $archived, after: $after) {
        nodes {
          id
          name
          itemCount
          hoursPerDay
          annualCost
          isOutdated
          hasChangesToApprove
          approvedAt
          updatedAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function MachinesPage({ team }: { team: Team }): ReactNode {
  useLiveTeam(team.id);
  const { address, linkTo } = useAddress();
  const archived = address.get("show") === "archived";
  const machines = useStored(Machines, { teamId: team.id, archived, after: address.get("after") });
  const { nodes = [], pageInfo } = machines.data?.team?.machines ?? {};
  const actions = (
    <Link className="button" href={linkTo({ show: archived ? "" : "archived" })}>
      {archived ? "Show those in use" : "Show archived"}
    </Link>
  );
  const lead = (
    <>
      To add one, select its scenarios in the <Link href={`/teams/${team.id}`}>library</Link> and choose Plan
      together.
    </>
  );
  return (
    <Page title={archived ? "Archived machines" : "Machines"} lead={lead} actions={actions}>
      <div className="card stack">
        <Loaded query={machines}>
          {() =>
            nodes.length === 0 ? (
              <p className="empty">There are none.</p>
            ) : (
              <Table
                label="Machines"
                headings={["Name", "State", "Items#", "Hours a day#", "Cost a year#", "Changed"]}
              >
                {nodes.map(({ id, name, itemCount, hoursPerDay, annualCost, updatedAt, ...state }) => (
                  <tr key={id}>
                    <td>
                      <Link href={`/machines/${id}`}>{name}</Link>
                    </td>
                    <td className="unbroken">
                      <span className={state.hasChangesToApprove ? "tag" : "tag approved"}>
                        {!state.hasChangesToApprove
                          ? "approved"
                          : state.approvedAt
                            ? "has changes to approve"
                            : "not approved"}
                      </span>{" "}
                      {state.isOutdated && <span className="tag">an item has changed</span>}
                    </td>
                    <NumberCells texts={[itemCount, precise(hoursPerDay), money(annualCost)]} />
                    <td className="muted">{when(updatedAt)}</td>
                  </tr>
                ))}
              </Table>
            )
          }
        </Loaded>
        <Pager pageInfo={pageInfo} />
      </div>
    </Page>
  );
}
