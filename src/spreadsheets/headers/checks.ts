// Layouts that cannot give a right answer.
import type { Field } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { listed, quoted } from "../../common/phrases.ts";
import type { ReadOptions } from "../types.ts";
import { headersOf } from "./choices.ts";
import type { Header } from "./find-header.ts";
import { type Layout, type Source, sourceFor } from "./layout.ts";
import { PACKS } from "./vocabulary.ts";
import { wordsOf } from "./words.ts";

export function checkRequired(layout: Layout, header: Header, options: ReadOptions): void {
  const has = (field: Field): boolean => sourceFor(layout, field) !== undefined;
  const hasRate = has("holdingRate");
  const required = [
    ...(options.required ?? ["name"]),
    ...(hasRate && !has("holdingCost") ? ["unitCost" as const] : []),
  ];
  const missing = required.filter((field) => !has(field) && !(field === "holdingCost" && hasRate));
  const onlyNames = layout.sources.every(({ field }) => field === "name");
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
  throw new FileError(
    "columns",
    `No column was recognised as ${listed(what) || "a parameter"}. Line ${header.line} has the headers ` +
      `${headersOf(header.texts)}. Say what a header means with ${options.optionName("columns")}${orValue}.`,
  );
}

/** Nothing here knows an exchange rate, or how many units a case holds. */
export function checkSameUnits(layout: Layout, options: ReadOptions): void {
  // "Per unit" fits any measure but a pack, which holds several.
  const isPacked = PACKS.includes(sourceFor(layout, "demandRate")?.units.measure ?? "");
  const countsUnits = ({ field, column }: Source): boolean =>
    field === "demandRate" || (isPacked && wordsOf(column?.header ?? "").includes("unit"));

  for (const kind of ["currency", "measure"] as const) {
    const stated = layout.sources.flatMap((source) => {
      const { units, column } = source;
      const unit = units[kind] ?? (kind === "measure" && countsUnits(source) ? "unit" : null);
      return unit === null || column === null ? [] : [{ unit, header: quoted(column.header) }];
    });
    const [first] = stated;
    const other = stated.find(({ unit }) => unit !== first?.unit);
    if (!first || !other) continue;
    throw new FileError(
      "columns",
      `The columns ${first.header} and ${other.header} are in different units (${first.unit} and ${other.unit}). ` +
        `Convert one and rename it, or map it to ignore with ${options.optionName("columns")}.`,
    );
  }
}
