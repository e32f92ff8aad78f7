import { useState, type ReactNode } from "react";
import { Link, useLocation, useSearchParams } from "wouter";
import { useStored } from "../api/hooks.ts";
import { useLiveTeam } from "../api/live.ts";
import { canSave, type Team } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { Export } from "./Export.tsx";
import { Filters } from "./Filters.tsx";
import { ScenarioTable } from "./ScenarioTable.tsx";
import { Summary } from "./Summary.tsx";
import { viewOf, withOptions } from "./view.ts";

const Library = graphql(`
  query Library($teamId: ID!, $filter: ScenarioFilter, $orderBy: ScenarioOrder!, $after: String) {
    team(id: $teamId) {
      scenarios(first: 50, filter: $filter, orderBy: $orderBy, after: $after) {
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
  const [address] = useSearchParams();
  const [path, navigate] = useLocation();
  const view = viewOf(new URLSearchParams(useSettled(address.toString())));
  const library = useStored(Library, { teamId: team.id, ...view });
  // The API pages forwards only, so each page's way back is noted on the way there.
  const [pageBefore, setPageBefore] = useState<Record<string, string>>({});

  function turnTo(after: string): void {
    navigate(path + withOptions(address, { after }));
    scrollTo(0, 0);
  }

  function turnForward(endCursor: string): void {
    setPageBefore({ ...pageBefore, [endCursor]: view.after ?? "" });
    turnTo(endCursor);
  }

  const actions = canSave(team) && (
    <>
      <Link className="button" href={`${path}/import`}>
        Import
      </Link>
      <Link className="button primary" href="/">
        New scenario
      </Link>
    </>
  );
  const start = canSave(team)
    ? "No scenarios yet. Save one from the calculator, or import a spreadsheet."
    : "No scenarios yet.";

  return (
    <Page title="Library" lead={team.name} actions={actions}>
      <Summary teamId={team.id} filter={view.filter} />
      <div className="card stack">
        <Filters
          address={address}
          onChange={(changes) => navigate(path + withOptions(address, changes), { replace: true })}
        />
        <Loaded query={library}>
          {(data) => {
            const { nodes = [], pageInfo } = data.team?.scenarios ?? {};
            if (nodes.length === 0 && view.after === null)
              return <p className="empty">{address.size > 0 ? "No scenario matches." : start}</p>;
            return (
              <ScenarioTable
                teamId={team.id}
                scenarios={nodes}
                tagAddress={(tags) => path + withOptions(address, { tags })}
              >
                {view.after !== null && (
                  <button type="button" onClick={() => turnTo(pageBefore[view.after ?? ""] ?? "")}>
                    {view.after in pageBefore ? "Previous page" : "First page"}
                  </button>
                )}
                {pageInfo?.hasNextPage && (
                  <button type="button" onClick={() => turnForward(pageInfo.endCursor ?? "")}>
                    Next page
                  </button>
                )}
              </ScenarioTable>
            );
          }}
        </Loaded>
      </div>
      <Export teamId={team.id} filter={view.filter} />
    </Page>
  );
}
