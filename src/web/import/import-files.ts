import { request } from "../api/request.ts";
import type { FilesImportInput, ImportFileInput, ImportMutation } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";

/** The limit is 500, which counts some characters twice. */
const MESSAGE_LENGTH = 250;

const Import = graphql(`
  mutation Import($teamId: ID!, $input: FilesImportInput!) {
    filesImport(teamId: $teamId, input: $input) {
      files {
        index
        sheet
        role
        notes
        error
        preview {
          columns {
            header
            field
            unit
            unitBasis
            note
            doubtful
            values {
              value
              count
              counted
            }
          }
          rows {
            line
            cells
          }
        }
        recalled {
          role
          decimal
          dateOrder
          columns {
            header
            field
            unit
            counted
          }
          values {
            field
            value
          }
        }
      }
      userErrors {
        code
        field
        message
      }
      report {
        saved
        basis
        changeSet {
          id
        }
        effect {
          ...Effect
        }
        notes
        createdCount
        updatedCount
        unchangedCount
        skippedCount
        skippedNames
        invalidCount
        salesCount
        stockCount
        typedDemands {
          name
          field
          typed
          fromSales
        }
        errorGroups {
          file
          lines
          column
          message
          count
        }
        rows {
          line
          name
          action
          demandRate
          changes {
            field
            before
            after
          }
        }
      }
    }
  }
`);

export type ImportResult = ImportMutation["filesImport"];
export type Report = NonNullable<ImportResult["report"]>;
/** A CSV file, or one sheet. */
export type ReadTable = ImportResult["files"][number];
export type Preview = NonNullable<ReadTable["preview"]>;
export type ReadingOptions = Omit<ImportFileInput, "file" | "name">;

/** What holds for the import as a whole. */
export type Settings = Pick<
  FilesImportInput,
  "forecast" | "replaceTypedDemand" | "coversAllItems" | "stockDate" | "missingStockIsZero"
>;

export interface Source {
  file: File;
  options: ReadingOptions;
}

/** What a table was read with, including the choices that the server recalled. */
export function optionsOf({ recalled }: ReadTable, { options }: Source): ReadingOptions {
  if (!recalled) return options;
  return { ...options, ...recalled, values: recalled.values.map((value) => ({ ...value, fillsGaps: true })) };
}

/**
 * The sources, with new options for one table, or without it. A workbook that gave several tables becomes a source for
 * each, so that a choice holds for its own sheet alone.
 */
export function withOptions(
  sources: Source[],
  tables: ReadTable[],
  changed: ReadTable,
  options: ReadingOptions | null,
): Source[] {
  return sources.flatMap((source, index) => {
    if (index !== changed.index) return source;
    const sheets = tables.filter((table) => table.index === index);
    return sheets.flatMap((table) => {
      const own = table === changed ? options : source.options;
      const sheet = own?.sheet ?? (sheets.length > 1 ? table.sheet : null);
      return own ? { file: source.file, options: { ...own, sheet } } : [];
    });
  });
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split("base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Error(`${file.name} could not be read. If it has changed, choose it again.`));
    reader.readAsDataURL(file);
  });
}

export async function importFiles(
  teamId: string,
  sources: Source[],
  settings: Omit<FilesImportInput, "files">,
): Promise<ImportResult> {
  const files = await Promise.all(
    sources.map(async ({ file, options }) => ({ ...options, name: file.name, file: await base64Of(file) })),
  );
  const message = `Imported from ${[...new Set(files.map(({ name }) => name))].join(", ")}`;
  const input = {
    ...settings,
    files,
    remember: true,
    message: Array.from(message).slice(0, MESSAGE_LENGTH).join(""),
  };
  return (await request(Import, { teamId, input })).filesImport;
}
