// Notes on what a file left open, wherever another reading would change the answer.
import { linesOf, listed, quoted } from "../../common/phrases.ts";
import { addWarning, addNote, warnOnDemand, type Reading, type Source, sourceFor } from "../columns/index.ts";
import { DIMENSIONS, isPerPeriod } from "../fields.ts";
import { isMaybeATotal, wordsOf } from "../language/index.ts";
import { type Row, textOf } from "../table.ts";
import type { Item, ReadOptions } from "../types.ts";

const TITLE_UNITS = ["thousand", "million", "week", "month", "quarter"];

/** What Excel leaves of a long article number. */
const SHORTENED_NUMBER = /^\d[.,]\d+E\+\d\d$/;

export function noteAssumptions(
  reading: Reading,
  remarks: Row[],
  items: Item[],
  options: ReadOptions,
  notes: string[],
): void {
  noteHoldingRate(reading);
  noteLooseHeaders(reading);
  for (const warning of unitsInRemarks(remarks, reading, options)) warnOnDemand(reading, notes, warning);
  notes.push(...unstatedPeriods(reading), ...unstatedMeasures(reading), ...shortenedNames(items));
}

function noteHoldingRate(reading: Reading): void {
  const [cost, unitCost, rate] = ["holdingCost", "unitCost", "holdingRate"].map((field) =>
    sourceFor(reading, field),
  );
  const column = rate?.column ?? unitCost?.column;
  if (!column || !rate) return;
  const subject = cost ? "Where holdingCost is blank, it" : "holdingCost";
  addNote(
    column,
    unitCost
      ? `${subject} is unitCost${sourceFor(reading, "priceUnit") ? " over priceUnit," : ""} times holdingRate.`
      : "Not used, as there is no unitCost.",
  );
}

function noteLooseHeaders(reading: Reading): void {
  const [holding, production] = ["holdingCost", "productionRate"].map(
    (field) => sourceFor(reading, field)?.column,
  );
  if (holding?.meanings.some(isMaybeATotal) && !holding.mappedTo)
    addNote(holding, "Read as the cost of one unit, not of all stock.");
  if (
    production &&
    !production.mappedTo &&
    /^(year |month |week |day )?production( per \w+)?$/.test(wordsOf(production.header).join(" "))
  )
    addWarning(
      production,
      "Read as how fast the item is made while it runs. If it is how much was made, map it to ignore.",
    );
}

/** A column says its own period. A value for all rows has only this note. */
function unstatedPeriods(reading: Reading): string[] {
  const unstated = reading.sources.filter(
    ({ field, column, text }) => isPerPeriod(field) && !column && !/\p{L}{2}/u.test(text),
  );
  if (unstated.length === 0) return [];
  const period = sourceFor(reading, "daysPerPeriod") ? "the period that daysPerPeriod gives" : "year";
  return [
    `The value given for ${namesOf(unstated)} was assumed to be per ${period}. Write any other period after it, as in "2 per month".`,
  ];
}

/** Beside "demand (cases)", a plain "MOQ" might count single units. */
function unstatedMeasures(reading: Reading): string[] {
  const measure = sourceFor(reading, "demandRate")?.units.measure ?? "unit";
  const unstated = reading.sources.filter(
    ({ field, units, isOptional }) =>
      !isOptional &&
      units.measure === null &&
      field !== "setupCost" &&
      ["flow", "spread", "cost", "costRate", "quantity"].includes(DIMENSIONS[field]),
  );
  if (measure === "unit" || unstated.length === 0) return [];
  return [`Demand is counted by the ${measure}, so ${namesOf(unstated)} and the lots are too.`];
}

function unitsInRemarks(remarks: Row[], reading: Reading, { optionName }: ReadOptions): string[] {
  const isScaled = reading.sources.some(({ column, units }) => column?.chosenUnit && units.scale !== 1);
  return remarks.flatMap(({ line, cells }) => {
    const words = wordsOf(cells.map(textOf).join(" ").slice(0, 500));
    const units = TITLE_UNITS.slice(isScaled ? 2 : 0, reading.history ? 2 : undefined)
      .filter((unit) => words.includes(unit))
      .map((unit) => `${unit}s`);
    if (units.length === 0) return [];
    return `Line ${line} speaks of ${listed(units)}, but a title or a remark converts nothing. If a column is counted so, say it in its header, or with ${optionName("unit")}.`;
  });
}

function shortenedNames(items: Item[]): string[] {
  const lines = items.filter(({ name }) => SHORTENED_NUMBER.test(name)).map(({ line }) => line);
  if (lines.length === 0) return [];
  return [
    `The name at ${linesOf(lines)} looks like a long number that a spreadsheet has cut short. Format that column as text, and fill it again.`,
  ];
}

function namesOf(sources: Source[]): string {
  return listed(sources.map(({ field, column }) => (column ? quoted(column.header) : field)));
}
