// Columns that hold the unit of another, row by row: "Lead time unit" beside "Lead time".
import { quoted } from "../../common/phrases.ts";
import { DIMENSIONS, isMoney, isNumeric, isPerPeriod } from "../fields.ts";
import {
  isOnlyUnits,
  MEASURE_HEADER,
  meaningsOf,
  numberIn,
  PACK_CODES,
  PACKS,
  type Units,
  unitsOf,
  wordsOf,
} from "../language/index.ts";
import { type Row, textOf } from "../table.ts";
import { addWarning, addNote, type Column, isFreeFor, type Source } from "./types.ts";

const UNIT_WORDS = new Set(["unit", "uom", "um", "period", "basis", "currency", "type", "per"]);

interface UnitColumn {
  column: Column;
  /** What its first cell says. */
  units: Units;
}

/** Sets them aside, so that none is taken for the field that its header names. */
export function claimUnitColumns(columns: Column[], sample: readonly Row[]): UnitColumn[] {
  return columns.flatMap((column) => {
    if (
      !isFreeFor(column, "unit") ||
      (!column.mappedTo && column.meanings.some(({ field }) => !isNumeric(field)))
    )
      return [];
    const cells = sample.map((row) => textOf(row.cells[column.index])).filter((text) => text !== "");
    const words = wordsOf(column.header);
    const unitCount = cells.filter(
      (text) => /\p{L}|\p{Sc}/u.test(text) && Number.isNaN(numberIn(text)) && isOnlyUnits(wordsOf(text)),
    ).length;
    if (!column.mappedTo && !(words.some((word) => UNIT_WORDS.has(word)) && unitCount > cells.length / 2))
      return [];
    column.field = "unit";
    column.meanings = meaningsOf(words.filter((word) => !UNIT_WORDS.has(word)).join(" "));
    return { column, units: unitsOf(wordsOf(cells[0] ?? ""), "leadTimeDays") };
  });
}

/** Each goes to the field that its header names, or else to the column before it. */
export function attachUnitColumns(unitColumns: UnitColumn[], sources: Source[]): void {
  const free = (): Source[] =>
    sources.filter(
      ({ field, column, unitColumn, isHistory }) => isNumeric(field) && column && !unitColumn && !isHistory,
    );
  for (const { column, units } of unitColumns) {
    const named = column.meanings.find(({ field }) => isNumeric(field));
    // A bare column of pieces and kilograms counts everything in its row alike, so it converts nothing.
    // So does a bare column of currencies.
    const isOfRow = wordsOf(column.header).join() === "currency";
    const fits = ({ field }: Source): boolean =>
      column.mappedTo === "unit" ||
      (units.period === null
        ? units.currency !== null && !isOfRow && isMoney(field)
        : isPerPeriod(field) || DIMENSIONS[field] === "duration" || DIMENSIONS[field] === "hours");
    const owner = free().find((source) =>
      named ? source.field === named.field : source.column?.index === column.index - 1 && fits(source),
    );
    column.meanings = [];
    if (owner?.column) {
      owner.unitColumn = column;
      addNote(column, `It gives the unit of ${quoted(owner.column.header)}.`);
    } else {
      column.field = null;
      if (units.scale !== 1)
        addWarning(column, "It converts nothing, so the results are in the same unit as the file's costs.");
      if (units.period === null) continue;
      column.doubtful = true;
      addNote(
        column,
        "It holds periods, but was not read. Put it just after the column that they belong to.",
      );
    }
  }
}

/** A column of pieces, cases and kilograms that belongs to no one field. */
export function findMeasure(columns: Column[], sample: readonly Row[]): Column | null {
  const column = columns.find(
    ({ field, mappedTo, header, note }) =>
      field === null &&
      note === null &&
      (mappedTo ? mappedTo === "unit" : MEASURE_HEADER.test(wordsOf(header).join(" "))),
  );
  if (!column) return null;
  const pack = sample
    .map(({ cells }) => textOf(cells[column.index]))
    .find((text) => wordsOf(text).some((word) => PACKS.includes(word) || PACK_CODES.includes(word)));
  const rule =
    "It converts nothing. An item's demand, its costs for one unit and its lots must all count in the same unit.";
  if (pack === undefined) addNote(column, rule);
  else addWarning(column, `Some rows count in ${quoted(pack)}, not in single pieces. ${rule}`);
  return column;
}
