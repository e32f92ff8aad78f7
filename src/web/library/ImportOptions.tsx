import type { ReactNode } from "react";
import type { DecimalMark } from "../generated/graphql.ts";
import { labelOf, PARAMETER_NAMES } from "../item/fields.ts";
import { Field, Select } from "../ui/Field.tsx";
import type { ReadingOptions } from "./import-file.ts";

const OPTION_LABELS = {
  sheet: "Sheet",
  encoding: "Encoding",
  decimal: "Decimal mark",
  columns: "Column header",
  values: "Or one value for all",
};
const TARGETS = ["name", ...PARAMETER_NAMES, "unitCost", "holdingRate", "description", "tags"];

/** An API message, with this form's labels for the options that it names. */
export function withOptionLabels(message: string): string {
  return message.replace(
    /input\.(sheet|encoding|decimal|columns|values)/g,
    (_, option: keyof typeof OPTION_LABELS) => `“${OPTION_LABELS[option]}” below`,
  );
}

function optionsIn(form: HTMLFormElement): ReadingOptions {
  const data = new FormData(form);
  const text = (name: string): string | null => (data.get(name) as string | null)?.trim() || null;
  const given = (kind: string): { field: string; text: string }[] =>
    TARGETS.flatMap((field) => ({ field, text: text(`${kind} ${field}`) ?? "" })).filter(
      (entry) => entry.text,
    );
  const ignored = (text("ignore")?.split(";") ?? []).map((header) => ({
    header: header.trim(),
    field: "ignore",
  }));
  return {
    sheet: text("sheet"),
    encoding: text("encoding"),
    decimal: text("decimal") as DecimalMark | null,
    columns: [...given("header").map(({ field, text: header }) => ({ header, field })), ...ignored],
    values: given("value").map(({ field, text: value }) => ({ field, value })),
  };
}

export function ImportOptions({
  open,
  onApply,
}: {
  open: boolean;
  onApply: (options: ReadingOptions) => void;
}): ReactNode {
  return (
    <details open={open}>
      <summary>Say how to read the file</summary>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onApply(optionsIn(event.currentTarget));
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
          <Field name="ignore" label="Headers to ignore" placeholder="Between semicolons" />
        </div>
        <div className="thirds">
          {TARGETS.map((field) => (
            <fieldset key={field}>
              <legend>{labelOf(field)}</legend>
              <div className="pairs">
                <Field name={`header ${field}`} label={OPTION_LABELS.columns} placeholder="Detect" />
                {field !== "name" && <Field name={`value ${field}`} label={OPTION_LABELS.values} />}
              </div>
            </fieldset>
          ))}
        </div>
        <div className="row">
          <button>Read it again</button>
        </div>
      </form>
    </details>
  );
}
