import type { ReactNode } from "react";
import { Link } from "wouter";
import { today } from "../../common/today.ts";
import { dateOf, dayOf } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import { useLiveTeam } from "../api/live.ts";
import { useSession, type Team } from "../api/session.ts";
import type { ActivityFilter } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Field, Select } from "../ui/Field.tsx";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { Pager } from "../ui/Pager.tsx";
import { useAddress } from "../ui/use-address.ts";
import { ChangeSetCard } from "./ChangeSetCard.tsx";

const Activity = graphql(`
  query Activity($teamId: ID!, $filter: ActivityFilter, $after: String) {
    team(id: $teamId) {
      activity(first: 20, filter: $filter, after: $after) {
        nodes {
          ...Recorded
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** The start of a day, as the browser's clock has it, `later` days after the date in a date field. */
function startOf(date: string | null, later = 0): string | null {
  const day = new Date(`${date ?? ""}T00:00`);
  day.setDate(day.getDate() + later);
  return day.getFullYear() >= 1970 && day.getFullYear() <= 9999 ? day.toISOString() : null;
}

export function ActivityPage({ team }: { team: Team }): ReactNode {
  useLiveTeam(team.id);
  const { viewer } = useSession();
  const { address, option, change, linkTo } = useAddress();
  const filter: ActivityFilter = {
    authorId: address.get("author"),
    scenarioId: address.get("scenario"),
    machineId: address.get("machine"),
    from: startOf(address.get("from")),
    before: startOf(address.get("to"), 1),
  };
  const activity = useStored(Activity, { teamId: team.id, filter, after: address.get("after") });
  const { nodes = [], pageInfo } = activity.data?.team?.activity ?? {};
  const authors = [...(viewer ? [viewer] : []), ...nodes.map(({ author }) => author)].map(
    ({ id, name }) => [id, name] as const,
  );

  return (
    <Page title="Activity" lead={`Who changed what in ${team.name}, newest first.`}>
      <div className="card inline-fields" role="search">
        <Select
          label="Author"
          options={{
            "": "Anyone",
            ...(filter.authorId && { [filter.authorId]: "The chosen author" }),
            ...Object.fromEntries(authors),
          }}
          {...option("author")}
        />
        <Field label="From" type="date" {...option("from")} />
        <Field label="To" type="date" {...option("to")} />
        <button type="button" onClick={() => change({ from: dateOf(dayOf(today()) - 6), to: "" })}>
          Last 7 days
        </button>
      </div>
      {filter.scenarioId && (
        <p className="notice">
          These are the changes that touched{" "}
          <Link href={`/scenarios/${filter.scenarioId}`}>one scenario</Link>. An undo takes back all of a
          change. <Link href={linkTo({ scenario: "" })}>Show all changes</Link>
        </p>
      )}
      {filter.machineId && (
        <p className="notice">
          These are the changes to <Link href={`/machines/${filter.machineId}`}>one machine</Link>.{" "}
          <Link href={linkTo({ machine: "" })}>Show all changes</Link>
        </p>
      )}
      <Loaded query={activity}>
        {() =>
          nodes.length === 0 ? (
            <p className="card empty">
              {address.size > 0 ? "No change matches." : "Nothing has been saved yet."}
            </p>
          ) : (
            nodes.map((changeSet) => <ChangeSetCard key={changeSet.id} {...{ team, changeSet }} />)
          )
        }
      </Loaded>
      <Pager pageInfo={pageInfo} />
    </Page>
  );
}
