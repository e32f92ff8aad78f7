import type { ReactNode } from "react";
import type { Obstacle } from "../generated/graphql.ts";
import { inPlainWords } from "../item/fields.ts";
import { precise } from "../ui/format.ts";

const SHOWN = { reasons: 3, names: 5 };

/** By reason. Without `skippedCount`, they stop the action. */
export function Obstacles({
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
