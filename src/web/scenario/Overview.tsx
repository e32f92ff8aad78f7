import type { ReactNode } from "react";
import { Link } from "wouter";
import { PARAMETER_NAMES, PARAMETERS } from "../../engine/input/index.ts";
import { DecisionView } from "../decision/DecisionView.tsx";
import type { OpenedFragment } from "../generated/graphql.ts";
import { labelOf, profileInWords, unitOf } from "../item/fields.ts";
import { StockCard } from "../orders/StockCard.tsx";
import { canEdit } from "../record/record.ts";
import { SalesCard } from "../sales/SalesCard.tsx";
import { quantity, sixDigits } from "../ui/format.ts";
import { Card } from "../ui/Page.tsx";
import { ApplyHedge } from "./ApplyHedge.tsx";

/** A forecast's figures have more digits than meaning. The editor shows them all. */
function estimate(name: string, value: number): string {
  return name === "demandRate" || name === "demandDeviation" ? quantity(value) : sixDigits(value);
}

export function Overview({ scenario }: { scenario: OpenedFragment }): ReactNode {
  const { description, tags, supplier, forkedFrom, parameters, decision } = scenario;
  // Without shortage costs, how a backlog would build has no effect.
  const names = PARAMETER_NAMES.filter(
    (name) => parameters.beta !== null || (name !== "rho" && name !== "backorderModel"),
  );
  return (
    <div className="workspace answer-first">
      <Card title="Inputs">
        {description && <p className="prose">{description}</p>}
        {tags.length > 0 && (
          <p className="row">
            {tags.map((tag) => (
              <span key={tag} className="tag">
                {tag}
              </span>
            ))}
          </p>
        )}
        <dl className="inputs">
          {supplier && (
            <div>
              <dt>Supplier</dt>
              <dd>{supplier}</dd>
            </div>
          )}
          {names.map((name) => {
            const value = parameters[name];
            return (
              value !== null && (
                <div key={name}>
                  <dt>
                    {labelOf(name)}{" "}
                    <small className="muted">{typeof value !== "object" && unitOf(name, parameters)}</small>
                  </dt>
                  <dd>
                    {typeof value === "object"
                      ? profileInWords(value)
                      : typeof value === "number"
                        ? estimate(name, value)
                        : (PARAMETERS[name].type.choices?.[value] ?? value)}
                  </dd>
                </div>
              )
            );
          })}
        </dl>
        {forkedFrom && (
          <p className="muted">
            Copied from version {forkedFrom.version} of{" "}
            <Link href={`/scenarios/${forkedFrom.scenario.id}`}>{forkedFrom.name}</Link>.
          </p>
        )}
      </Card>
      <div className="stack">
        <StockCard scenario={scenario} />
        <DecisionView
          parameters={parameters}
          decision={decision}
          hedgeAction={
            canEdit(scenario) ? (hedge, ranges) => <ApplyHedge {...{ scenario, hedge, ranges }} /> : undefined
          }
        >
          <SalesCard scenario={scenario} />
        </DecisionView>
      </div>
    </div>
  );
}
