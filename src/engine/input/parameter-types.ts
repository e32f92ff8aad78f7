// The types that a parameter can have. Each checks, parses, formats and compares its own values.
import { type FieldReader, show } from "./field-reader.ts";
import { InputError } from "./input-error.ts";
import type { Range } from "./ranges.ts";
import { checkSeries, isSameSeries, type Series, type Step } from "./series.ts";

export interface ParameterType<Value> {
  /** What to ask for. It completes "Give …". */
  description: string;
  /** A value from untyped code, or a stand-in once the reader has been told what is wrong with it. */
  check(value: unknown, reader: FieldReader<string>, name: string): Value;
  /** Text that a person has typed. Whether the value makes sense is for `check` to say. */
  parse(text: string): Value | { fault: string };
  /** As the history shows it. `parse` reads it back. */
  format(value: Value): string;
  equals(a: Value, b: Value): boolean;
  /** Only where a bulk edit can change it by a factor. */
  scale?(value: Value, factor: number): Value;
  /** Only where a form offers a list: each value with its label. */
  choices?: Record<string, string>;
}

/** `sign` is what people write beside such a number, which says nothing that its label does not. */
export function numberIn(range: Range, sign?: "currency" | "percent"): ParameterType<number> {
  return {
    description: range.description,
    check: (value, reader, name) => reader.number(value, range, name),
    parse(typed) {
      const text = typed.replace(sign === "currency" ? /[\s\p{Sc}]/gu : /\s/g, "");
      // 1,250 is a thousand times more in one country than in another.
      if (/^[1-9]\d{0,2},\d{3}$/.test(text))
        return {
          fault: `Write ${text.replace(",", "")} if you mean thousands, or else ${Number(text.replace(",", "."))}.`,
        };
      const plain = text.replace(",", ".");
      const value = Number(sign === "percent" ? plain.replace(/%$/, "e-2") : plain);
      if (text !== "" && Number.isFinite(value)) return value;
      return { fault: `Enter a plain number, such as ${sign === "percent" ? 0.5 : 1250.5}.` };
    },
    format: String,
    equals: (a, b) => a === b,
    // To 15 digits, so that 110% of 100 is 110 and not 110.00000000000001.
    scale: (value, factor) => Number((value * factor).toPrecision(15)),
  };
}

/** The first choice stands in for a value that is none of them. */
export function choiceOf<Choice extends Uppercase<string>>(
  choices: Record<Choice, string>,
): ParameterType<Choice> {
  const names = Object.keys(choices) as [Choice, ...Choice[]];
  const description = `${names.slice(0, -1).join(", ")} or ${names.at(-1) ?? ""}`;
  return {
    description,
    choices,
    check(value, reader, name) {
      if (names.includes(value as Choice)) return value as Choice;
      reader.refuse(name, `must be ${description}, not ${show(value)}.`);
      return names[0];
    },
    parse: (text) => names.find((name) => name === text) ?? names[0],
    format: String,
    equals: (a, b) => a === b,
  };
}

const SERIES_EXAMPLE = "2027-01-01 QUARTER 0.5 1 1.5 1";

/** As text, it is the start, the step and the values, between spaces. A question mark is a period that is not known. */
export function seriesOf(range: Range, maxLength: number): ParameterType<Series> {
  return {
    description: "a start, a step and a value for each period",
    check(value, reader, name) {
      try {
        return checkSeries("it", value, range, maxLength);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        reader.refuse(name, `is no sound series: ${error.message}`);
        return { start: "", step: "MONTH", values: [] };
      }
    },
    parse(text) {
      const [start = "", step = "", ...words] = text.trim().split(/[,;:]?\s+|;/);
      const values = words.map((word) => (word === "?" ? null : Number(word.replace(",", ".") || NaN)));
      if (values.length > 0 && /^\d{4}-/.test(start) && !values.some(Number.isNaN))
        return { start, step: step.toUpperCase() as Step, values };
      return { fault: `Write a start, a step and a number for each period, as in ${SERIES_EXAMPLE}.` };
    },
    format: ({ start, step, values }) => [start, step, ...values.map((value) => value ?? "?")].join(" "),
    equals: isSameSeries,
  };
}
