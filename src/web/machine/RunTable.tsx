import type { ReactNode } from "react";
import type { Run } from "../generated/graphql.ts";
import { quantity } from "../ui/format.ts";
import { Table } from "../ui/Table.tsx";

const NUMBERS = ["setupDay", "startDay", "endDay", "lotSize", "netStock"] as const;

/** Quoted, and with an apostrophe before what a spreadsheet could take for a formula. */
function textCell(text: string): string {
  return `"${text.replace(/^'*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

export function RunTable({ runs, cycleDays }: { runs: Run[]; cycleDays: number }): ReactNode {
  const rows = [
    ["item", ...NUMBERS, "cycleDays"],
    ...runs.map((run) => [textCell(run.item), ...NUMBERS.map((field) => run[field]), cycleDays]),
  ];
  const csv = `\uFEFF${rows.map((row) => `${row.join()}\r\n`).join("")}`;
  return (
    <>
      <div className="page-head">
        <p className="muted">Days count from the start of the cycle. Stock below 0 is a backlog.</p>
        <a className="button" download="runs.csv" href={`data:text/csv,${encodeURIComponent(csv)}`}>
          Download the runs
        </a>
      </div>
      <Table
        label="The runs in order"
        className="long"
        headings={["Item", "Set up on day#", "Start#", "End#", "Lot#", "Stock at the start#"]}
      >
        {runs.map(({ item, setupDay, startDay, endDay, lotSize, netStock }, index) => (
          <tr key={index}>
            <td>{item}</td>
            {[
              ...[setupDay, startDay, endDay].map((day) => day.toFixed(2)),
              quantity(lotSize),
              quantity(netStock),
            ].map((text, column) => (
              <td key={column} className="number">
                {text}
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </>
  );
}
