import type { ReactNode } from "react";
import { PARAMETER_NAMES } from "../../engine/input/index.ts";
import type { DecimalMark } from "../generated/graphql.ts";
import { inPlainWords, labelOf } from "../item/fields.ts";
import { Field, Select } from "../ui/Field.tsx";
import type { ReadingOptions } from "./import-file.ts";

const OPTION_LABELS = {
  sheet: "Sheet",
  encoding: "Encoding",
  decimal: "Decimal mark",
  columns: "What each column holds",
  values: "One value for all rows",
};
const VALUES = [...PARAMETER_NAMES, "unitCost", "holdingRate", "description", "tags"];
const MEANINGS = {
  "": "Detect",
  ignore: "Ignore it",
  ...Object.fromEntries(["name", ...VALUES].map((field) => [field, labelOf(field)])),
};

/** An API message, with this form's labels for the fields and options that it names. */
export function inImportWords(message: string): string {
  return inPlainWords(message).replace(
    /input\.(sheet|encoding|decimal|columns|values)/g,
    (_, option: keyof typeof OPTION_LABELS) => `“${OPTION_LABELS[option]}” below`,
  );
}

function optionsIn(form: HTMLFormElement, headers: string[]): ReadingOptions {
  const data = new FormData(form);
  const text = (name: string): string => (data.get(name) as string).trim();
  return {
    sheet: text("sheet") || null,
    encoding: text("encoding") || null,
    decimal: (text("decimal") || null) as DecimalMark | null,
    columns: headers
      .map((header, index) => ({ header, field: text(`column ${index}`) }))
      .filter(({ field }) => field),
    values: VALUES.map((field) => ({ field, value: text(`value ${field}`) })).filter(({ value }) => value),
  };
}

interface Props {
  headers: string[];
  open: boolean;
  onApply: (options: ReadingOptions) => void;
}

export function ImportOptions({ headers, open, onApply }: Props): ReactNode {
  return (
    <details open={open}>
      <summary>Say how to read the file</summary>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onApply(optionsIn(event.currentTarget, headers));
        }}
      >
        <div className="inline-fields">
          <Field name="sheet" label={OPTION_LABELS.sheet} placeholder="Detect" />
          <Field name="encoding" label={OPTION_LABELS.encoding} placeholder="Detect" />
          <Select
            name="decimal"
            label={OPTION_LABELS.decimal}
            options={{ "": "Detect", POINT: "Point: 1,250.5", COMMA: "Comma: 1.250,5" }}
          />
        </div>
        {headers.length > 0 && (
          <fieldset>
            <legend>{OPTION_LABELS.columns}</legend>
            <div className="many-fields">
              {headers.map((header, index) => (
                <Select key={header} name={`column ${index}`} label={header} options={MEANINGS} />
              ))}
            </div>
          </fieldset>
        )}
        <details>
          <summary>{OPTION_LABELS.values}</summary>
          <div className="many-fields">
            {VALUES.map((field) => (
              <Field key={field} name={`value ${field}`} label={labelOf(field)} />
            ))}
          </div>
        </details>
        <div className="row">
          <button>Read it again</button>
        </div>
      </form>
    </details>
  );
}
