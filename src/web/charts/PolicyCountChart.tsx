import { areaY, pointerX, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import type { LibrarySweepPoint, Policy } from "../generated/graphql.ts";
import { POLICY_NAMES, precise } from "../ui/format.ts";
import { POLICY_COLOURS } from "../ui/palette.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { AMOUNT_AXIS, BETA_AXIS, Chart } from "./Chart.tsx";

const COUNTS = {
  MEET_ALL_DEMAND: "meetAllCount",
  PARTIAL_BACKORDERING: "backorderCount",
  LOSE_ALL_SALES: "loseAllCount",
} as const;
const POLICIES = Object.keys(COUNTS) as Policy[];

export function PolicyCountChart({ points }: { points: LibrarySweepPoint[] }): ReactNode {
  const layers = POLICIES.flatMap((policy) =>
    points.map((point) => ({ beta: point.beta, policy, count: point[COUNTS[policy]] })),
  );
  const readout = (point: LibrarySweepPoint): string =>
    [
      `β ${precise(point.beta)}`,
      ...POLICIES.map((policy) => `${POLICY_NAMES[policy]}: ${precise(point[COUNTS[policy]])}`),
    ].join("\n");
  return (
    <>
      <Chart
        summary="How many scenarios have each policy, at each share who wait"
        options={{
          x: { ...BETA_AXIS, domain: undefined },
          y: { ...AMOUNT_AXIS, label: "Scenarios" },
          color: { domain: POLICIES, range: POLICIES.map((policy) => POLICY_COLOURS[policy]) },
          marks: [
            areaY(layers, { x: "beta", y: "count", fill: "policy" }),
            tip(points, pointerX({ x: "beta", title: readout, maxRadius: 1_000 })),
          ],
        }}
      />
      <p className="legend">
        {POLICIES.map((policy) => (
          <PolicyBadge key={policy} policy={policy} />
        ))}
      </p>
    </>
  );
}
