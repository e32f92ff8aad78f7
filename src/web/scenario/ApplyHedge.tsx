import type { ReactNode } from "react";
import { checkParameters } from "../../engine/input/index.ts";
import { isShortageRuledOut, safeOptimum } from "../../engine/uncertainty/index.ts";
import { perform } from "../api/perform.ts";
import type { HedgeQuery, OpenedFragment, RangesInput } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import { Action } from "../ui/Action.tsx";
import { precise } from "../ui/format.ts";
import { hedged } from "./hedged.ts";

interface Props {
  scenario: OpenedFragment;
  hedge: HedgeQuery["hedge"];
  ranges: RangesInput;
}

/** Nothing, for a hedge that makes nothing. */
export function ApplyHedge({
  scenario: { id, version, parameters },
  hedge: { lotSize, waitDays },
  ranges,
}: Props): ReactNode {
  if (waitDays === null) return null;
  const edit = hedged(parameters, { lotSize, waitDays }, ranges);
  const estimates = (["beta", "lostSaleCost", "backorderCost"] as const).flatMap((name) =>
    edit[name] == null ? [] : `“${labelOf(name)}” to ${precise(edit[name])}`,
  );
  const plan = safeOptimum(checkParameters({ ...parameters, ...edit }));
  const safety = isShortageRuledOut(plan)
    ? " This item’s safety stock rules out the wait, so only the lot will follow the hedge."
    : plan.safety && " The reorder point will still allow for uncertain demand, so the wait may differ.";
  const input = { parameters: edit, message: "Applied the hedge" };
  return (
    <div className="row">
      <Action
        run={() => perform("scenarioUpdate", { id, expectedVersion: version, input })}
        ask={`Save a new version with this plan? It fixes the lot at ${precise(edit.minLotSize ?? lotSize)}, whatever the demand does, and sets ${estimates.join(" and ")}.${safety ?? ""}`}
      >
        Apply this plan
      </Action>
    </div>
  );
}
