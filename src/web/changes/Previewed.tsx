import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useChange } from "../api/hooks.ts";
import { accepted } from "../api/request.ts";
import type { Obstacle, OutcomeFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { inPlainWords } from "../item/fields.ts";
import { precise, verb } from "../ui/format.ts";
import { Failure, Warnings } from "../ui/Loaded.tsx";
import { EffectView } from "./EffectView.tsx";

export const OutcomeFields = graphql(`
  fragment Outcome on ChangeSetPayload {
    basis
    notes
    changeSet {
      id
    }
    effect {
      ...Effect
    }
    obstacles {
      id
      name
      reason
    }
    userErrors {
      code
      field
      message
    }
  }
`);

export interface PreviewArguments {
  dryRun: boolean;
  expectedBasis?: string | null;
}

interface Props {
  /** What the preview depends on. Null holds it back. */
  question: unknown;
  run: (args: PreviewArguments) => Promise<OutcomeFragment>;
  /** The button's words, given how many would change. */
  button: (count: number) => string;
  cost?: string;
  selectedCount?: number;
  /** The question is still being typed, so the preview is not yet its own. */
  isBehind?: boolean;
  onLeaveOut?: (ids: string[]) => void;
  onDone?: (outcome: OutcomeFragment) => void;
  onClose: () => void;
}

/** Shows what an action would do, and then saves just that. If things have moved meanwhile, it shows them afresh. */
export function Previewed({
  question,
  run,
  button,
  cost,
  selectedCount,
  isBehind,
  onLeaveOut,
  onDone,
  onClose,
}: Props): ReactNode {
  const preview = useQuery({
    queryKey: ["preview", question],
    queryFn: () => run({ dryRun: true }),
    enabled: question !== null,
    gcTime: 0,
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
  const outcome = question === null ? undefined : preview.data;
  const save = useChange(async () => {
    const result = await run({ dryRun: false, expectedBasis: outcome?.basis });
    if (result.userErrors[0]?.code === "VERSION_CONFLICT") {
      await preview.refetch();
      throw new Error("Somebody changed these meanwhile, so nothing was saved. This is the effect now.");
    }
    accepted(result);
    onClose();
    onDone?.(result);
  });

  const { effect, obstacles = [], notes = [], userErrors = [] } = outcome ?? {};
  const isStopped = userErrors.length > 0;
  const changedCount = effect?.changedCount ?? 0;
  const isReady = changedCount > 0 && !preview.isFetching && !isBehind;
  const unchangedCount = effect && selectedCount ? selectedCount - changedCount - effect.skippedCount : 0;
  return (
    <>
      <Failure error={preview.error ?? save.error} />
      <div className="stack" aria-live="polite" aria-busy={preview.isFetching}>
        {!outcome && preview.isFetching && <p className="muted">Working out the effect…</p>}
        {effect &&
          (changedCount > 0 ? <EffectView effect={effect} cost={cost} /> : <p>Nothing would change.</p>)}
        {isStopped && obstacles.length === 0 && (
          <Failure error={new Error(inPlainWords(userErrors.map(({ message }) => message).join(" ")))} />
        )}
        {changedCount > 0 && unchangedCount > 0 && (
          <p className="muted">
            {precise(unchangedCount)} of those selected {verb(unchangedCount, "is", "are")} so already.
          </p>
        )}
        <Warnings of={notes.map(inPlainWords)} />
        {obstacles.length > 0 && <Obstacles obstacles={obstacles} skippedCount={effect?.skippedCount} />}
      </div>
      <div className="row">
        {isStopped && obstacles.length > 0 && onLeaveOut ? (
          <button type="button" className="primary" onClick={() => onLeaveOut(obstacles.map(({ id }) => id))}>
            Leave these out
          </button>
        ) : (
          <button
            type="button"
            className="primary"
            disabled={!isReady}
            aria-busy={save.isPending}
            onClick={() => !save.isPending && save.mutate()}
          >
            {button(changedCount)}
          </button>
        )}
        <button type="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </>
  );
}

const SHOWN = { reasons: 3, names: 5 };

/** By reason. Without `skippedCount`, they stop the action. */
function Obstacles({
  obstacles,
  skippedCount,
}: {
  obstacles: Obstacle[];
  skippedCount: number | undefined;
}): ReactNode {
  // A scenario's own numbers do not make another reason.
  const kindOf = ({ reason }: Obstacle): string => reason.replace(/\d[\d.]*/g, "");
  const reasons = [...new Set(obstacles.map(kindOf))];
  return (
    <div className={`notice lines ${skippedCount === undefined ? "error" : "warning"}`}>
      <b>
        {skippedCount === undefined
          ? "Nothing can be saved, because of these:"
          : `${precise(skippedCount)} will be skipped:`}
      </b>
      {reasons.slice(0, SHOWN.reasons).map((reason) => {
        const alike = obstacles.filter((obstacle) => kindOf(obstacle) === reason);
        const names = alike.map(({ name }) => name);
        const more = names.length > SHOWN.names ? ` and ${precise(names.length - SHOWN.names)} more` : "";
        return (
          <p key={reason}>
            <b>{names.slice(0, SHOWN.names).join(", ") + more}:</b> {inPlainWords(alike[0]?.reason ?? "")}
          </p>
        );
      })}
      {reasons.length > SHOWN.reasons && <p>There are {precise(obstacles.length)} in all.</p>}
    </div>
  );
}
