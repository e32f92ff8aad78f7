import type { ReactNode } from "react";
import { periodsPerYear } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import type { OpenedFragment, ScenarioSalesUpdateInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { canEdit } from "../record/record.ts";
import { Action } from "../ui/Action.tsx";
import { Form } from "../ui/Form.tsx";
import { PATTERN_NAMES, quantity } from "../ui/format.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { whySafetyStock } from "./safety-words.ts";
import { periodsIn, SalesChart } from "./SalesChart.tsx";

const KeptSales = graphql(`
  query KeptSales($id: ID!) {
    scenario(id: $id) {
      leftOut
      sales {
        ...Periods
      }
      ownForecast {
        start
      }
      forecast {
        demandRate
        patterns
        explanation
        series {
          ...Periods
        }
        low {
          ...Periods
        }
        high {
          ...Periods
        }
      }
    }
  }
`);

/** In units a year. A smaller gap between the plan and the forecast is rounding, or the token demand of a stopped item. */
const NOTABLE = 0.01;

export function SalesCard({ scenario }: { scenario: OpenedFragment }): ReactNode {
  const { id, parameters } = scenario;
  const { data, error } = useStored(KeptSales, { id });
  if (!data?.scenario || !(data.scenario.sales ?? data.scenario.forecast)) return <Failure error={error} />;
  const { sales, leftOut, forecast, ownForecast } = data.scenario;
  const update = (input: ScenarioSalesUpdateInput): Promise<void> =>
    perform("scenarioSalesUpdate", { id, input });
  const [planned, mayEdit] = [parameters.demandRate * periodsPerYear(parameters), canEdit(scenario)];
  const periods = periodsIn(sales).reverse();
  const choices = periods.filter(({ start }) => !leftOut.includes(start));

  return (
    <Card title="Sales and forecast">
      {forecast && (
        <p>
          {forecast.patterns.map((pattern) => (
            <span key={pattern}>
              <span className="tag trial">{PATTERN_NAMES[pattern]}</span>{" "}
            </span>
          ))}
          {forecast.explanation}
        </p>
      )}
      {forecast && Math.abs(planned - forecast.demandRate) > NOTABLE && (
        <div className="notice warning row">
          The plan has a demand of {quantity(planned)} a year, and so does not follow the forecast of{" "}
          {quantity(forecast.demandRate)}.
          {mayEdit && (
            <Action run={() => update({ forecast: true, replaceTypedDemand: true })}>Use the forecast</Action>
          )}
        </div>
      )}
      <SalesChart {...{ sales, leftOut, forecast }} />
      <p>{whySafetyStock(scenario)}</p>
      {periods
        .filter(({ start }) => leftOut.includes(start))
        .map(({ start, name, value }) => (
          <div key={start} className="row">
            Left out: {name}, with {quantity(value)} sold.
            {mayEdit && (
              <Action run={() => update({ countAgain: [start] })} label={`Count it again: ${name}`}>
                Count it again
              </Action>
            )}
          </div>
        ))}
      {mayEdit && choices.length > 1 && (
        <details>
          <summary>Leave out a period, such as a one-off order</summary>
          <Form
            inline
            fields={[
              {
                name: "leaveOut",
                label: "Period",
                options: Object.fromEntries(
                  choices.map(({ start, name, value }) => [start, `${name}: ${quantity(value)}`]),
                ),
              },
            ]}
            button="Leave it out"
            submit={({ leaveOut }) => update({ leaveOut: [leaveOut] })}
          />
        </details>
      )}
      {mayEdit && ownForecast && sales && (
        <div className="row">
          <Action run={() => update({ dropOwnForecast: true })}>Forecast from the sales instead</Action>
        </div>
      )}
    </Card>
  );
}
