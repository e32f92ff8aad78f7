import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { accepted } from "../api/request.ts";
import { canSave, type Team } from "../api/session.ts";
import { importFiles } from "../import/import-files.ts";
import { Action } from "../ui/Action.tsx";
import { APPROVE } from "./bulk-actions.ts";
import { samplePlant } from "./sample-plant.ts";

export function EmptyLibrary({ team }: { team: Team }): ReactNode {
  const [, navigate] = useLocation();
  async function load(): Promise<void> {
    const sources = samplePlant().map((file) => ({ file, options: {} }));
    const { report } = accepted(await importFiles(team.id, sources, {}));
    const mayApprove = team.viewerRole === "OWNER";
    const selection = { filter: { changeSetId: report?.changeSet?.id, tags: ["sample"] } };
    if (mayApprove) accepted(await APPROVE.run({ teamId: team.id, selection, dryRun: false }));
    navigate(`/teams/${team.id}/orders${mayApprove ? "" : "?plans=current"}`);
  }
  if (!canSave(team)) return <p className="empty">No scenarios yet.</p>;
  return (
    <div className="empty stack close">
      <p>No scenarios yet. Import your own files, or save one from the calculator.</p>
      <p>
        <Action run={load}>Load a sample plant</Action>
      </p>
      <p className="muted">
        It has nine items with their sales and stock. They get the tag “sample”, so they are easy to archive.
      </p>
    </div>
  );
}
