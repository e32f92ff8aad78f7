import {
  createColumnHelper,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
} from "@tanstack/react-table";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { daysApart } from "../../engine/uncertainty/index.ts";
import type { FiguresFragment, ListedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money, PATTERN_NAMES, percent, quantity, STOPPED, units, when } from "../ui/format.ts";
import { PlanBadge } from "../ui/PolicyBadge.tsx";
import { useAddress } from "../ui/use-address.ts";

export const FiguresFields = graphql(`
  fragment Figures on Decision {
    policy
    lotSize
    reorderPoint
    cycleDays
    cycleTime
    lostSalesRate
    expectedFillRate
    expectedAnnualCost
    expectedAnnualSaving
    stockValue
    safety {
      netStockAtStart
    }
  }
`);

export const ListedFields = graphql(`
  fragment Listed on Scenario {
    id
    name
    description
    tags
    supplier
    patterns
    whatIf
    hasChangesToApprove
    planChange
    isOutdated
    updatedAt
    decision {
      ...Figures
    }
    approvedRevision {
      isOutdated
      name
      description
      tags
      supplier
      decision {
        ...Figures
      }
    }
  }
`);

function Name({ id, name, description }: ListedFragment): ReactNode {
  return (
    <div className="one-line" title={description ?? undefined}>
      <Link href={`/scenarios/${id}`}>{name}</Link> <small className="muted">{description}</small>
    </div>
  );
}

/** Each filters the library by itself. */
function Links({ option, words }: { option: string; words: [value: string, label: string][] }): ReactNode {
  const { linkTo } = useAddress();
  return words.map(([value, label]) => (
    <Link key={value} className="tag" href={linkTo({ [option]: value })}>
      {label}
    </Link>
  ));
}

function Status({ whatIf, hasChangesToApprove, isOutdated, approvedRevision }: ListedFragment): ReactNode {
  if (isOutdated) return <span className="tag pending">wrong result: decide again</span>;
  if (approvedRevision?.isOutdated)
    return <span className="tag pending">approved result is wrong: approve again</span>;
  if (whatIf) return <span className="tag trial">what-if</span>;
  if (!approvedRevision) return <span className="tag">not approved</span>;
  return hasChangesToApprove ? (
    <span className="tag pending">changed since approval</span>
  ) : (
    <span className="tag approved">approved</span>
  );
}

function Saving({ id, decision: { expectedAnnualSaving: saving } }: ListedFragment): ReactNode {
  if (saving === null || saving >= 0) return orDash(saving, money);
  return (
    <Link
      href={`/scenarios/${id}`}
      className="invalid"
      title="Today’s lot costs less. The item’s page says why."
    >
      {money(saving)}
    </Link>
  );
}

function orDash(value: number | null | undefined, format: (value: number) => string): string {
  return value == null ? "–" : format(value);
}

export const features = tableFeatures({ rowSortingFeature, rowSelectionFeature });

const column = createColumnHelper<typeof features, ListedFragment>();

type Cell = (scenario: ListedFragment) => ReactNode;

/** The server sorts, by the orders that start with the column's id. */
const sorted = (
  id: string,
  header: string,
  cell: Cell,
  sortDescFirst = true,
): ReturnType<typeof column.display> =>
  column.accessor((scenario): unknown => scenario.id, {
    id,
    header,
    sortDescFirst,
    cell: ({ row }) => cell(row.original),
  });

const plain = (id: string, header: string, cell: Cell): ReturnType<typeof column.display> =>
  column.display({ id, header, cell: ({ row }) => cell(row.original) });

const figure =
  (field: Exclude<keyof FiguresFragment, "policy" | "safety">, format: (value: number) => string): Cell =>
  ({ decision, patterns }) =>
    // Its demand only stands for none.
    orDash(
      patterns.includes("STOPPED") ? null : { ...decision, cycleDays: daysApart(decision) }[field],
      format,
    );

const approved =
  (field: "lotSize" | "reorderPoint"): Cell =>
  ({ approvedRevision }) =>
    orDash(approvedRevision?.decision[field], units);

export const COLUMNS = [
  sorted("NATURAL_NAME", "Name", (scenario) => <Name {...scenario} />, false),
  plain("SUPPLIER", "Supplier", ({ supplier }) => (
    <Links option="supplier" words={supplier ? [[supplier, supplier]] : []} />
  )),
  plain("TAGS", "Tags", ({ tags }) => <Links option="tags" words={tags.map((tag) => [tag, tag])} />),
  plain("DEMAND", "Pattern", ({ patterns }) => (
    <Links
      option="patterns"
      words={patterns.map((pattern) => [pattern, PATTERN_NAMES[pattern].toLowerCase()])}
    />
  )),
  plain("POLICY", "Policy", ({ decision, patterns }) =>
    patterns.includes("STOPPED") ? <span className="muted">{STOPPED}</span> : <PlanBadge plan={decision} />,
  ),
  plain("APPROVED_LOT", "Approved lot", approved("lotSize")),
  sorted("LOT_SIZE", "Lot", figure("lotSize", units)),
  plain("APPROVED_POINT", "Approved reorder point", approved("reorderPoint")),
  plain("REORDER_POINT", "Reorder point", figure("reorderPoint", units)),
  sorted("PLAN_CHANGE", "Move", ({ planChange }) => orDash(planChange, percent)),
  plain("CYCLE", "Days apart", figure("cycleDays", quantity)),
  sorted("EXPECTED_FILL_RATE", "From stock", figure("expectedFillRate", percent)),
  sorted("STOCK_VALUE", "Stock value", figure("stockValue", money)),
  sorted("EXPECTED_ANNUAL_COST", "Cost a year", figure("expectedAnnualCost", money)),
  sorted("EXPECTED_ANNUAL_SAVING", "Saving a year", (scenario) => <Saving {...scenario} />),
  plain("STATUS", "Status", (scenario) => <Status {...scenario} />),
  sorted("UPDATED", "Changed", ({ updatedAt }) => when(updatedAt)),
];

export const NUMBER_COLUMNS = /LOT|POINT|CHANGE|CYCLE|EXPECTED|VALUE/;
