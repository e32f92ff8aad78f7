import { RESULT_NAMES } from "../../engine/cycle/index.ts";
import { FIELDS, type Field, isNumeric } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { quoted } from "../../common/phrases.ts";
import { isFilled, type Row } from "../table.ts";
import type { ColumnReport, ReadOptions } from "../types.ts";
import { isPercentage } from "../values/numerals.ts";
import { givenValues, mappedColumns } from "./choices.ts";
import { type Header, headerKey } from "./find-header.ts";
import { isExact, isMaybeATotal, type Meaning, meaningAs, meaningsOf } from "./recognise.ts";
import { type Units, unitsOf } from "./units.ts";
import { TWO_FACED } from "./vocabulary.ts";
import { wordsOf } from "./words.ts";

/** Where a field's values come from: a column of the file, or one given value. */
export interface Source {
  field: Field;
  units: Units;
  /** Null for a given value. */
  column: Column | null;
  /** The given value. */
  text: string;
}

export interface Column extends ColumnReport {
  index: number;
  meanings: Meaning[];
  /** Set where the cells, and not the header, showed that this is a rate. Then each must have its % sign. */
  needsPercentSign: boolean;
}

export interface Layout {
  /** Those with a header. */
  columns: Column[];
  sources: Source[];
}

const NOT_INPUTS = new Set(["version", "criticalBeta", ...RESULT_NAMES].map(headerKey));

/** Decides what each column holds, from its header, the options and the first rows. */
export function layoutOf(header: Header, sample: readonly Row[], options: ReadOptions): Layout {
  const columns = columnsOf(header, sample, options);
  const given = givenValues(options);
  const offers = (field: Field): boolean => given.has(field) || candidates(columns, field).length > 0;

  const sources: Source[] = [];
  for (const field of FIELDS) {
    if (field === "unitCost" && !offers("holdingRate")) continue;
    const usable = candidates(columns, field).filter(
      ({ meaning }) => !(field === "holdingCost" && isMaybeATotal(meaning) && offers("holdingRate")),
    );
    const source = sourceOf(field, usable, given.get(field), options);
    if (source) sources.push(source);
  }

  const layout = { columns, sources };
  for (const column of columns) if (column.field === null) explainIgnored(column, layout, options);
  return layout;
}

export function sourceFor({ sources }: Layout, field: string): Source | undefined {
  return sources.find((source) => source.field === field);
}

export function addNote(column: ColumnReport, note: string): void {
  column.note = column.note === null ? note : `${column.note} ${note}`;
}

function columnsOf({ texts }: Header, sample: readonly Row[], options: ReadOptions): Column[] {
  const mapped = mappedColumns(texts, options);
  return texts.flatMap((header, index) => {
    if (header === "") return [];
    const column: Column = { header, field: null, note: null, index, meanings: [], needsPercentSign: false };
    const field = mapped.get(index);
    if (field === "ignore") return column;
    if (field === undefined && NOT_INPUTS.has(headerKey(header))) return column;

    column.meanings = field ? [meaningAs(field, header)] : meaningsOf(header);
    const [meaning] = column.meanings;
    const cells = sample.map((row) => row.cells[index] ?? "").filter(isFilled);
    if (meaning?.field === "holdingCost" && cells.length > 0 && cells.every(isPercentage)) {
      return { ...column, meanings: [{ ...meaning, field: "holdingRate" as const }], needsPercentSign: true };
    }
    const faces = field
      ? undefined
      : Object.entries(TWO_FACED).find(([key]) => wordsOf(header).join("").includes(key));
    if (faces) {
      column.meanings = [];
      column.note = `It could be ${faces[1].join(" or ")}. Say which with ${options.optionName("columns")}.`;
    }
    return column;
  });
}

interface Candidate {
  column: Column;
  meaning: Meaning;
}

/** The free columns that can be read as a field, surest first. */
function candidates(columns: Column[], field: Field): Candidate[] {
  return columns
    .filter((column) => column.field === null)
    .flatMap((column) => column.meanings.map((meaning) => ({ column, meaning })))
    .filter(({ meaning }) => meaning.field === field && isExact(meaning) && meaning.units.obstacle === null)
    .sort((a, b) => a.meaning.rank - b.meaning.rank);
}

function sourceOf(
  field: Field,
  usable: Candidate[],
  text: string | undefined,
  options: ReadOptions,
): Source | null {
  const [best, second] = usable;
  const option = options.optionName("columns");
  if (text !== undefined) {
    if (best && best.meaning.rank <= 0) {
      throw new FileError(
        "values",
        `${options.optionName("values")} gives ${field}, and so does the column ${quoted(best.column.header)}. ` +
          `Leave out the value, or map the column to ignore with ${option}.`,
      );
    }
    return { field, units: unitsOf([], field), column: null, text };
  }
  if (!best) return null;
  if (second?.meaning.rank === best.meaning.rank && field !== "description") {
    const [a, b] = [best.column.header, second.column.header];
    const fix = headerKey(a) === headerKey(b) ? "Rename one of them." : `Map just one to it with ${option}.`;
    throw new FileError("columns", `The columns ${quoted(a)} and ${quoted(b)} are both ${field}. ${fix}`);
  }
  best.column.field = field;
  return { field, units: best.meaning.units, column: best.column, text: "" };
}

/** Says why a column that looks like a field was not read, or refuses where the field would be missed. */
function explainIgnored(column: Column, layout: Layout, options: ReadOptions): void {
  const [meaning] = column.meanings;
  if (!meaning) return;
  const { field, units, rank } = meaning;
  const option = options.optionName("columns");
  const rival =
    sourceFor(layout, field) ?? (field === "holdingCost" ? sourceFor(layout, "holdingRate") : undefined);

  if (field === "unitCost" && !sourceFor(layout, "holdingRate")) {
    if (rank < 0) column.note = "A unit cost is used only with a holdingRate.";
  } else if (units.obstacle !== null && isExact(meaning) && (!rival || rank < 0)) {
    throw new FileError(
      "columns",
      `The column ${quoted(column.header)} ${units.obstacle}, so it cannot be read as ${field}. ` +
        `Convert it and rename it, or map it to ignore with ${option}.`,
    );
  } else if (!rival) {
    column.note = `If this is ${field}, map it with ${option}.`;
  } else if (isExact(meaning) && isNumeric(field)) {
    column.note = `Not read, as ${rival.field} comes from ${rival.column ? quoted(rival.column.header) : options.optionName("values")}.`;
  }
}
