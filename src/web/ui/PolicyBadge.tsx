import type { ReactNode } from "react";
import { isShortageRuledOut, type SafePlan } from "../../engine/uncertainty/index.ts";
import type { Policy } from "../generated/graphql.ts";
import { planName, POLICY_NAMES } from "./format.ts";
import { POLICY_COLOURS } from "./palette.ts";

export function Swatch({ colour, children }: { colour: string; children: ReactNode }): ReactNode {
  return (
    <span className="swatch">
      <i style={{ background: colour }} />
      {children}
    </span>
  );
}

export function PolicyBadge({ policy }: { policy: Policy }): ReactNode {
  return <Swatch colour={POLICY_COLOURS[policy]}>{POLICY_NAMES[policy]}</Swatch>;
}

export function PlanBadge({ plan }: { plan: SafePlan }): ReactNode {
  if (!isShortageRuledOut(plan)) return <PolicyBadge policy={plan.policy} />;
  return (
    <span title="Backordering would pay with steady demand. With its safety stock, no shortage is planned.">
      <Swatch colour={POLICY_COLOURS[plan.policy]}>{planName(plan)}</Swatch>
    </span>
  );
}
