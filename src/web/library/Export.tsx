import { useState, type ReactNode } from "react";
import type { ScenarioFilter } from "../generated/graphql.ts";
import { Select } from "../ui/Field.tsx";
import { Card } from "../ui/Page.tsx";

const FORMATS = {
  "xlsx?": "Excel workbook",
  "csv?": "CSV, with decimal points",
  "csv?decimal=comma&": "CSV, with decimal commas",
};

export function Export({ teamId, filter }: { teamId: string; filter: ScenarioFilter }): ReactNode {
  const [format, setFormat] = useState("xlsx?");
  const [revision, setRevision] = useState("current");
  const options = Object.entries({ ...filter, revision }).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  return (
    <Card title="Export all that match">
      <div className="inline-fields">
        <Select
          label="Versions"
          options={{ current: "Current", approved: "Approved only" }}
          value={revision}
          onChange={(event) => setRevision(event.target.value)}
        />
        <Select
          label="Format"
          options={FORMATS}
          value={format}
          onChange={(event) => setFormat(event.target.value)}
        />
        <a
          className="button"
          download
          href={`/teams/${teamId}/scenarios.${format}${new URLSearchParams(options).toString()}`}
        >
          Download
        </a>
      </div>
    </Card>
  );
}
