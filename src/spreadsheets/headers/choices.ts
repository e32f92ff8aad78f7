// Checks the `columns` and `values` options.
import { FIELDS, type Field, fieldNamed } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { listed, quoted } from "../../common/phrases.ts";
import type { ReadOptions } from "../types.ts";
import { headerKey } from "./find-header.ts";

/** The field that the user gave to each column, by its index. */
export function mappedColumns(headers: string[], options: ReadOptions): Map<number, Field | "ignore"> {
  const option = options.optionName("columns");
  const keys = headers.map(headerKey);
  const mapped = new Map<number, Field | "ignore">();
  for (const { header, field: fieldText } of options.columns ?? []) {
    const refusal = (complaint: string): FileError => new FileError("columns", `${option} ${complaint}`);
    const field = fieldText.toLowerCase() === "ignore" ? "ignore" : fieldNamed(fieldText);
    if (!field) throw refusal(`names no field with ${quoted(fieldText)}. Use ignore, ${FIELDS.join(", ")}.`);

    const key = headerKey(header);
    const indexes = [...keys.keys()].filter((index) => key !== "" && keys[index] === key);
    if (indexes.length === 0) {
      throw refusal(`names the header ${quoted(header)}, which is not among ${headersOf(headers)}.`);
    }
    for (const index of indexes) {
      if (mapped.has(index)) throw refusal(`names the header ${quoted(header)} twice. Keep one.`);
      mapped.set(index, field);
    }
  }
  return mapped;
}

/** The text that the user gave for each field. */
export function givenValues(options: ReadOptions): Map<Field, string> {
  const given = new Map<Field, string>();
  for (const { field: fieldText, value } of options.values ?? []) {
    const refusal = (complaint: string): FileError =>
      new FileError("values", `${options.optionName("values")} ${complaint}`);
    const field = fieldNamed(fieldText);
    if (!field || field === "name") {
      throw refusal(`cannot give ${quoted(fieldText)}. Use one of ${FIELDS.slice(1).join(", ")}.`);
    }
    if (given.has(field)) throw refusal(`gives ${field} twice. Keep one.`);
    given.set(field, value.trim());
  }
  return given;
}

export function headersOf(headers: string[]): string {
  return listed(headers.filter((header) => header !== "").map(quoted), 30);
}
