import type { ReactNode } from "react";
import type { Change } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";

export function ChangeList({ changes }: { changes: Change[] }): ReactNode {
  return changes.map(({ field, before, after }) => (
    <div key={field}>
      {labelOf(field)}: <span className="muted">{before ?? "none"}</span> → <b>{after ?? "none"}</b>
    </div>
  ));
}
