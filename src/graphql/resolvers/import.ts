import { causeOf, LINES_OF_A_CAUSE, mergeCauses } from "../../common/causes.ts";
import { invalid, Rejection, type UserError } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { MAX_REPORTED } from "../../records/bulk.ts";
import { type ImportOptions, type ImportOutcome, importScenarios } from "../../scenarios/import/import.ts";
import { FIELDS, type Joined, MAX_COLUMNS, MAX_FILES, PREVIEW_ROWS } from "../../spreadsheets/index.ts";
import type { Context } from "../context.ts";
import type { Resolvers, ResolversParentTypes } from "../generated/resolvers.ts";
import { fieldsOf, mayInTeam, type Price, priced, type RawArguments } from "../limits/price.ts";
import { ImportFiles, type ImportRequest } from "./import-files.ts";
import { CONTENT_FIELDS } from "./library.ts";
import { userErrorsOf } from "./payload.ts";

type Report = ResolversParentTypes["ImportReport"];

type Place = Pick<Joined["errors"][number], "table" | "line">;

const inFileOrder = (a: Place, b: Place): number => (a.table ?? 0) - (b.table ?? 0) || a.line - b.line;

function reportOf(
  { tables }: ImportFiles,
  joined: Joined,
  { itemErrors, causes, unmadeNames, ...outcome }: ImportOutcome,
): Report {
  const placed = <Fault extends { table?: number }>(fault: Fault): Fault & { file: string | null } => ({
    ...fault,
    file: tables.length > 1 ? (tables[fault.table ?? 0]?.label ?? null) : null,
  });
  const rowErrors = [
    ...joined.errors,
    ...itemErrors.map(({ field, ...error }) => ({
      ...error,
      column: joined.columnOf(field ?? "", error.table),
    })),
  ];
  const skippedNames = [...joined.skippedNames, ...unmadeNames];
  return {
    ...outcome,
    columns: tables[0]?.content?.columns ?? [],
    notes: [...joined.notes, ...outcome.notes],
    skippedCount: skippedNames.length,
    skippedNames: skippedNames.slice(0, MAX_REPORTED),
    invalidCount:
      outcome.invalidCount + new Set(joined.errors.map(({ table = 0, line }) => `${table} ${line}`)).size,
    rowErrors: rowErrors.sort(inFileOrder).slice(0, MAX_REPORTED).map(placed),
    errorGroups: mergeCauses([
      ...joined.errors.map(causeOf),
      ...causes.map((cause) => ({ ...cause, column: joined.columnOf(cause.column ?? "", cause.table) })),
    ])
      .slice(0, MAX_REPORTED)
      .map(placed),
  };
}

/** `needsPlans` refuses files that give neither items nor demand. */
async function runImport(
  { db, caller, checkpoint }: Context,
  teamId: string,
  request: ImportRequest & ImportOptions,
  needsPlans: boolean,
): Promise<{ files: ImportFiles; report?: Report; userErrors: UserError[] }> {
  const mayGoOn = (): void => checkpoint(request.dryRun ? "read" : "write");
  const files = new ImportFiles(db, teamId, request);
  async function read(): Promise<Joined> {
    const joined = await files.read(mayGoOn);
    if (joined.hasPlans || joined.stock || !needsPlans) return joined;
    const notes = files.tables.flatMap(({ content }) => content?.notes ?? []).join(" ");
    throw new Rejection(
      invalid(
        ["input", "file"],
        `${notes} If it holds items or sales, say so with input.role. To import stock, give input.stockDate.`,
      ),
    );
  }
  try {
    const { source, outcome } = await importScenarios(db, caller(), teamId, request, {
      read,
      checkpoint: mayGoOn,
    });
    const report = reportOf(files, source, outcome);
    if (report.saved) report.notes = [...report.notes, ...(await files.remember())];
    const [first] = [...source.errors, ...outcome.itemErrors].sort(inFileOrder);
    const table = files.tables[first?.table ?? 0];
    if (!first || !table || request.skipInvalidRows) return { files, report, userErrors: [] };
    const rows = report.invalidCount === 1 ? "1 row has" : `${grouped(report.invalidCount)} rows have`;
    const message = `${rows} errors, so nothing is saved. Mend the file, or set skipInvalidRows. ${files.named(table, `Line ${first.line}: ${first.message}`)}`;
    return { files, report, userErrors: [invalid([...request.fieldOf(table.file), "file"], message)] };
  } catch (error) {
    return { files, userErrors: userErrorsOf(error) };
  }
}

/** Longer files are priced as this much, so that the largest fit in an operation. */
const PRICED_CHARACTERS = 2_400_000;

function importPrice(filesIn: (input: RawArguments) => unknown): Price {
  return {
    allow: mayInTeam("save"),
    effort(_, { input }) {
      const files = [filesIn(fieldsOf(input))].flat().map(fieldsOf);
      const length = files.reduce((sum, { file }) => sum + (typeof file === "string" ? file.length : 0), 0);
      return 20_000 + 9 * Math.min(length, PRICED_CHARACTERS);
    },
  };
}

const [COLUMNS, REPORTED, NOTES] = [{ length: MAX_COLUMNS }, { length: MAX_REPORTED }, { length: 50 }];

export const importResolvers: Resolvers = {
  Mutation: {
    scenariosImport: priced(
      importPrice((input) => input),
      async (_, { teamId, input }, context) => {
        const request = {
          ...input,
          files: [input],
          takesStock: input.stockDate != null,
          fieldOf: () => ["input"],
        };
        const { files, report, userErrors } = await runImport(context, teamId, request, true);
        const [first] = files.tables;
        const notes = files.tables.flatMap(
          (table) => table.content?.notes.map((note) => files.named(table, note)) ?? [],
        );
        return {
          headers: first?.headers ?? [],
          preview: first?.preview,
          recalled: first && files.recalledFor(first),
          report: report && { ...report, notes: [...notes, ...report.notes] },
          userErrors,
        };
      },
    ),

    filesImport: priced(
      importPrice((input) => input.files),
      async (_, { teamId, input }, context) => {
        const request = {
          ...input,
          takesStock: true,
          fieldOf: (file: number) => ["input", "files", String(file)],
        };
        const { files, report, userErrors } = await runImport(context, teamId, request, false);
        return {
          report,
          changeSet: report?.changeSet,
          basis: report?.basis,
          effect: report?.effect,
          userErrors,
          files: files.tables.map((table) => ({
            ...table,
            index: table.file,
            name: input.files[table.file]?.name,
            notes: table.content?.notes ?? [],
            error: table.fault?.option === "stockDate" ? null : table.fault?.message,
            recalled: files.recalledFor(table),
          })),
        };
      },
    ),
  },

  FilesImportPayload: { files: priced({ length: MAX_FILES }) },
  ImportedFile: { headers: priced(COLUMNS), notes: priced(NOTES) },
  ScenariosImportPayload: { headers: priced(COLUMNS) },
  ImportPreview: { columns: priced(COLUMNS), rows: priced({ length: PREVIEW_ROWS }) },
  ImportPreviewRow: { cells: priced(COLUMNS) },
  // These two are the mean over a table's columns, of which only a few have values.
  ImportColumn: { values: priced({ length: 2 }) },
  ColumnMapping: { counted: priced({ length: 2 }) },
  ImportChoices: { columns: priced(COLUMNS), values: priced({ length: FIELDS.length }) },
  ImportReport: {
    columns: priced(COLUMNS),
    notes: priced(NOTES),
    rows: priced(REPORTED),
    rowErrors: priced(REPORTED),
    errorGroups: priced(REPORTED),
    skippedNames: priced(REPORTED),
    typedDemands: priced(REPORTED),
  },
  ImportErrorGroup: { lines: priced({ length: LINES_OF_A_CAUSE }) },
  ImportRow: { changes: priced({ length: CONTENT_FIELDS }) },
};
