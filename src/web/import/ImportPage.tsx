import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useChange } from "../api/hooks.ts";
import { accepted } from "../api/request.ts";
import { canSave, type Team } from "../api/session.ts";
import { UndoButton } from "../changes/UndoButton.tsx";
import { Field } from "../ui/Field.tsx";
import { counted } from "../ui/format.ts";
import { handOnFocus } from "../ui/hand-on-focus.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import {
  importFiles,
  optionsOf,
  type ReadTable,
  type Report,
  type Settings,
  type Source,
  withOptions,
} from "./import-files.ts";
import { inImportWords } from "./import-words.ts";
import { ImportChanges } from "./ImportChanges.tsx";
import { SalesSettings, StockSettings } from "./ImportSettings.tsx";
import { ImportTable } from "./ImportTable.tsx";

const PICKER = { type: "file", multiple: true, accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods" };

export function ImportPage({ team }: { team: Team }): ReactNode {
  // Kept apart from the request, so that the tables stay while the files are read again.
  const [{ sources, tables }, setReading] = useState({ sources: [] as Source[], tables: [] as ReadTable[] });
  const [settings, setSettings] = useState<Settings>({});
  const preview = useMutation({
    mutationFn: ([asked, chosen]: [Source[], Settings]) =>
      importFiles(team.id, asked, { ...chosen, dryRun: true }),
  });
  const save = useChange(async (asked: Source[]) => {
    const { basis: expectedBasis, invalidCount } = preview.data?.report ?? {};
    const result = await importFiles(team.id, asked, {
      ...settings,
      expectedBasis,
      skipInvalidRows: Boolean(invalidCount),
    });
    if (result.userErrors[0]?.code !== "VERSION_CONFLICT") return accepted(result);
    preview.mutate([asked, settings]);
    throw new Error(
      "Somebody changed these scenarios meanwhile, so nothing was saved. Below is the effect now.",
    );
  });
  if (!canSave(team))
    return <Page title="Import" lead="Importing needs the editor role. Ask one of the team’s owners." />;

  function read(asked: Source[], chosen = settings): void {
    setSettings(chosen);
    const isSameFiles =
      asked.length === sources.length && asked.every(({ file }, at) => file === sources[at]?.file);
    setReading({ sources: asked, tables: isSameFiles ? tables : [] });
    save.reset();
    // Only the latest request's callback is called, so a slow answer cannot undo a newer choice.
    preview.mutate([asked, chosen], {
      onSuccess: ({ files }) => setReading({ sources: asked, tables: files }),
    });
  }

  function take(files: FileList | null, kept: Source[] = []): void {
    if (files?.length) read([...kept, ...Array.from(files, (file) => ({ file, options: {} }))]);
  }

  function saveButton({ effect: { changedCount }, invalidCount }: Report): ReactNode {
    if (changedCount === 0) return <p className="muted">There is nothing to save.</p>;
    const skipping = invalidCount > 0 ? `, and skip ${counted(invalidCount, "bad row")}` : "";
    return (
      <button
        type="button"
        className="primary"
        ref={handOnFocus}
        aria-busy={save.isPending}
        onClick={() => !save.isPending && save.mutate(sources)}
      >
        {save.isPending ? "Importing…" : `Import ${counted(changedCount, "row")}${skipping}`}
      </button>
    );
  }

  const [saved, report] = [save.data?.report, preview.data?.report];
  const faults = report ? [] : (preview.data?.userErrors ?? []);
  const noRowIsSound =
    !!report?.invalidCount && report.createdCount + report.updatedCount + report.unchangedCount === 0;

  function tableCard(table: ReadTable, at: number): ReactNode {
    const source = sources[table.index] as Source;
    const wantsAnOption = faults.some(
      ({ field }) =>
        field?.[2] === String(table.index) && !["file", "columns", "role"].includes(field[3] ?? ""),
    );
    return (
      <ImportTable
        key={at}
        name={source.file.name + (table.sheet === null ? "" : `, sheet ${table.sheet},`)}
        table={table}
        options={optionsOf(table, source)}
        isAlone={tables.length === 1}
        showsOptions={wantsAnOption || (noRowIsSound && (tables.length === 1 || table.role === "ITEMS"))}
        onChange={(options) => read(withOptions(sources, tables, table, options))}
      />
    );
  }

  return (
    <Page
      title="Import"
      lead={`Into ${team.name}. Rows match scenarios by name, and nothing is saved until you say so.`}
    >
      <div
        className="card stack"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          take(event.dataTransfer.files);
        }}
      >
        <Field
          label="CSV or Excel files"
          hint="Choose your items, sales, stock and open orders together, or drop them all here. OpenDocument files work too."
          {...PICKER}
          onChange={({ target }) => take(target.files)}
        />
        {sources.length > 0 && !saved && (
          <Field
            label="Add another"
            value=""
            {...PICKER}
            onChange={({ target }) => take(target.files, sources)}
          />
        )}
        {!saved && tables.some(({ role }) => role === "SALES" || role === "FORECAST") && (
          <SalesSettings settings={settings} onChange={(chosen) => read(sources, chosen)} />
        )}
        {!saved &&
          tables.some(({ preview: top }) => top?.columns.some(({ field }) => field === "onHand")) && (
            <StockSettings settings={settings} onChange={(chosen) => read(sources, chosen)} />
          )}
        {preview.isPending && <p role="status">Reading…</p>}
        <Failure error={preview.error ?? save.error} />
        {faults.map(({ message }, at) => (
          <Failure key={at} error={new Error(inImportWords(message))} />
        ))}
        {noRowIsSound && (
          <p className="notice warning">
            No row can be imported. {inImportWords(report.errorGroups[0]?.message ?? "")} If a column was not
            recognised, say above it what it holds.
          </p>
        )}
      </div>
      {!saved && tables.map(tableCard)}
      {saved && (
        <div className="notice row" role="status">
          Imported: {saved.createdCount} new and {saved.updatedCount} changed
          {saved.effect.changedCount > saved.createdCount + saved.updatedCount &&
            `, and ${saved.effect.changedCount - saved.createdCount - saved.updatedCount} more with only new sales or stock`}
          .{saved.stockCount > 0 && <Link href={`/teams/${team.id}/orders`}>Open the orders</Link>}
          <Link href={`/teams/${team.id}`}>Open the library</Link>
          {saved.changeSet && <UndoButton id={saved.changeSet.id} onDone={() => read(sources)} />}
        </div>
      )}
      {report && !saved && <ImportChanges report={report}>{saveButton(report)}</ImportChanges>}
    </Page>
  );
}
