import { useState, type ReactNode } from "react";
import { useStored } from "../api/hooks.ts";
import type { TagsQueryVariables } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { counted, money, precise } from "../ui/format.ts";
import { useAddress } from "../ui/use-address.ts";
import { listIn, toggled } from "./view.ts";

const TagTotals = graphql(`
  query Tags(
    $teamId: ID!
    $filter: ScenarioFilter
    $revision: RevisionChoice!
    $first: Int!
    $search: String
  ) {
    team(id: $teamId) {
      tags(first: $first, search: $search, filter: $filter, revision: $revision) {
        tag
        scenarioCount
        expectedAnnualCost
      }
    }
  }
`);

const [FEW, ALL] = [8, 1_000];

/** The most costly tags that hold `search`, and those that are chosen. */
export function Tags(asked: Omit<TagsQueryVariables, "first">): ReactNode {
  const { address, change } = useAddress();
  const [showsAll, setShowsAll] = useState(false);
  const found = useStored(TagTotals, { ...asked, first: showsAll ? ALL : FEW + 1 }).data?.team?.tags ?? [];
  const tags = showsAll ? found : found.slice(0, FEW);
  const chosen = listIn(address, "tags");
  const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  const chip = (tag: string, count?: number, title?: string): ReactNode => (
    <button
      key={tag}
      type="button"
      className="chip"
      title={title}
      aria-pressed={chosen.some((other) => isSame(other, tag))}
      onClick={() => change({ tags: toggled(chosen, tag) })}
    >
      {tag} {count !== undefined && <span className="muted">({precise(count)})</span>}
    </button>
  );
  return (
    <div className="row tight" role="group" aria-label="Tags to filter by">
      {chosen.filter((tag) => !tags.some((other) => isSame(other.tag, tag))).map((tag) => chip(tag))}
      {tags.map(({ tag, scenarioCount, expectedAnnualCost }) =>
        chip(
          tag,
          scenarioCount,
          `${counted(scenarioCount, "scenario")}, at ${money(expectedAnnualCost)} a year`,
        ),
      )}
      {asked.search && found.length === 0 && <span className="muted">No tag has that in it.</span>}
      {found.length > FEW && (
        <button type="button" className="plain" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Fewer tags" : "All tags"}
        </button>
      )}
    </div>
  );
}
