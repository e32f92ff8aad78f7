import type { ReactNode } from "react";
import type { Policy } from "../generated/graphql.ts";
import { POLICY_NAMES } from "./format.ts";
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
