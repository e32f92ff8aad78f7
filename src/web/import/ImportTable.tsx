import type { ReactNode } from "react";
import type { FileRole } from "../generated/graphql.ts";
import { Select } from "../ui/Field.tsx";
import { Warnings } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import type { ReadingOptions, ReadTable } from "./import-files.ts";
import { inImportWords, ROLES } from "./import-words.ts";
import { ImportOptions } from "./ImportOptions.tsx";
import { ImportReading } from "./ImportReading.tsx";

interface Props {
  name: string;
  table: ReadTable;
  options: ReadingOptions;
  isAlone: boolean;
  showsOptions: boolean;
  /** Null leaves it out of the import. */
  onChange: (options: ReadingOptions | null) => void;
}

/** How one file, or one sheet, is read, and the means to correct that. */
export function ImportTable({ name, table, options, isAlone, showsOptions, onChange }: Props): ReactNode {
  const { role, preview, recalled, notes, error } = table;
  const { sheet, encoding, columns } = options;
  const needsALook = isAlone || error !== null || preview?.columns.some(({ doubtful }) => doubtful);
  return (
    <Card title={isAlone ? "How the file is read" : `How ${name} is read`}>
      <div className="inline-fields">
        {role && (
          <Select
            label="This holds"
            options={ROLES}
            value={options.role ?? role}
            onChange={({ target }) => onChange({ ...options, role: target.value as FileRole })}
          />
        )}
        {!isAlone && (
          <button type="button" onClick={() => onChange(null)}>
            Leave it out
          </button>
        )}
        {recalled && (
          <button type="button" onClick={() => onChange({ sheet, encoding, columns: [] })}>
            Start afresh
          </button>
        )}
      </div>
      <Warnings of={notes.map(inImportWords)} />
      {preview && (
        <details open={needsALook}>
          <summary>Columns and first rows</summary>
          <div className="stack">
            <ImportReading
              preview={preview}
              choices={columns ?? []}
              onChange={(chosen) => onChange({ ...options, columns: chosen })}
            />
          </div>
        </details>
      )}
      <ImportOptions options={options} open={showsOptions} onApply={onChange} />
    </Card>
  );
}
