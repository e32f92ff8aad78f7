import { request } from "../api/request.ts";
import type { ImportMutation, ScenariosImportInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";

const Import = graphql(`
  mutation Import($teamId: ID!, $input: ScenariosImportInput!) {
    scenariosImport(teamId: $teamId, input: $input) {
      preview {
        columns {
          header
          field
          unit
          unitBasis
          note
          doubtful
        }
        rows {
          line
          cells
        }
      }
      recalled {
        decimal
        dateOrder
        columns {
          header
          field
          unit
        }
        values {
          field
          value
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
        errorGroups {
          lines
          column
          message
          count
        }
        rows {
          line
          name
          action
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

export type ImportResult = ImportMutation["scenariosImport"];
export type Report = NonNullable<ImportResult["report"]>;
export type Preview = NonNullable<ImportResult["preview"]>;
export type ReadingOptions = Pick<
  ScenariosImportInput,
  "sheet" | "encoding" | "decimal" | "dateOrder" | "columns" | "values"
>;

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split("base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Error("The file could not be read. If it has changed, choose it again."));
    reader.readAsDataURL(file);
  });
}

export async function importFile(
  teamId: string,
  file: File,
  options: Omit<ScenariosImportInput, "file">,
): Promise<ImportResult> {
  const input = {
    ...options,
    remember: true,
    file: await base64Of(file),
    message: `Imported from ${file.name}`,
  };
  return (await request(Import, { teamId, input })).scenariosImport;
}
