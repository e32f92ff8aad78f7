import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { useStored } from "../api/hooks.ts";
import { graphql } from "../generated/index.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Card, Page } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";
import { decisionRows, inputRows, type Row } from "./compared.ts";

const Compare = graphql(`
  query Compare($items: [ComparisonItemInput!]!) {
    compare(items: $items) {
      revisions {
        name
        version
        parameters {
          demandRate
          daysPerPeriod
          daysPerYear
        }
        decision {
          ...Figures
          maxInventory
          maxBackorders
          costs {
            setup
            holding
            backorder
            lostSales
          }
          safety {
            safetyStock
            serviceLevel
          }
        }
      }
      parameterDifferences {
        field
        values
      }
    }
  }
`);

/** The address lists scenario ids, each with an optional @version. */
export function ComparePage(): ReactNode {
  const listed = useSearchParams()[0].get("items")?.split(",") ?? [];
  const items = listed
    .map((item) => item.split("@"))
    .map(([scenarioId = "", version]) => ({ scenarioId, version: version ? Number(version) : null }));
  return (
    <Page title="Compare" lead="Only what differs is shown. Differences are from the first column.">
      <Loaded query={useStored(Compare, { items })}>
        {({ compare }) => {
          const names = compare.revisions.map(({ name, version }) => `${name}, version ${version}#`);
          return (
            <>
              <Differences title="Inputs" names={names} rows={inputRows(compare)} />
              <Differences title="Decision" names={names} rows={decisionRows(compare)} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Differences({ title, names, rows }: { title: string; names: string[]; rows: Row[] }): ReactNode {
  return (
    <Card title={title}>
      {rows.length === 0 ? (
        <p className="empty">No difference.</p>
      ) : (
        <Table className="even" label={title} headings={["Field", ...names]}>
          {rows.map(({ label, cells }) => (
            <tr key={label}>
              <td>{label}</td>
              {cells.map(({ text, delta }, index) => (
                <td key={index} className="number">
                  {text} {delta && <small className="muted unbroken">({delta})</small>}
                </td>
              ))}
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}
