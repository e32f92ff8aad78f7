import type { ReactNode } from "react";
import { CsvLink } from "../ui/CsvLink.tsx";
import { precise } from "../ui/format.ts";
import { Table } from "../ui/Table.tsx";

/** By field, each column's heading as `Table` takes it, and how it shows a point. */
export type SweepColumns<Point> = Partial<
  Record<keyof Point & string, [heading: string, show: (point: Point) => ReactNode]>
>;

/** The points of a sweep, and the same as a file with all their digits. It holds no user's text, so it needs no quoting. */
export function SweepTable<Point extends { rho: number; beta: number }>({
  points,
  columns: own,
}: {
  points: Point[];
  columns: SweepColumns<Point>;
}): ReactNode {
  const columns = Object.entries({
    rho: ["ρ#", ({ rho }: Point) => precise(rho)],
    beta: ["β#", ({ beta }: Point) => precise(beta)],
    ...own,
  }) as [keyof Point & string, [string, (point: Point) => ReactNode]][];
  const rows = [
    columns.map(([field]) => field),
    ...points.map((point) => columns.map(([field]) => point[field])),
  ];
  return (
    <>
      <div className="page-head">
        <p className="muted">A β above 1/ρ is impossible, so it is left out.</p>
        <CsvLink file="sweep.csv" rows={rows}>
          Download the table
        </CsvLink>
      </div>
      <Table label="The sweep" className="long" headings={columns.map(([, [heading]]) => heading)}>
        {points.map((point, index) => (
          <tr key={index}>
            {columns.map(([field, [heading, show]]) => (
              <td key={field} className={heading.endsWith("#") ? "number" : undefined}>
                {show(point)}
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </>
  );
}
