import type { ReactNode } from "react";
import type { DateOrder, DecimalMark } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import { Check, Field, Select } from "../ui/Field.tsx";
import type { ReadingOptions } from "./import-files.ts";
import { OPTION_LABELS, VALUE_FIELDS } from "./import-words.ts";

function optionsIn(form: HTMLFormElement): ReadingOptions {
  const data = new FormData(form);
  const text = (name: string): string => (data.get(name) as string).trim();
  const values = VALUE_FIELDS.map((field) => ({
    field,
    value: text(`value ${field}`),
    fillsGaps: data.has("fillsGaps"),
  })).filter(({ value }) => value);
  return {
    sheet: text("sheet") || null,
    encoding: text("encoding") || null,
    decimal: (text("decimal") || null) as DecimalMark | null,
    dateOrder: (text("dateOrder") || null) as DateOrder | null,
    values: values.length > 0 ? values : null,
  };
}

interface Props {
  options: ReadingOptions;
  open: boolean;
  onApply: (options: ReadingOptions) => void;
}

/** What holds for the file as a whole. */
export function ImportOptions({ options, open, onApply }: Props): ReactNode {
  const { sheet, encoding, decimal, dateOrder, values } = options;
  return (
    <details open={open}>
      <summary>Values that the file lacks, and other options</summary>
      <form
        key={JSON.stringify([sheet, encoding, decimal, dateOrder, values])}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onApply({ ...options, ...optionsIn(event.currentTarget) });
        }}
      >
        <div className="inline-fields">
          <Field name="sheet" label={OPTION_LABELS.sheet} placeholder="Detect" defaultValue={sheet ?? ""} />
          <Field
            name="encoding"
            label={OPTION_LABELS.encoding}
            placeholder="Detect"
            defaultValue={encoding ?? ""}
          />
          <Select
            name="decimal"
            label={OPTION_LABELS.decimal}
            defaultValue={decimal ?? ""}
            options={{ "": "Detect", POINT: "Point: 1,250.5", COMMA: "Comma: 1.250,5" }}
          />
          <Select
            name="dateOrder"
            label={OPTION_LABELS.dateOrder}
            defaultValue={dateOrder ?? ""}
            options={{ "": "Detect", DAY_FIRST: "Day first: 31/12", MONTH_FIRST: "Month first: 12/31" }}
          />
        </div>
        <fieldset>
          <legend>{OPTION_LABELS.values}</legend>
          <div className="many-fields">
            {VALUE_FIELDS.map((field) => (
              <Field
                key={field}
                name={`value ${field}`}
                label={labelOf(field)}
                defaultValue={values?.find((given) => given.field === field)?.value}
              />
            ))}
          </div>
          <Check
            label="Only fill gaps, and replace nothing that is saved"
            name="fillsGaps"
            defaultChecked={values?.some(({ fillsGaps }) => fillsGaps)}
          />
        </fieldset>
        <div className="row">
          <button>Read it again</button>
        </div>
      </form>
    </details>
  );
}
