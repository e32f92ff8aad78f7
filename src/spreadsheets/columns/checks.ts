// Readings that cannot give a right answer.
import { listed, quoted } from "../../common/phrases.ts";
import { type Field, isNumeric } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { currenciesDiffer, PACKS, wordsOf } from "../language/index.ts";
import type { Header } from "../layout/index.ts";
import type { ReadOptions } from "../types.ts";
import { headersOf } from "./choices.ts";
import { type Reading, type Source, sourceFor } from "./types.ts";

export function checkRequired(reading: Reading, header: Header, options: ReadOptions): void {
  const has = (field: Field): boolean =>
    sourceFor(reading, field) !== undefined ||
    (field === "name" &&
      (reading.history?.shape === "column for each item" ||
        (reading.history?.shape === "row for each sale" && reading.history.hasSections)));
  const hasRate = has("holdingRate");
  const required = [
    ...(options.required ?? ["name"]),
    ...(hasRate && !has("holdingCost") ? ["unitCost" as const] : []),
  ];
  const missing = required.filter((field) => !has(field) && !(field === "holdingCost" && hasRate));
  const onlyNames = reading.sources.every(({ field }) => field === "name");
  if (missing.length === 0 && !onlyNames) return;

  const what = missing.map(
    (field) =>
      ({
        holdingCost: "holdingCost (or unitCost and holdingRate)",
        unitCost: "unitCost (which holdingRate is a share of)",
      })[field as string] ?? field,
  );
  const orValue = missing.includes("name")
    ? ""
    : `, or give one value for all rows with ${options.optionName("values")}`;
  const hints = reading.columns
    .filter(({ field, note }) => field === null && note !== null)
    .slice(0, 3)
    .map(({ header: text, note }) => ` ${quoted(text)}: ${note ?? ""}`);
  throw new FileError(
    "columns",
    `No column was recognised as ${listed(what) || "a parameter"}. Line ${header.line} has the headers ` +
      `${headersOf(header.texts)}. Say what a header means with ${options.optionName("columns")}${orValue}.${hints.join("")}`,
  );
}

/** A unit that changes nothing would leave its user believing that it had. */
export function checkChosenUnits({ columns, sources, history }: Reading, options: ReadOptions): void {
  const numbers = sources.filter(({ field }) => isNumeric(field)).map(({ column }) => column);
  const ofHistory = [...(history?.quantities ?? []), ...(history && "dates" in history ? history.dates : [])];
  const idle = columns.find(
    (column) =>
      column.chosenUnit !== undefined &&
      column.mappedTo !== "ignore" &&
      ![...numbers, ...ofHistory].includes(column),
  );
  if (!idle) return;
  throw new FileError(
    "columns",
    `${options.optionName("unit")} is given for ${quoted(idle.header)}, which is not read as a number. Say what it holds with ${options.optionName("columns")}, or leave out the unit.`,
  );
}

/** So would a part of a history that has no place in it. */
export function checkChosenParts({ columns }: Reading, options: ReadOptions): void {
  const idle = columns.find(
    ({ mappedTo, field }) => field === null && (mappedTo === "date" || mappedTo === "quantity"),
  );
  if (!idle) return;
  throw new FileError(
    "columns",
    `${options.optionName("columns")} maps ${quoted(idle.header)} to ${String(idle.mappedTo)}, but the history was found in other columns. Leave out the mapping, or map those to ignore.`,
  );
}

export function checkCounted({ columns, history }: Reading, options: ReadOptions): void {
  const idle = history?.shape === "row for each sale" ? undefined : columns.find(({ counted }) => counted);
  if (!idle) return;
  throw new FileError(
    "columns",
    `${options.optionName("counted")} is given for ${quoted(idle.header)}, but the file has no row for each sale. Leave it out.`,
  );
}

/** Nothing here knows an exchange rate, or how many units a case holds. */
export function checkSameUnits(reading: Reading, options: ReadOptions): void {
  // "Per unit" fits any measure but a pack, which holds several.
  const isPacked = PACKS.includes(sourceFor(reading, "demandRate")?.units.measure ?? "");
  const countsUnits = ({ field, column }: Source): boolean =>
    field === "demandRate" || (isPacked && wordsOf(column?.header ?? "").includes("unit"));

  for (const kind of ["currency", "measure"] as const) {
    const stated = reading.sources.flatMap((source) => {
      const { units, column } = source;
      const unit = units[kind] ?? (kind === "measure" && countsUnits(source) ? "unit" : null);
      return unit === null || column === null || source.isOptional
        ? []
        : [{ unit, header: quoted(column.header), text: column.header }];
    });
    const [first] = stated;
    const other = stated.find(({ unit }) =>
      kind === "currency" ? currenciesDiffer(unit, first?.unit ?? "") : unit !== first?.unit,
    );
    if (!first || !other) continue;
    const [packed] = [first, other].filter(({ unit }) => PACKS.includes(unit));
    const sizing = packed
      ? ` If every ${packed.unit} is alike, say what it holds, as in ${options.optionName("unit", `${packed.text}=500 units`)}.`
      : "";
    throw new FileError(
      "columns",
      `The columns ${first.header} and ${other.header} are in different units (${first.unit} and ${other.unit}). ` +
        `Convert one and rename it, or map it to ignore with ${options.optionName("columns")}.${sizing}`,
    );
  }
}
