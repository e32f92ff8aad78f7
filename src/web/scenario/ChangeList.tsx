import type { ReactNode } from "react";
import { PARAMETERS, type Series } from "../../engine/input/index.ts";
import { figure } from "../../engine/support/index.ts";
import type { Change } from "../generated/graphql.ts";
import { labelOf, profileInWords } from "../item/fields.ts";

const LONG_DECIMAL = /^-?\d+\.\d{5,}$/;

/** Both values, with long decimals cut unless the change lies in those. */
function shown({ field, before, after }: Change): string[] {
  if (field === "demandProfile")
    return [before, after].map((text) =>
      text === null ? "steady" : profileInWords(PARAMETERS.demandProfile.type.parse(text) as Series),
    );
  const whole = [before ?? "none", after ?? "none"];
  const cut = whole.map((text) => (LONG_DECIMAL.test(text) ? figure(Number(text), 4) : text));
  return cut[0] === cut[1] ? whole : cut;
}

export function ChangeList({ changes }: { changes: Change[] }): ReactNode {
  return changes.map((change, index) => {
    const [before, after] = shown(change);
    return (
      <div key={index}>
        {labelOf(change.field)}: <span className="muted">{before}</span> → <b>{after}</b>
      </div>
    );
  });
}
