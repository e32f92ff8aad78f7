import type { ReactNode } from "react";
import { RUN_FILE_HEADERS, RUN_HEADINGS, runFigures, runFileRow } from "../../common/run-table.ts";
import { perPeriod } from "../../engine/input/index.ts";
import type { PlannedFragment, Run } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { CsvLink, textCell } from "../ui/CsvLink.tsx";
import { Facts } from "../ui/Facts.tsx";
import { counted, money, percent, quantity } from "../ui/format.ts";
import { Card } from "../ui/Page.tsx";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { NumberCells, Table } from "../ui/Table.tsx";
import { TimeLine } from "./TimeLine.tsx";

export const PlannedFields = graphql(`
  fragment Planned on Schedule {
    totalCost
    lowerBound
    independentCost
    hourValue
    cycleDays
    daysPerPeriod
    load
    explanation
    runs {
      item
      setupDay
      startDay
      endDay
      lotSize
      netStock
    }
    items {
      name
      policy
      runCount
      lostSalesRate
      fillRate
      totalCost
      lotSize
      alone {
        policy
        fillRate
        totalCost
        lotSize
      }
      stock {
        day
        netStock
      }
    }
  }
`);

export function ScheduleView({ schedule }: { schedule: PlannedFragment }): ReactNode {
  const { totalCost, lowerBound, independentCost, hourValue, cycleDays, load, explanation, items } = schedule;
  return (
    <>
      <Card title="The repeating schedule">
        <Facts
          of={{
            [`Cost ${perPeriod(schedule)}`]: money(totalCost),
            "Above the lower bound": percent(totalCost / lowerBound - 1),
            "Cost of sharing": money(Number((totalCost - independentCost).toFixed(2))),
            "Repeats every": cycleDays === null ? null : counted(Number(cycleDays.toPrecision(3)), "day"),
            "Load, before setups": percent(load),
            "A machine hour is worth": money(hourValue),
          }}
        />
        <p className="prose">{explanation}</p>
      </Card>
      {cycleDays !== null && (
        <Card title="One cycle">
          <TimeLine schedule={schedule} days={cycleDays} />
        </Card>
      )}
      <Card title="Each item, on the machine and alone">
        <Table
          label="The items' plans"
          headings={[
            "Item",
            "Policy",
            "Runs#",
            "Mean lot#",
            "Lot alone#",
            "Fill rate#",
            "Fill rate alone#",
            `Units lost ${perPeriod(schedule)}#`,
            "Cost#",
            "Cost alone#",
            "Stock on day 0#",
          ]}
        >
          {items.map(
            ({ name, policy, runCount, lotSize, fillRate, lostSalesRate, totalCost: cost, alone, stock }) => (
              <tr key={name}>
                <td>{name}</td>
                <td>
                  <PolicyBadge policy={policy} />
                </td>
                <NumberCells
                  texts={[
                    runCount,
                    ...[lotSize, alone.lotSize].map(quantity),
                    ...[fillRate, alone.fillRate].map(percent),
                    quantity(lostSalesRate),
                    ...[cost, alone.totalCost].map(money),
                    quantity(stock[0]?.netStock ?? 0),
                  ]}
                />
              </tr>
            ),
          )}
        </Table>
      </Card>
      {cycleDays !== null && (
        <Card title="The runs">
          <RunTable runs={schedule.runs} cycleDays={cycleDays} />
        </Card>
      )}
    </>
  );
}

const HEADINGS = RUN_HEADINGS.map((heading, column) => (column === 0 ? heading : `${heading}#`));

function RunTable({ runs, cycleDays }: { runs: Run[]; cycleDays: number }): ReactNode {
  const rows = runs.map((run) =>
    runFileRow(
      {
        ...run,
        item: textCell(run.item),
        lotSize: Math.ceil(run.lotSize - 1e-6),
        netStock: Math.round(run.netStock),
      },
      cycleDays,
    ).map((cell) => (typeof cell === "number" ? Number(cell.toFixed(2)) : cell)),
  );
  return (
    <>
      <div className="page-head">
        <p className="muted">Days count from the start of the cycle. Stock below 0 is a backlog.</p>
        <CsvLink file="runs.csv" rows={[RUN_FILE_HEADERS, ...rows]} withMark>
          Download the cycle
        </CsvLink>
      </div>
      <Table label="The runs in order" className="long" headings={HEADINGS}>
        {runs.map((run, index) => (
          <tr key={index}>
            <td>{run.item}</td>
            <NumberCells texts={runFigures(run, quantity)} />
          </tr>
        ))}
      </Table>
    </>
  );
}
