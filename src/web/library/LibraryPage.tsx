import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import { useLiveTeam } from "../api/live.ts";
import { canSave, type Team } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { Pager } from "../ui/Pager.tsx";
import { useAddress } from "../ui/use-address.ts";
import { useSettled } from "../ui/use-settled.ts";
import { ColumnPicker, REVIEW_COLUMNS, useColumns } from "./ColumnPicker.tsx";
import { EmptyLibrary } from "./EmptyLibrary.tsx";
import { Filters } from "./Filters.tsx";
import { Review, ReviewLink } from "./Review.tsx";
import { ScenarioTable } from "./ScenarioTable.tsx";
import { Summary, Totals } from "./Summary.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { useSelection } from "./use-selection.ts";
import { viewOf } from "./view.ts";

const Library = graphql(`
  query Library(
    $teamId: ID!
    $filter: ScenarioFilter
    $revision: RevisionChoice!
    $orderBy: ScenarioOrder!
    $after: String
  ) {
    team(id: $teamId) {
      scenarios(first: 50, filter: $filter, revision: $revision, orderBy: $orderBy, after: $after) {
        nodes {
          ...Listed
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function LibraryPage({ team }: { team: Team }): ReactNode {
  useLiveTeam(team.id);
  const { address, linkTo } = useAddress();
  const view = viewOf(address);
  // Only typing is waited for. A click holds at once, so that the next click acts on what it chose.
  const search = useSettled(view.filter.search);
  const asked = { teamId: team.id, ...view, filter: { ...view.filter, search } };
  const library = useStored(Library, asked);
  const { teamId, filter, revision } = asked;
  const totals = useStored(Totals, { teamId, filter, revision, anyPolicy: { ...filter, policies: [] } }).data
    ?.team;
  const matchCount = totals?.scenarios.totalCount ?? 0;
  const selection = useSelection(team.id, view, matchCount);
  const { nodes = [], pageInfo } = library.data?.team?.scenarios ?? {};

  const [columnIds, setColumnIds] = useColumns();
  const isReview = filter.planChangeAbove != null;

  const actions = (
    <>
      {!isReview && <ReviewLink team={team} />}
      <Link className="button" href={linkTo({ orderBy: "" }, `/teams/${team.id}/sweep`)}>
        Sweep
      </Link>
      {canSave(team) && (
        <>
          <Link className="button" href={`/teams/${team.id}/import`}>
            Import
          </Link>
          <Link className="button primary" href="/">
            New scenario
          </Link>
        </>
      )}
    </>
  );
  const wholeList = view.after === null && !pageInfo?.hasNextPage ? nodes.map(({ id }) => id) : null;

  return (
    <Page
      title="Library"
      lead={revision === "APPROVED" ? `${team.name}: each scenario as it was approved` : team.name}
      actions={actions}
    >
      {isReview ? <Review {...{ team, filter }} /> : <Summary team={totals} />}
      <div className="card stack library">
        <Filters {...{ teamId, filter, revision }}>
          {!isReview && <ColumnPicker ids={columnIds} onChange={setColumnIds} />}
        </Filters>
        <Toolbar {...{ team, view, selection, wholeList }} />
        <Loaded query={library}>
          {() =>
            nodes.length === 0 && view.after === null ? (
              address.size > 0 ? (
                <p className="empty">No scenario matches.</p>
              ) : (
                <EmptyLibrary team={team} />
              )
            ) : (
              <ScenarioTable
                scenarios={nodes}
                columnIds={isReview ? REVIEW_COLUMNS : columnIds}
                {...{ view, selection, matchCount }}
              />
            )
          }
        </Loaded>
        <Pager pageInfo={pageInfo} />
      </div>
    </Page>
  );
}
