import { frame, pointer, rect, text, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import type { Policy, PolicySegment, SweepsQuery } from "../generated/graphql.ts";
import { POLICY_NAMES, quantity } from "../ui/format.ts";
import { IMPOSSIBLE, POLICY_COLOURS } from "../ui/palette.ts";
import { PolicyBadge, Swatch } from "../ui/PolicyBadge.tsx";
import { AXIS, BETA_AXIS, Chart, yourPoint } from "./Chart.tsx";

type Row = SweepsQuery["map"]["series"][number];

interface Cell {
  beta: number;
  rho: number;
  policy: Policy | undefined;
}

/** Under lot limits the API has no exact segments, so the grid's runs stand in. */
function segmentsOf({ segments, beta, policy, maxBeta }: Row): PolicySegment[] {
  if (segments) return segments;
  const starts = policy.flatMap((name, index) =>
    name === policy[index - 1] ? [] : { policy: name, betaFrom: beta[index] ?? 0 },
  );
  return starts.map((start, index) => ({ ...start, betaTo: starts[index + 1]?.betaFrom ?? maxBeta }));
}

function readout({ beta, rho, policy }: Cell): string {
  return `β ${beta}, ρ ${quantity(rho)}\n${policy ? POLICY_NAMES[policy] : "Impossible: ρβ is above 1"}`;
}

export function PolicyMap({ rows, yours }: { rows: Row[]; yours: { beta: number; rho: number } }): ReactNode {
  const hasRho = rows.length > 1;
  const top = rows.at(-1)?.rho ?? 1;
  const half = hasRho ? (top - 1) / (rows.length - 1) / 2 : 0.5;
  const bands = rows.flatMap((row) =>
    segmentsOf(row).map((segment) => ({ ...segment, from: row.rho - half, to: row.rho + half })),
  );
  // The first row has ρ = 1, and so every β of the grid.
  const cells = rows.flatMap(({ rho, policy }) =>
    (rows[0]?.beta ?? []).map((beta, index): Cell => ({ beta, rho, policy: policy[index] })),
  );
  const policies = [...new Set(bands.map(({ policy }) => policy))];
  return (
    <>
      <Chart
        summary={`The best policy at each β and ρ: ${policies.map((policy) => POLICY_NAMES[policy]).join(", then ")}`}
        options={{
          x: BETA_AXIS,
          y: {
            ...AXIS,
            label: "Rise in waiting (ρ)",
            axis: hasRho ? "left" : null,
            domain: [1 - half, top + half],
            ticks: 5,
          },
          marks: [
            frame({ fill: IMPOSSIBLE }),
            rect(bands, {
              x1: "betaFrom",
              x2: "betaTo",
              y1: "from",
              y2: "to",
              fill: ({ policy }: PolicySegment) => POLICY_COLOURS[policy],
              shapeRendering: "crispEdges",
            }),
            hasRho ? text(["Impossible"], { frameAnchor: "top-right", dx: -12, dy: 12 }) : null,
            yourPoint(yours.beta, yours.rho),
            tip(cells, pointer({ x: "beta", y: "rho", title: readout, maxRadius: 1_000 })),
          ],
        }}
      />
      <p className="legend">
        {policies.map((policy) => (
          <PolicyBadge key={policy} policy={policy} />
        ))}
        {hasRho && <Swatch colour={IMPOSSIBLE}>Impossible: over 100% would wait</Swatch>}
      </p>
    </>
  );
}
