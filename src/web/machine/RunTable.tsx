import type { ReactNode } from "react";
import { guarded } from "../../common/formula-guard.ts";
import { RUN_FILE_HEADERS, RUN_HEADINGS, runFigures, runFileRow } from "../../common/run-table.ts";
import type { Run } from "../generated/graphql.ts";
import { CsvLink } from "../ui/CsvLink.tsx";
import { quantity } from "../ui/format.ts";
import { NumberCells, Table } from "../ui/Table.tsx";

const HEADINGS = RUN_HEADINGS.map((heading, column) => (column === 0 ? heading : `${heading}#`));

const textCell = (text: string): string => `"${guarded(text).replaceAll('"', '""')}"`;

export function RunTable({ runs, cycleDays }: { runs: Run[]; cycleDays: number }): ReactNode {
  const rows = runs.map((run) => runFileRow({ ...run, item: textCell(run.item) }, cycleDays));
  return (
    <>
      <div className="page-head">
        <p className="muted">Days count from the start of the cycle. Stock below 0 is a backlog.</p>
        <CsvLink file="runs.csv" rows={[RUN_FILE_HEADERS, ...rows]} withMark>
          Download the runs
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
