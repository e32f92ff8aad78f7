import { useState, type ReactNode } from "react";
import { useStored } from "../api/hooks.ts";
import type { RevisionChoice } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { binder, Field, Select } from "../ui/Field.tsx";
import { counted, verb } from "../ui/format.ts";
import type { LibraryView } from "./view.ts";

const Counts = graphql(`
  query ExportCounts(
    $teamId: ID!
    $filter: ScenarioFilter
    $unapproved: ScenarioFilter
    $revision: RevisionChoice!
  ) {
    team(id: $teamId) {
      exported: totals(filter: $filter, revision: $revision) {
        scenarioCount
      }
      unapproved: totals(filter: $unapproved) {
        scenarioCount
      }
    }
  }
`);

const FORMATS = {
  "xlsx?": "Excel workbook",
  "csv?": "CSV, with decimal points",
  "csv?decimal=comma&": "CSV, with decimal commas",
  "json?": "JSON",
};

const COLUMNS = {
  "": "All, to import again",
  "name,lotSize,reorderPoint": "Lot and reorder point",
  "name,tags,policy,lotSize,cycleDays,reorderPoint,safetyStock,stockValue,expectedAnnualCost,expectedAnnualSaving":
    "The decision",
  "erp=odoo": "Reordering rules for Odoo",
  "erp=erpnext": "Reorder levels for ERPNext",
  "erp=business-central": "Planning fields for Business Central",
};

/** Proxies refuse a longer one. */
const MAX_ADDRESS_LENGTH = 8_000;

export function ExportDialog({
  teamId,
  view,
  onClose,
}: {
  teamId: string;
  view: LibraryView;
  onClose: () => void;
}): ReactNode {
  const [choices, setChoices] = useState({
    revision: view.revision.toLowerCase(),
    format: "xlsx?",
    columns: "",
    round: "",
    warehouse: "",
  });
  const choice = binder(choices, setChoices);
  const { filter, orderBy } = view;
  const revision = choices.revision.toUpperCase() as RevisionChoice;
  const counts = useStored(Counts, { teamId, filter, revision, unapproved: { ...filter, approved: false } })
    .data?.team;
  const leftOut = revision === "APPROVED" ? (counts?.unapproved.scenarioCount ?? 0) : 0;

  const erp = /^erp=(.+)/.exec(choices.columns)?.[1];
  const { format, ...others } = { ...choices, ...(erp && { erp, columns: "" }) };
  const { policies: policy, ...conditions } = filter;
  const options = Object.entries({ ...conditions, policy, orderBy, ...others }).flatMap(([name, value]) =>
    String(value ?? "") ? [[name, String(value)]] : [],
  );
  const href = `/teams/${teamId}/scenarios.${format}${new URLSearchParams(options).toString()}`;

  return (
    <Dialog title="Export" onClose={onClose}>
      <div className="pairs">
        <Select
          label="Versions"
          options={{ current: "Current", approved: "Approved only" }}
          {...choice("revision")}
        />
        <Select label="Format" options={FORMATS} {...choice("format")} />
        <Select label="Columns" options={COLUMNS} {...choice("columns")} />
        <Select
          label="Numbers"
          options={{ "": "Not rounded", 0: "Whole numbers", 2: "Two decimals", 4: "Four decimals" }}
          {...choice("round")}
        />
        {erp === "erpnext" && <Field label="Warehouse" maxLength={200} {...choice("warehouse")} />}
      </div>
      {erp && (
        <p className="notice warning">
          Read the file’s last column before you import it. It warns where that system cannot follow a planned
          shortage, and where a reorder point moves with the season. The columns follow that system’s manual,
          and have not been run against it.
        </p>
      )}
      <p role="status">
        {counts && `The file will hold ${counted(counts.exported.scenarioCount, "scenario")}.`}
        {(filter.whatIf ?? filter.ids) ? "" : " What-if copies are left out."}
      </p>
      {leftOut > 0 && (
        <p className="notice warning">
          {counted(leftOut, "scenario")} {verb(leftOut, "is", "are")} left out for having no approved version.
        </p>
      )}
      <div className="row">
        {href.length > MAX_ADDRESS_LENGTH ? (
          <p className="invalid">Too many are ticked one by one. Give them a tag, and export by that.</p>
        ) : (
          <a className="button primary" download href={href}>
            Download
          </a>
        )}
        <button type="button" onClick={onClose}>
          Close
        </button>
      </div>
    </Dialog>
  );
}
