import { causeOf, LINES_OF_A_CAUSE, mergeCauses } from "../../common/causes.ts";
import { invalid } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { MAX_REPORTED } from "../../records/bulk.ts";
import { type ImportOutcome, importScenarios } from "../../scenarios/import/import.ts";
import {
  type Deviations,
  deviationsOf,
  FIELDS,
  type ItemFile,
  MAX_COLUMNS,
  PREVIEW_ROWS,
} from "../../spreadsheets/index.ts";
import type { Resolvers, ResolversParentTypes, ScenariosImportPayload } from "../generated/resolvers.ts";
import { fieldsOf, mayInTeam, type Price, priced } from "../limits/price.ts";
import { ImportFile } from "./import-file.ts";
import { CONTENT_FIELDS } from "./library.ts";
import { userErrorsOf } from "./payload.ts";

function reportOf(
  file: ItemFile & { deviations: Deviations | null },
  { itemErrors, causes, ...outcome }: ImportOutcome,
): ResolversParentTypes["ImportReport"] {
  const rowErrors = [
    ...file.errors,
    ...itemErrors.map(({ line, field, message }) => ({ line, column: file.columnOf(field ?? ""), message })),
  ];
  const { notes = [], warnings = [] } = file.deviations?.remarks() ?? {};
  return {
    ...outcome,
    columns: file.columns,
    notes: [...file.notes, ...notes, ...warnings, ...outcome.notes],
    skippedCount: file.skippedNames.length,
    skippedNames: file.skippedNames.slice(0, MAX_REPORTED),
    invalidCount: outcome.invalidCount + new Set(file.errors.map(({ line }) => line)).size,
    rowErrors: rowErrors.sort((a, b) => a.line - b.line).slice(0, MAX_REPORTED),
    errorGroups: mergeCauses([
      ...file.errors.map(causeOf),
      ...causes.map((cause) => ({ ...cause, column: file.columnOf(cause.column ?? "") })),
    ]).slice(0, MAX_REPORTED),
  };
}

/** A longer file is priced as this one, so that the largest fits in an operation. */
const PRICED_CHARACTERS = 2_400_000;

const IMPORT: Price = {
  allow: mayInTeam("save"),
  effort(_, { input }) {
    const { file } = fieldsOf(input);
    return 20_000 + 9 * Math.min(typeof file === "string" ? file.length : 0, PRICED_CHARACTERS);
  },
};

const [COLUMNS, REPORTED] = [{ length: MAX_COLUMNS }, { length: MAX_REPORTED }];

export const importResolvers: Resolvers = {
  Mutation: {
    scenariosImport: priced(IMPORT, async (_, { teamId, input }, { db, caller, checkpoint }) => {
      const mayGoOn = (): void => checkpoint(input.dryRun ? "read" : "write");
      const file = new ImportFile(db, teamId, input);
      const seen = (): Pick<ScenariosImportPayload, "headers" | "preview" | "recalled"> => ({
        headers: file.headers,
        preview: file.preview,
        recalled: file.recalled,
      });
      try {
        const { source, outcome } = await importScenarios(db, caller(), teamId, input, {
          async read() {
            const items = await file.read(mayGoOn);
            const deviations = deviationsOf(items);
            return { ...items, deviations, deviationOf: deviations?.of };
          },
          checkpoint: mayGoOn,
        });
        const report = reportOf(source, outcome);
        if (report.saved) report.notes = [...report.notes, ...(await file.remember())];
        const [first] = report.rowErrors;
        if (!first || input.skipInvalidRows) return { ...seen(), report, userErrors: [] };
        const rows = report.invalidCount === 1 ? "1 row has" : `${grouped(report.invalidCount)} rows have`;
        const message = `${rows} errors, so nothing is saved. Mend the file, or set skipInvalidRows. Line ${first.line}: ${first.message}`;
        return { ...seen(), report, userErrors: [invalid(["input", "file"], message)] };
      } catch (error) {
        return { ...seen(), userErrors: userErrorsOf(error) };
      }
    }),
  },

  ScenariosImportPayload: { headers: priced(COLUMNS) },
  ImportPreview: { columns: priced(COLUMNS), rows: priced({ length: PREVIEW_ROWS }) },
  ImportPreviewRow: { cells: priced(COLUMNS) },
  ImportChoices: { columns: priced(COLUMNS), values: priced({ length: FIELDS.length }) },
  ImportReport: {
    columns: priced(COLUMNS),
    notes: priced({ length: 30 }),
    rows: priced(REPORTED),
    rowErrors: priced(REPORTED),
    errorGroups: priced(REPORTED),
    skippedNames: priced(REPORTED),
  },
  ImportErrorGroup: { lines: priced({ length: LINES_OF_A_CAUSE }) },
  ImportRow: { changes: priced({ length: CONTENT_FIELDS }) },
};
