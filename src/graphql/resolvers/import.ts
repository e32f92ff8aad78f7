import { causeOf, mergeCauses } from "../../common/causes.ts";
import { invalid } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { MAX_REPORTED } from "../../records/bulk.ts";
import { type ImportOutcome, importScenarios } from "../../scenarios/import/import.ts";
import { type Deviations, deviationsOf, type ItemFile } from "../../spreadsheets/index.ts";
import type { Resolvers, ResolversParentTypes, ScenariosImportPayload } from "../generated/resolvers.ts";
import { ImportFile } from "./import-file.ts";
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

export const importResolvers: Resolvers = {
  Mutation: {
    async scenariosImport(_, { teamId, input }, { db, caller, checkpoint }) {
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
    },
  },
};
