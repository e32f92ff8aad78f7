import { lineY, pointer, rectX, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import type { Policy, RangeInput } from "../generated/graphql.ts";
import { money, POLICY_NAMES, precise } from "../ui/format.ts";
import { HIGHLIGHT, INK, LINE_COLOURS } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";
import { AMOUNT_AXIS, BETA_AXIS, Chart, DASHED, yourPoint } from "./Chart.tsx";

interface Point {
  rho: number;
  beta: number;
  totalCost: number;
  policy?: Policy;
}

interface Props {
  points: Point[];
  yours?: { beta: number; totalCost: number };
  period: string;
  range?: RangeInput | null;
  /** The hedge's cost over that range. */
  hedge?: { beta: number; totalCost: number }[];
  onDrag?: (start: number, end: number) => void;
}

export function CostChart({ points, yours, period, range, hedge = [], onDrag }: Props): ReactNode {
  const lines = [...new Set(points.map(({ rho }) => rho))].map((rho, index) => ({
    rho,
    colour: LINE_COLOURS[index] ?? INK,
  }));
  // The axis needs some height even where the cost is flat.
  const costs = [...(yours ? [yours] : []), ...points, ...hedge].map(({ totalCost }) => totalCost);
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  const readout = ({ beta, rho, policy, totalCost }: Point): string =>
    `β ${precise(beta)}, ρ ${rho}\n${policy ? `${POLICY_NAMES[policy]}\n` : ""}${money(totalCost)} a ${period}`;
  return (
    <>
      <Chart
        summary="The lowest cost at each share who wait, with a line for each ρ"
        onDrag={onDrag}
        options={{
          x: yours ? BETA_AXIS : { ...BETA_AXIS, domain: undefined },
          y: {
            ...AMOUNT_AXIS,
            label: `Cost a ${period}`,
            domain: [Math.min(low, high * 0.98), Math.max(high, low * 1.02)],
          },
          marks: [
            range && rectX([range], { x1: "from", x2: "to", fill: HIGHLIGHT, fillOpacity: 0.12 }),
            lines.map(({ rho, colour }) =>
              lineY(
                points.filter((point) => point.rho === rho),
                { x: "beta", y: "totalCost", stroke: colour, strokeWidth: 2 },
              ),
            ),
            lineY(hedge, { x: "beta", y: "totalCost", ...DASHED, strokeWidth: 2.5 }),
            yours && yourPoint(yours.beta, yours.totalCost),
            tip(points, pointer({ x: "beta", y: "totalCost", title: readout, maxRadius: 1_000 })),
          ],
        }}
      />
      <p className="legend">
        {lines.map(({ rho, colour }) => (
          <Swatch key={rho} colour={colour}>
            ρ = {rho}
          </Swatch>
        ))}
        {hedge.length > 0 && <Swatch colour={HIGHLIGHT}>The hedge</Swatch>}
      </p>
    </>
  );
}
