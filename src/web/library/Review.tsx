import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import type { Team } from "../api/session.ts";
import { UndoButton } from "../changes/UndoButton.tsx";
import type { ScenarioFilter } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Field } from "../ui/Field.tsx";
import { counted, percent, precise, verb } from "../ui/format.ts";
import { useAddress } from "../ui/use-address.ts";
import { APPROVE } from "./bulk-actions.ts";
import { BulkButton } from "./BulkButton.tsx";
import { SHOWN, USUAL_THRESHOLD } from "./view.ts";

const Count = graphql(`
  query Count($teamId: ID!, $filter: ScenarioFilter) {
    team(id: $teamId) {
      scenarios(first: 0, filter: $filter) {
        totalCount
      }
    }
  }
`);

function useCount(teamId: string, filter: ScenarioFilter): number {
  return useStored(Count, { teamId, filter }).data?.team?.scenarios.totalCount ?? 0;
}

/** Nothing, while every approved plan is current. */
export function ReviewLink({ team }: { team: Team }): ReactNode {
  const count = useCount(team.id, SHOWN.review.filter);
  return (
    count > 0 && (
      <Link className="button" href={`/teams/${team.id}?show=review`}>
        Review {counted(count, "change")}
      </Link>
    )
  );
}

/** The library lists the moves above the threshold, and this approves the others together. */
export function Review({
  team,
  filter: { planChangeAbove, ...others },
}: {
  team: Team;
  filter: ScenarioFilter;
}): ReactNode {
  const { address, change } = useAddress();
  const filter = { ...others, planChangeUpTo: planChangeAbove };
  const count = useCount(team.id, filter);
  const [doneId, setDoneId] = useState<string | null>(null);
  const threshold = percent(planChangeAbove ?? 0);
  return (
    <div className="notice row review">
      <Field
        label="Largest move that counts as small (%)"
        inputMode="decimal"
        value={address.get("threshold") ?? String(USUAL_THRESHOLD)}
        onChange={({ target }) => change({ threshold: target.value || " " })}
      />
      <p role="status">
        {count === 0
          ? `No move of ${threshold} or less is waiting for approval.`
          : `${counted(count, "plan")} ${verb(count, "has", "have")} moved by ${threshold} or less, in both the lot and the reorder point.`}{" "}
        Any larger moves are listed below.
      </p>
      {count > 0 && team.viewerRole === "OWNER" && (
        <BulkButton
          action={{
            ...APPROVE,
            label: `Approve the ${precise(count)} small`,
            question: "Approve the small moves?",
          }}
          teamId={team.id}
          filter={filter}
          className="primary"
          onDone={({ changeSet }) => setDoneId(changeSet?.id ?? null)}
        />
      )}
      {doneId && count === 0 && <UndoButton id={doneId} ofApprovals onDone={() => setDoneId(null)} />}
    </div>
  );
}
