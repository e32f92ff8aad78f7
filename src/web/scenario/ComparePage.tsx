import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { useStored } from "../api/hooks.ts";
import type { Difference, Policy } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { labelOf } from "../item/fields.ts";
import { money, percent, precise, quantity } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Card, Page } from "../ui/Page.tsx";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { Table } from "../ui/Table.tsx";

const Compare = graphql(`
  query Compare($items: [ComparisonItemInput!]!) {
    compare(items: $items) {
      revisions {
        name
        version
      }
      parameterDifferences {
        field
        values
        deltas
      }
      decisionDifferences {
        field
        values
        deltas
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
              <Differences
                title="Inputs"
                names={names}
                differences={compare.parameterDifferences}
                format={(value) => precise(Number(value.toPrecision(6)))}
              />
              <Differences
                title="Decision"
                names={names}
                differences={compare.decisionDifferences.toSorted((a, b) => rankOf(a) - rankOf(b))}
                format={inOwnUnit}
              />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

/** The figures with safety stock lead. */
const rankOf = ({ field }: Difference): number => (field.startsWith("expected") ? 0 : 1);

function inOwnUnit(value: number, field: string): string {
  if (/(fillRate|serviceLevel)$/.test(field)) return percent(value);
  return /cost|saving/i.test(field) ? money(value) : quantity(value);
}

interface Props {
  title: string;
  names: string[];
  differences: Difference[];
  format: (value: number, field: string) => string;
}

function Differences({ title, names, differences, format }: Props): ReactNode {
  function shown(field: string, value: string | null): ReactNode {
    if (value === null) return "none";
    if (field === "policy") return <PolicyBadge policy={value as Policy} />;
    if (field === "demandProfile") return "its own season";
    return field === "backorderModel" ? value : format(Number(value), field);
  }
  // A difference that is too small to show is none to a reader.
  const visible = differences.filter(
    ({ field, values, deltas }) =>
      field !== "cycleTime" &&
      field !== "safety.expectedCost" &&
      (deltas.includes(null) || new Set(values.map((value) => format(Number(value), field))).size > 1),
  );
  if (visible.length === 0)
    return (
      <Card title={title}>
        <p className="empty">No difference.</p>
      </Card>
    );
  return (
    <Card title={title}>
      <Table className="even" label={title} headings={["Field", ...names]}>
        {visible.map(({ field, values, deltas }) => (
          <tr key={field}>
            <td>{labelOf(field)}</td>
            {values.map((value, index) => {
              const delta = deltas[index];
              return (
                <td key={index} className="number">
                  {shown(field, value)}{" "}
                  {delta ? (
                    <small className="muted unbroken">
                      ({delta > 0 ? "+" : "−"}
                      {format(Math.abs(delta), field)})
                    </small>
                  ) : null}
                </td>
              );
            })}
          </tr>
        ))}
      </Table>
    </Card>
  );
}
