import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useChange } from "../api/hooks.ts";
import { accepted } from "../api/request.ts";
import { canSave, type Team } from "../api/session.ts";
import { inPlainWords } from "../item/fields.ts";
import { Field } from "../ui/Field.tsx";
import { counted } from "../ui/format.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { importFile, type ImportResult, type ReadingOptions, type Report } from "./import-file.ts";
import { ImportOptions, inImportWords } from "./ImportOptions.tsx";
import { ImportPreview } from "./ImportPreview.tsx";

interface Attempt {
  file: File;
  options: ReadingOptions;
}

export function ImportPage({ team }: { team: Team }): ReactNode {
  const [attempt, setAttempt] = useState<Attempt | null>(null);
  // Kept apart from the preview, so that the choices for each column stay while the file is read again.
  const [headers, setHeaders] = useState<string[]>([]);
  const preview = useMutation({
    onSuccess: (result: ImportResult) => setHeaders([...new Set(result.headers)]),
    mutationFn: ({ file, options }: Attempt) => importFile(team.id, file, { ...options, dryRun: true }),
  });
  const save = useChange(async ({ file, options, skipInvalidRows }: Attempt & { skipInvalidRows: boolean }) =>
    accepted(await importFile(team.id, file, { ...options, skipInvalidRows })),
  );
  if (!canSave(team))
    return <Page title="Import" lead="Importing needs the editor role. Ask one of the team’s owners." />;

  function read(next: Attempt): void {
    setAttempt(next);
    save.reset();
    preview.mutate(next);
  }

  function saveButton(ready: Attempt, { createdCount, updatedCount, invalidCount }: Report): ReactNode {
    if (createdCount + updatedCount === 0) return <p className="muted">There is nothing to save.</p>;
    const skipping = invalidCount > 0 ? `, and skip ${counted(invalidCount, "bad row")}` : "";
    return (
      <button
        type="button"
        className="primary"
        disabled={save.isPending}
        onClick={() => save.mutate({ ...ready, skipInvalidRows: invalidCount > 0 })}
      >
        {save.isPending ? "Importing…" : `Import ${counted(createdCount + updatedCount, "row")}${skipping}`}
      </button>
    );
  }

  const [saved, report] = [save.data?.report, preview.data?.report];
  const [fault] = report ? [] : (preview.data?.userErrors ?? []);
  const noRowIsSound =
    !!report?.invalidCount && report.createdCount + report.updatedCount + report.unchangedCount === 0;
  return (
    <Page
      title="Import"
      lead={`Into ${team.name}. Rows match scenarios by name, and nothing is saved until you say so.`}
    >
      <div className="card stack">
        <Field
          label="CSV or Excel file"
          hint="It needs columns for the name, demand, setup cost and holding cost."
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          onChange={({ target: { files } }) => files?.[0] && read({ file: files[0], options: {} })}
        />
        {preview.isPending && <p role="status">Reading the file…</p>}
        <Failure
          error={preview.error ?? save.error ?? (fault ? new Error(inImportWords(fault.message)) : null)}
        />
        {noRowIsSound && (
          <p className="notice warning">
            No row can be imported. {inPlainWords(report.rowErrors[0]?.message ?? "")} If a column was not
            recognised, say below what it holds.
          </p>
        )}
        {attempt && !saved && (
          <ImportOptions
            key={attempt.file.name}
            headers={headers}
            open={(fault !== undefined && fault.field?.at(-1) !== "file") || noRowIsSound}
            onApply={(options) => read({ ...attempt, options })}
          />
        )}
      </div>
      {saved && (
        <p className="notice" role="status">
          Imported: {saved.createdCount} new and {saved.updatedCount} changed.{" "}
          <Link href={`/teams/${team.id}`}>Open the library</Link>
        </p>
      )}
      {attempt && report && !saved && (
        <ImportPreview report={report}>{saveButton(attempt, report)}</ImportPreview>
      )}
    </Page>
  );
}
