import { invalid, limitExceeded, Rejection } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { importScenarios } from "../../scenarios/import/import.ts";
import { MAX_REPORTED, type ImportOutcome } from "../../scenarios/import/plan.ts";
import { FileError } from "../../spreadsheets/file-error.ts";
import { readItems, type ItemFile } from "../../spreadsheets/read-items.ts";
import type { ImportReport, Resolvers, ScenariosImportInput } from "../generated/resolvers.ts";
import { userErrorsOf } from "./payload.ts";

async function readFile(
  input: ScenariosImportInput,
  headers: string[],
  onProgress: () => void,
): Promise<ItemFile> {
  // Node decodes any text as base64, skipping what does not fit, so plain CSV would arrive as noise.
  if (/[^\w+/=\s-]/.test(input.file)) {
    throw new Rejection(invalid(["input", "file"], "file is not base64. Encode the file's bytes first."));
  }
  const { sheet, encoding, decimal, columns, values } = input;
  const optionName = (option: string): string => `input.${option}`;
  try {
    return await readItems(Buffer.from(input.file, "base64"), {
      sheet,
      encoding,
      decimal,
      columns,
      values,
      optionName,
      onProgress,
      onHeaders: (found) => headers.push(...found),
    });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw error.tooLarge
      ? limitExceeded(error.message)
      : new Rejection(invalid(["input", error.option], error.message));
  }
}

function reportOf(file: ItemFile, { itemErrors, ...outcome }: ImportOutcome): ImportReport {
  const rowErrors = [
    ...file.errors,
    ...itemErrors.map(({ line, field, message }) => ({ line, column: file.columnOf(field ?? ""), message })),
  ];
  return {
    ...outcome,
    columns: file.columns,
    notes: [...file.notes, ...outcome.notes],
    skippedCount: file.skippedNames.length,
    skippedNames: file.skippedNames.slice(0, MAX_REPORTED),
    invalidCount: outcome.invalidCount + new Set(file.errors.map(({ line }) => line)).size,
    rowErrors: rowErrors.sort((a, b) => a.line - b.line).slice(0, MAX_REPORTED),
  };
}

export const importResolvers: Resolvers = {
  Mutation: {
    async scenariosImport(_, { teamId, input }, { db, caller, checkpoint }) {
      const mayGoOn = (): void => checkpoint(input.dryRun ? "read" : "write");
      const headers: string[] = [];
      try {
        const { source, outcome } = await importScenarios(db, caller(), teamId, input, {
          read: () => readFile(input, headers, mayGoOn),
          checkpoint: mayGoOn,
        });
        const report = reportOf(source, outcome);
        const [first] = report.rowErrors;
        if (!first || input.skipInvalidRows) return { headers, report, userErrors: [] };
        const rows = report.invalidCount === 1 ? "1 row has" : `${grouped(report.invalidCount)} rows have`;
        const message = `${rows} errors, so nothing is saved. Mend the file, or set skipInvalidRows. Line ${first.line}: ${first.message}`;
        return { headers, report, userErrors: [invalid(["input", "file"], message)] };
      } catch (error) {
        return { headers, userErrors: userErrorsOf(error) };
      }
    },
  },
};
