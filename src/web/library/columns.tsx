import {
  createColumnHelper,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
} from "@tanstack/react-table";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { ListedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money, PATTERN_NAMES, percent, quantity, when } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { useAddress } from "../ui/use-address.ts";

export const FiguresFields = graphql(`
  fragment Figures on Decision {
    policy
    lotSize
    cycleDays
    fillRate
    annualCost
    annualSaving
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
    version
    whatIf
    hasChangesToApprove
    isOutdated
    updatedAt
    decision {
      ...Figures
    }
    approvedRevision {
      version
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

function Name({ id, name, description, tags, supplier, patterns }: ListedFragment): ReactNode {
  const { linkTo } = useAddress();
  return (
    <>
      <div className="row tight">
        <Link href={`/scenarios/${id}`}>{name}</Link>
        {tags.map((tag) => (
          <Link key={tag} className="tag" href={linkTo({ tags: tag })}>
            {tag}
          </Link>
        ))}
        {supplier && (
          <Link className="tag" title="Supplier" href={linkTo({ supplier })}>
            from {supplier}
          </Link>
        )}
        {patterns.map((pattern) => (
          <Link key={pattern} className="tag trial" href={linkTo({ patterns: pattern })}>
            {PATTERN_NAMES[pattern].toLowerCase()}
          </Link>
        ))}
      </div>
      {description && <small className="muted description">{description}</small>}
    </>
  );
}

function Status({
  version,
  whatIf,
  hasChangesToApprove,
  isOutdated,
  approvedRevision,
}: ListedFragment): ReactNode {
  if (isOutdated) return <span className="tag pending">wrong result: decide again</span>;
  if (approvedRevision?.isOutdated)
    return <span className="tag pending">approved result is wrong: approve v{version}</span>;
  if (whatIf) return <span className="tag trial">what-if</span>;
  if (!approvedRevision) return <span className="tag">draft v{version}</span>;
  return hasChangesToApprove ? (
    <span className="tag pending">
      v{version}; v{approvedRevision.version} approved
    </span>
  ) : (
    <span className="tag approved">v{approvedRevision.version} approved</span>
  );
}

function Saving({ id, decision: { annualSaving } }: ListedFragment): ReactNode {
  if (annualSaving === null) return <span className="muted">–</span>;
  if (annualSaving >= 0) return money(annualSaving);
  return (
    <Link href={`/scenarios/${id}`} className="invalid">
      {money(annualSaving)} <small className="reason">current lot breaks a limit</small>
    </Link>
  );
}

export const features = tableFeatures({ rowSortingFeature, rowSelectionFeature });

const column = createColumnHelper<typeof features, ListedFragment>();

/** The server sorts. A column with an accessor sorts by the orders that start with its id. */
export const COLUMNS = column.columns([
  column.accessor("name", {
    id: "NATURAL_NAME",
    header: "Name",
    sortDescFirst: false,
    cell: ({ row }) => <Name {...row.original} />,
  }),
  column.display({
    id: "POLICY",
    header: "Policy",
    cell: ({ row }) => <PolicyBadge policy={row.original.decision.policy} />,
  }),
  column.accessor("decision.lotSize", {
    id: "LOT_SIZE",
    header: "Lot",
    cell: ({ getValue }) => quantity(getValue()),
  }),
  column.display({
    id: "CYCLE",
    header: "Days apart",
    cell: ({
      row: {
        original: { decision },
      },
    }) => (decision.cycleDays === null ? "–" : quantity(decision.cycleDays)),
  }),
  column.accessor("decision.fillRate", {
    id: "FILL_RATE",
    header: "From stock",
    cell: ({ getValue }) => percent(getValue()),
  }),
  column.accessor("decision.annualCost", {
    id: "ANNUAL_COST",
    header: "Cost a year",
    cell: ({ getValue }) => money(getValue()),
  }),
  column.accessor("decision.annualSaving", {
    id: "ANNUAL_SAVING",
    header: "Saving a year",
    cell: ({ row }) => <Saving {...row.original} />,
  }),
  column.display({ id: "STATUS", header: "Status", cell: ({ row }) => <Status {...row.original} /> }),
  column.accessor("updatedAt", {
    id: "UPDATED",
    header: "Changed",
    cell: ({ getValue }) => when(getValue()),
  }),
]);
