import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { dateInWords } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import { useLiveTeam } from "../api/live.ts";
import { canSave, type Team } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { toggled } from "../library/view.ts";
import { Field, Select } from "../ui/Field.tsx";
import { precise, STATUS_NAMES } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { Pager } from "../ui/Pager.tsx";
import { useAddress } from "../ui/use-address.ts";
import { useSettled } from "../ui/use-settled.ts";
import { Gaps } from "./Gaps.tsx";
import { OrderTable } from "./OrderTable.tsx";
import { OrderToolbar } from "./OrderToolbar.tsx";
import { OldStock } from "./Status.tsx";
import { Suppliers } from "./Suppliers.tsx";
import { downloadOf, type Touched, viewOf } from "./view.ts";

const Orders = graphql(`
  query Orders(
    $teamId: ID!
    $filter: ScenarioFilter
    $revision: RevisionChoice!
    $statuses: [StockStatus!]
    $dueBy: Date
    $after: String
  ) {
    team(id: $teamId) {
      orders(
        first: 50
        filter: $filter
        revision: $revision
        statuses: $statuses
        dueBy: $dueBy
        after: $after
      ) {
        nodes {
          ...Line
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

// A query of its own: it reads the whole team, and must not hold up the page.
const OrderCounts = graphql(`
  query OrderCounts($teamId: ID!, $filter: ScenarioFilter, $revision: RevisionChoice!, $dueBy: Date) {
    team(id: $teamId) {
      hasStock
      shown: orders(first: 0, filter: $filter, revision: $revision, dueBy: $dueBy) {
        statusCounts {
          status
          count
        }
      }
      all: orders(first: 0, revision: $revision) {
        unapprovedCount
        withoutStockCount
        stockDates {
          oldest
          newest
          isOld
        }
      }
    }
  }
`);

export function OrdersPage({ team }: { team: Team }): ReactNode {
  useLiveTeam(team.id);
  const { address, option, change, linkTo } = useAddress();
  const view = viewOf(address);
  const { revision, statuses, dueBy } = view;
  const [teamId, filter] = [team.id, { ...view.filter, search: useSettled(view.filter.search) }];
  const orders = useStored(Orders, { teamId, ...view, filter, after: address.get("after") });
  const counts = useStored(OrderCounts, { teamId, filter, revision, dueBy }).data?.team;
  const [touched, setTouched] = useState<Touched>({});
  const onTouch = (changes: Touched): void => setTouched((earlier) => ({ ...earlier, ...changes }));
  const dates = counts?.all.stockDates;

  const importLink = canSave(team) && (
    <Link className="button" href={`/teams/${teamId}/import`}>
      Import
    </Link>
  );
  if (counts?.hasStock === false)
    return (
      <Page title="Orders" lead={team.name} actions={importLink}>
        <p className="card empty">
          Import your stock and your open orders, and this page lists what to order.
        </p>
      </Page>
    );

  const supplier = filter.hasSupplier === false ? "no supplier" : filter.supplier;
  const actions = (
    <>
      {importLink}
      <a className="button" download href={downloadOf(teamId, view, touched)}>
        Download the list
      </a>
    </>
  );
  return (
    <Page
      title="Orders"
      lead={`${team.name}${dates ? `, from the stock of ${dateInWords(dates.newest)}` : ""}`}
      actions={actions}
    >
      {dates?.isOld && (
        <OldStock date={dates.oldest} isOldest={dates.oldest < dates.newest}>
          A download or a mark counts its due date from today, so a marked line can come back as late.
        </OldStock>
      )}
      {counts && <Gaps team={team} {...counts.all} />}
      {dates && <Suppliers {...{ teamId, view, touched }} stockDate={dates.newest} />}
      <div className="card stack">
        <div className="inline-fields" role="search">
          <Field
            label="Search"
            type="search"
            maxLength={200}
            placeholder="Name, supplier or tag"
            {...option("search")}
          />
          <Select
            label="Go by"
            options={{ "": "The approved plans", current: "The current versions" }}
            {...option("plans")}
          />
        </div>
        <div className="row tight" role="group" aria-label="Status">
          {counts?.shown.statusCounts.map(({ status, count }) => (
            <button
              key={status}
              type="button"
              className="chip"
              aria-pressed={statuses.includes(status)}
              onClick={() => change({ status: toggled(statuses, status) })}
            >
              {STATUS_NAMES[status]} <span className="muted">{precise(count)}</span>
            </button>
          ))}
          {orders.data?.team?.orders.nodes.some(({ machine }) => machine) && (
            <small className="muted">
              These counts do not allow for items that wait their turn on a machine.
            </small>
          )}
        </div>
        {(supplier ?? dueBy) && (
          <p className="muted">
            Only the lines {supplier && `of ${supplier}`} {dueBy && `to order by ${dateInWords(dueBy)}`} are
            shown. <Link href={linkTo({ supplier: "", noSupplier: "", dueBy: "" })}>Show the others too</Link>
          </p>
        )}
        <OrderToolbar {...{ team, view, touched, onTouch }} />
        <Loaded query={orders}>
          {(data) =>
            data.team?.orders.nodes.length ? (
              <OrderTable
                lines={data.team.orders.nodes}
                newest={dates?.newest}
                {...{ dueBy, touched, onTouch }}
              />
            ) : (
              <p className="empty">
                No line matches.{" "}
                {statuses.length > 0 && <Link href={linkTo({ status: "" })}>Show every status</Link>}
              </p>
            )
          }
        </Loaded>
        <Pager pageInfo={orders.data?.team?.orders.pageInfo} />
      </div>
    </Page>
  );
}
