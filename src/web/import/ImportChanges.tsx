import type { ReactNode } from "react";
import { EffectView } from "../changes/EffectView.tsx";
import { ChangeList } from "../scenario/ChangeList.tsx";
import { Facts } from "../ui/Facts.tsx";
import { precise, quantity } from "../ui/format.ts";
import { Warnings } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";
import type { Report } from "./import-files.ts";
import { inImportWords } from "./import-words.ts";

const SHOWN_ROWS = 50;

export function ImportChanges({ report, children }: { report: Report; children: ReactNode }): ReactNode {
  const counts = {
    New: report.createdCount,
    Changed: report.updatedCount,
    Unchanged: report.unchangedCount,
    ...(report.salesCount > 0 && { "With new sales": report.salesCount }),
    ...(report.stockCount > 0 && { "With new stock": report.stockCount }),
    Skipped: report.skippedCount,
    "With errors": report.invalidCount,
  };
  return (
    <>
      <Card title="What would change">
        <Facts
          of={Object.fromEntries(Object.entries(counts).map(([term, count]) => [term, precise(count)]))}
        />
        {report.createdCount + report.updatedCount > 0 && <EffectView effect={report.effect} />}
        {report.skippedCount > 0 && (
          <p className="muted">
            Skipped, for having no demand or no costs: {report.skippedNames.slice(0, SHOWN_ROWS).join(", ")}
            {report.skippedCount > SHOWN_ROWS && ", …"}
          </p>
        )}
        <Warnings of={report.notes.map(inImportWords)} />
        <div className="row">{children}</div>
      </Card>
      {report.typedDemands.length > 0 && (
        <Card title="Typed values that are kept">
          <Table label="Typed values" headings={["Name", "Typed → what the sales say"]}>
            {report.typedDemands.slice(0, SHOWN_ROWS).map(({ name, field, typed, fromSales }) => (
              <tr key={name + field}>
                <td>{name}</td>
                <td>
                  <ChangeList changes={[{ field, before: typed, after: fromSales }]} />
                </td>
              </tr>
            ))}
          </Table>
        </Card>
      )}
      {report.errorGroups.length > 0 && (
        <Card title="Rows with errors">
          <Table label="Row errors" headings={["Lines", "Column", "Cause", "Rows#"]}>
            {report.errorGroups.map(({ file, lines, column, message, count }, index) => (
              <tr key={index}>
                <td>
                  {file && `${file}: `}
                  {lines.join(", ")}
                  {count > lines.length && ", …"}
                </td>
                <td>{column}</td>
                <td>{inImportWords(message)}</td>
                <td className="number">{precise(count)}</td>
              </tr>
            ))}
          </Table>
        </Card>
      )}
      {report.rows.length > 0 && (
        <Card
          title={report.rows.length > SHOWN_ROWS ? `The first ${SHOWN_ROWS} rows to save` : "Rows to save"}
        >
          <Table label="Rows to save" headings={["Line", "Name", "Demand#", "Change"]}>
            {report.rows.slice(0, SHOWN_ROWS).map(({ line, name, action, demandRate, changes }) => (
              <tr key={name}>
                <td>{line}</td>
                <td>{name}</td>
                <td className="number">{quantity(demandRate)}</td>
                <td>{action === "CREATE" ? "New" : <ChangeList changes={changes} />}</td>
              </tr>
            ))}
          </Table>
        </Card>
      )}
    </>
  );
}
