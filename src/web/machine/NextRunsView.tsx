import type { ReactNode } from "react";
import { DATED_FILE_HEADERS, datedRunRow } from "../../common/run-table.ts";
import { dateInWords } from "../../engine/input/index.ts";
import type { NextFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { CsvLink, textCell } from "../ui/CsvLink.tsx";
import { precise } from "../ui/format.ts";
import { Warnings } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { NumberCells, Table } from "../ui/Table.tsx";
import { TimeLine } from "./TimeLine.tsx";

export const NextFields = graphql(`
  fragment Next on NextRuns {
    date
    horizonDays
    explanation
    warnings
    runs {
      item
      setupDay
      startDay
      endDay
      setupDate
      startDate
      endDate
      lotSize
      netStock
    }
    items {
      name
      stock {
        day
        netStock
      }
    }
  }
`);

/** The lot comes second, where a phone shows it. */
const HEADINGS = ["Item", "Lot#", "Set up on", "Starts", "Ends", "Days, with setup#", "Stock at the start#"];

export function NextRunsView({ plan, name = "runs" }: { plan: NextFragment; name?: string }): ReactNode {
  const { date, horizonDays, runs, explanation, warnings } = plan;
  const rows = runs.map(datedRunRow);
  return (
    <>
      <Warnings of={warnings} />
      <Card title={`The next runs, from the stock of ${dateInWords(date)}`}>
        <p className="prose">{explanation}</p>
        {rows.length > 0 && (
          <>
            <div className="row screen-only">
              <CsvLink
                file={`${name} ${date}.csv`}
                rows={[DATED_FILE_HEADERS, ...rows.map(([item, ...rest]) => [textCell(item), ...rest])]}
                withMark
              >
                Download the runs
              </CsvLink>
              <button type="button" onClick={() => window.print()}>
                Print
              </button>
            </div>
            <Table label="The next runs in order" className="runs" headings={HEADINGS}>
              {rows.map(([item, setup, start, end, lot, ...figures], at) => (
                <tr key={at}>
                  <td>{item}</td>
                  <NumberCells texts={[precise(lot)]} />
                  {[setup, start, end].map((day, column) => (
                    <td key={column} className="unbroken">
                      {dateInWords(day)}
                    </td>
                  ))}
                  <NumberCells texts={figures.map(precise)} />
                </tr>
              ))}
            </Table>
          </>
        )}
      </Card>
      <Card title="The time line">
        <TimeLine schedule={plan} days={horizonDays} date={date} />
      </Card>
    </>
  );
}
