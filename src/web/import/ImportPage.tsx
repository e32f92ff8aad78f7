import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useChange } from "../api/hooks.ts";
import { accepted } from "../api/request.ts";
import { canSave, type Team } from "../api/session.ts";
import { UndoButton } from "../changes/UndoButton.tsx";
import { Field } from "../ui/Field.tsx";
import { counted } from "../ui/format.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Card, Page } from "../ui/Page.tsx";
import {
  importFile,
  type ImportResult,
  type Preview,
  type ReadingOptions,
  type Report,
} from "./import-file.ts";
import { inImportWords } from "./import-words.ts";
import { ImportChanges } from "./ImportChanges.tsx";
import { ImportOptions } from "./ImportOptions.tsx";
import { ImportReading } from "./ImportReading.tsx";

interface Attempt {
  file: File;
  options: ReadingOptions;
}

export function ImportPage({ team }: { team: Team }): ReactNode {
  const [attempt, setAttempt] = useState<Attempt | null>(null);
  // Kept apart from the request, so that the table stays while the file is read again.
  const [reading, setReading] = useState<Preview | null>(null);
  const preview = useMutation({
    mutationFn: ({ file, options }: Attempt) => importFile(team.id, file, { ...options, dryRun: true }),
  });
  const save = useChange(async ({ file, options }: Attempt) => {
    const { basis: expectedBasis, invalidCount } = preview.data?.report ?? {};
    const result = await importFile(team.id, file, {
      ...options,
      expectedBasis,
      skipInvalidRows: Boolean(invalidCount),
    });
    if (result.userErrors[0]?.code !== "VERSION_CONFLICT") return accepted(result);
    preview.mutate({ file, options });
    throw new Error(
      "Somebody changed these scenarios meanwhile, so nothing was saved. Below is the effect now.",
    );
  });
  if (!canSave(team))
    return <Page title="Import" lead="Importing needs the editor role. Ask one of the team’s owners." />;

  function read(next: Attempt): void {
    setAttempt(next);
    save.reset();
    if (next.file !== attempt?.file) setReading(null);
    // Only the latest request's callback is called, so a slow answer cannot undo a newer choice.
    preview.mutate(next, {
      onSuccess({ preview: shown, recalled }: ImportResult) {
        setReading(shown ?? null);
        if (recalled) setAttempt({ ...next, options: { ...next.options, ...recalled } });
      },
    });
  }

  function saveButton(ready: Attempt, { createdCount, updatedCount, invalidCount }: Report): ReactNode {
    if (createdCount + updatedCount === 0) return <p className="muted">There is nothing to save.</p>;
    const skipping = invalidCount > 0 ? `, and skip ${counted(invalidCount, "bad row")}` : "";
    return (
      <button type="button" className="primary" disabled={save.isPending} onClick={() => save.mutate(ready)}>
        {save.isPending ? "Importing…" : `Import ${counted(createdCount + updatedCount, "row")}${skipping}`}
      </button>
    );
  }

  const [saved, report] = [save.data?.report, preview.data?.report];
  const { sheet, encoding } = attempt?.options ?? {};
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
          hint="A list of items with their demand and costs, or a sales history. OpenDocument files work too."
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
          onChange={({ target: { files } }) => files?.[0] && read({ file: files[0], options: {} })}
        />
        {preview.isPending && <p role="status">Reading the file…</p>}
        <Failure
          error={preview.error ?? save.error ?? (fault ? new Error(inImportWords(fault.message)) : null)}
        />
        {noRowIsSound && (
          <p className="notice warning">
            No row can be imported. {inImportWords(report.errorGroups[0]?.message ?? "")} If a column was not
            recognised, say above it what it holds.
          </p>
        )}
      </div>
      {attempt && !saved && (
        <Card title="How the file is read">
          {reading && (
            <ImportReading
              preview={reading}
              choices={attempt.options.columns ?? []}
              onChange={(columns) => read({ ...attempt, options: { ...attempt.options, columns } })}
            />
          )}
          {preview.data?.recalled && (
            <div className="row">
              <span className="muted">
                Your team made these choices for an earlier file with the same headers.
              </span>
              <button
                type="button"
                onClick={() => read({ ...attempt, options: { sheet, encoding, columns: [] } })}
              >
                Start afresh
              </button>
            </div>
          )}
          <ImportOptions
            options={attempt.options}
            open={
              (fault !== undefined && !["file", "columns"].includes(fault.field?.at(-1) ?? "")) ||
              noRowIsSound
            }
            onApply={(options) => read({ ...attempt, options })}
          />
        </Card>
      )}
      {saved && (
        <div className="notice row" role="status">
          Imported: {saved.createdCount} new and {saved.updatedCount} changed.
          <Link href={`/teams/${team.id}`}>Open the library</Link>
          {attempt && saved.changeSet && <UndoButton id={saved.changeSet.id} onDone={() => read(attempt)} />}
        </div>
      )}
      {attempt && report && !saved && (
        <ImportChanges report={report}>{saveButton(attempt, report)}</ImportChanges>
      )}
    </Page>
  );
}
