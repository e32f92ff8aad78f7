// Checks the `columns` and `values` options.
import { listed, quoted } from "../../common/phrases.ts";
import {
  DIMENSIONS,
  FIELDS,
  type Field,
  fieldNamed,
  isPerPeriod,
  isShare,
  nameAmong,
  PARTS,
} from "../fields.ts";
import { FileError } from "../file-error.ts";
import { atHours, headerKey, overlaid, type Units, unitsOf, wordsOf } from "../language/index.ts";
import type { Header } from "../layout/index.ts";
import type { ReadOptions } from "../types.ts";
import type { Column } from "./types.ts";

const TARGETS = ["ignore", ...FIELDS, ...PARTS] as const;

/** As in "per hour, 8 hours a day". */
const WITH_HOURS = /^(.*?)[\s,]*(?:at )?(\d+(?:[.,]\d+)?) ?h(?:ours?)? (?:a|per) day$/i;

type Choice = Partial<Pick<Column, "mappedTo" | "chosenUnit" | "counted">>;

/** What the user said of each column, by its index. */
export function chosenColumns({ texts, bareTexts }: Header, options: ReadOptions): Map<number, Choice> {
  const chosen = new Map<number, Choice>();
  for (const { header, field, unit, counted } of options.columns ?? []) {
    const option = options.optionName(field != null ? "columns" : counted ? "counted" : "unit");
    const refusal = (complaint: string): FileError => new FileError("columns", `${option} ${complaint}`);
    const mappedTo = field == null ? undefined : nameAmong(TARGETS, field);
    if (field != null && !mappedTo)
      throw refusal(`names no field with ${quoted(field)}. Use ${TARGETS.join(", ")}.`);

    const key = headerKey(header);
    const among = (headers: string[]): number[] =>
      [...headers.keys()].filter((index) => key !== "" && headerKey(headers[index] ?? "") === key);
    const indexes = among(texts).length > 0 ? among(texts) : among(bareTexts);
    if (indexes.length === 0)
      throw refusal(`names the header ${quoted(header)}, which is not among ${headersOf(texts)}.`);
    const chosenUnit = unit?.trim() || undefined;
    for (const index of indexes) {
      const earlier = chosen.get(index) ?? {};
      if ((mappedTo && earlier.mappedTo) ?? (chosenUnit && earlier.chosenUnit))
        throw refusal(`names the header ${quoted(header)} twice. Keep one.`);
      chosen.set(index, {
        mappedTo: mappedTo ?? earlier.mappedTo,
        chosenUnit: chosenUnit ?? earlier.chosenUnit,
        counted: counted ? [...(earlier.counted ?? []), ...counted] : earlier.counted,
      });
    }
  }
  return chosen;
}

/** The header's units, with the user's in their place. */
export function withChosenUnit(
  own: Units,
  { header, chosenUnit }: Column,
  field: Field,
  options: ReadOptions,
): Units {
  if (chosenUnit === undefined) return atHours(own, options.hoursPerDay);
  const [, rest = chosenUnit, hours] =
    (field === "productionRate" && WITH_HOURS.exec(chosenUnit.slice(0, 100))) || [];
  const hoursPerDay = hours === undefined ? options.hoursPerDay : Number(hours.replace(",", "."));
  const stated = hours !== undefined && rest === "" && !own.obstacle?.perClock ? "per hour" : rest;
  const chosen = atHours(unitsOf(wordsOf(stated.slice(0, 100)), field), hoursPerDay);
  if (chosen.unknown.length === 0 && chosen.obstacle === null)
    return overlaid(atHours(own, hoursPerDay), chosen);
  const fault = chosen.obstacle ? `: it ${chosen.obstacle.text}` : "";
  throw new FileError(
    "columns",
    `${options.optionName("unit")} gives ${quoted(chosenUnit)} for ${quoted(header)}, which is no unit of ${field}${fault}. Give one such as ${listed(unitExamples(field).map(quoted)).replace(" and ", " or ")}.`,
  );
}

/** The first is the likeliest to be meant where the usual unit is not. */
export function unitExamples(field: Field): [string, ...string[]] {
  if (DIMENSIONS[field] === "duration") return ["weeks", "days", "seconds"];
  if (DIMENSIONS[field] === "hours") return ["minutes", "hours"];
  if (field === "productionRate") return ["month", "day", "per hour, 8 hours a day"];
  if (isPerPeriod(field)) return ["month", "year", "90 days"];
  if (isShare(field)) return ["percent", "fraction"];
  if (field === "setupCost") return ["thousands", "EUR"];
  return DIMENSIONS[field] === "cost" ? ["per 100", "thousands", "EUR"] : ["500 units", "units"];
}

/** The text that the user gave for each field. */
export function givenValues(options: ReadOptions): Map<Field, string> {
  const given = new Map<Field, string>();
  for (const { field: fieldText, value } of options.values ?? []) {
    const refusal = (complaint: string): FileError =>
      new FileError("values", `${options.optionName("values")} ${complaint}`);
    const field = fieldNamed(fieldText);
    if (!field || field === "name")
      throw refusal(`cannot give ${quoted(fieldText)}. Use one of ${FIELDS.slice(1).join(", ")}.`);
    if (given.has(field)) throw refusal(`gives ${field} twice. Keep one.`);
    given.set(field, value.trim());
  }
  return given;
}

export function headersOf(headers: string[]): string {
  return listed(headers.filter((header) => header !== "").map(quoted), 30);
}
