import { useState, type ReactNode } from "react";
import { PARAMETERS } from "../../engine/input/index.ts";
import { useCalculation } from "../api/hooks.ts";
import type { HedgeQuery, ParametersInput, RangeInput, RangesInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { inPlainWords } from "../item/fields.ts";
import { Facts } from "../ui/Facts.tsx";
import { Field } from "../ui/Field.tsx";
import { money, quantity, units } from "../ui/format.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { useSettled } from "../ui/use-settled.ts";

const Hedge = graphql(`
  query Hedge($parameters: ParametersInput!, $ranges: RangesInput!) {
    hedge(parameters: $parameters, ranges: $ranges) {
      lotSize
      waitDays
      worstRegret
      middleRegret
      meetAllRegret
      points {
        beta
        totalCost
      }
    }
  }
`);

const NOUNS = { beta: "β", lostSaleCost: "lost-sale cost", backorderCost: "backorder cost" };
type Name = keyof typeof NOUNS;
type Typed = Record<Name, [from: string, to: string]>;

const BLANK: Typed = { beta: ["", ""], lostSaleCost: ["", ""], backorderCost: ["", ""] };

const readEnd = (name: Name, text: string): number | null | { fault: string } =>
  text.trim() === "" ? null : (PARAMETERS[name].type.parse(text) as number | { fault: string });

function rangeIn(typed: Typed, name: Name): RangeInput | null {
  const [from, to] = typed[name].map((text) => readEnd(name, text));
  return typeof from === "number" && typeof to === "number" ? { from, to } : null;
}

interface Hedging {
  /** For the chart of cost against β. */
  chart: {
    range: RangeInput | null;
    hedge: HedgeQuery["hedge"]["points"] | undefined;
    onDrag: (start: number, end: number) => void;
  };
  card: ReactNode;
}

/** What can be done with a hedge, where the item is a saved one. */
export type HedgeAction = (hedge: HedgeQuery["hedge"], ranges: RangesInput) => ReactNode;

export function useHedge(parameters: ParametersInput, period: string, action?: HedgeAction): Hedging {
  const [typed, setTyped] = useState(BLANK);
  const settled = useSettled(typed);
  const ranges = {
    beta: rangeIn(settled, "beta"),
    lostSaleCost: rangeIn(settled, "lostSaleCost"),
    backorderCost: rangeIn(settled, "backorderCost"),
  };
  const isAsked = Object.values(ranges).some(Boolean) && parameters.lostSaleCost != null;
  const { data, error, isPlaceholderData } = useCalculation(Hedge, isAsked ? { parameters, ranges } : null);
  const hedge = isAsked && !error ? data?.hedge : undefined;

  function onDrag(...ends: number[]): void {
    const largest = Math.floor(100 / (parameters.rho ?? 1));
    const [from = 0, to = 0] = ends
      .map((end) => Math.min(largest, Math.max(0, Math.round(100 * end))) / 100)
      .sort((a, b) => a - b);
    setTyped({ ...typed, beta: [String(from), String(to)] });
  }

  const fields = (Object.keys(NOUNS) as Name[]).flatMap((name) =>
    (["Lowest", "Highest"] as const).map((word, end) => {
      const [text = "", reading] = [typed[name][end], readEnd(name, settled[name][end] ?? "")];
      const isMissing = reading === null && settled[name].some((other) => other.trim() !== "");
      return (
        <Field
          key={word + name}
          label={`${word} ${NOUNS[name]}`}
          inputMode="decimal"
          autoComplete="off"
          value={text}
          hint={isMissing ? "The range counts once it has both ends." : undefined}
          error={reading !== null && typeof reading === "object" ? reading.fault : undefined}
          onChange={({ target }) => setTyped({ ...typed, [name]: typed[name].with(end, target.value) })}
        />
      );
    }),
  );

  const card = (
    <div className="wide">
      <Card title="If you only know a range">
        <p className="muted">
          Drag across the chart of cost, or type a range, to get the one plan that is safest over all of it.
        </p>
        <div className="ranges">{fields}</div>
        <Failure error={isAsked && error ? new Error(inPlainWords(error.message)) : null} />
        <div className="stack close" aria-live="polite">
          {hedge && (
            <>
              <Facts
                of={{
                  Lot: units(hedge.lotSize),
                  "Days from running out to the run":
                    hedge.waitDays === null ? null : quantity(hedge.waitDays),
                  [`Most regret a ${period}`]: money(hedge.worstRegret),
                  "If planned for the middle": hedge.middleRegret === null ? null : money(hedge.middleRegret),
                  "If never short": money(hedge.meetAllRegret),
                }}
              />
              <p className="muted">
                {hedge.waitDays === null && "The safest plan is not to stock the item. "}
                Regret is what a plan costs more than the one that you would choose if you knew the true
                values. These figures take demand as steady.
              </p>
              {!isPlaceholderData && action?.(hedge, ranges)}
            </>
          )}
        </div>
      </Card>
    </div>
  );
  const range = rangeIn(typed, "beta");
  const isDrawable = range !== null && range.from >= 0 && range.from <= range.to && range.to <= 1;
  return {
    chart: { range: isDrawable ? range : null, hedge: ranges.beta ? hedge?.points : undefined, onDrag },
    card,
  };
}
