// Notes on what a file left open, wherever another reading would change the answer.
import { DIMENSIONS, isPerPeriod } from "./fields.ts";
import type { Header } from "./headers/find-header.ts";
import { addNote, type Layout, type Source, sourceFor } from "./headers/layout.ts";
import { isMaybeATotal } from "./headers/recognise.ts";
import { wordsOf } from "./headers/words.ts";
import { linesOf, listed, quoted } from "../common/phrases.ts";
import { textOf } from "./table.ts";
import type { Item } from "./types.ts";

const TITLE_UNITS = ["thousand", "million", "week", "month", "quarter"];

/** What Excel leaves of a long article number. */
const SHORTENED_NUMBER = /^\d[.,]\d+E\+\d\d$/;

export function noteAssumptions(layout: Layout, header: Header, items: Item[], notes: string[]): void {
  noteHoldingRate(layout);
  noteHoldingCost(layout, items);
  notes.push(
    ...unstatedPeriods(layout),
    ...unstatedMeasures(layout),
    ...unitsInTitles(header),
    ...shortenedNames(items),
  );
}

function noteHoldingRate(layout: Layout): void {
  const [cost, unitCost, rate] = ["holdingCost", "unitCost", "holdingRate"].map((field) =>
    sourceFor(layout, field),
  );
  const column = rate?.column ?? unitCost?.column;
  if (!column) return;
  const subject = cost ? "Where holdingCost is blank, it" : "holdingCost";
  addNote(
    column,
    unitCost ? `${subject} is unitCost times holdingRate.` : "Not used, as there is no unitCost.",
  );
}

/** The same header is also put over a yearly total, and over a share of the unit cost. */
function noteHoldingCost(layout: Layout, items: Item[]): void {
  const column = sourceFor(layout, "holdingCost")?.column;
  if (!column) return;
  if (column.meanings.some(isMaybeATotal)) addNote(column, "Read as the cost of one unit, not of all stock.");
  const price = layout.columns.find(
    ({ field, meanings }) => field === null && meanings[0]?.field === "unitCost",
  );
  if (price && items.every(({ parameters }) => (parameters.holdingCost ?? 0) < 1)) {
    addNote(column, `Read as money. If it is a share of ${quoted(price.header)}, map it to holdingRate.`);
  }
}

/** Beside "monthly demand", a plain "holding cost" might be monthly too. */
function unstatedPeriods(layout: Layout): string[] {
  const hasOwnPeriod = sourceFor(layout, "daysPerPeriod") !== undefined;
  const rates = layout.sources.filter(({ field }) => isPerPeriod(field));
  const unstated = rates.filter(({ units }) => units.period === null);
  const anyConverted = rates.some(
    ({ units: { period } }) => period !== null && (hasOwnPeriod || period !== "year"),
  );
  if (unstated.length === 0 || !anyConverted) return [];
  const period = hasOwnPeriod ? "the period that daysPerPeriod gives" : "year";
  return [
    `No period is named for ${namesOf(unstated)}, so that was read as per ${period}. Name any other in the header.`,
  ];
}

/** Beside "demand (cases)", a plain "MOQ" might count single units. */
function unstatedMeasures(layout: Layout): string[] {
  const measure = sourceFor(layout, "demandRate")?.units.measure ?? "unit";
  const unstated = layout.sources.filter(
    ({ field, units }) =>
      units.measure === null &&
      field !== "setupCost" &&
      ["flow", "cost", "costRate", "quantity"].includes(DIMENSIONS[field]),
  );
  if (measure === "unit" || unstated.length === 0) return [];
  return [`Demand is counted by the ${measure}, so ${namesOf(unstated)} and the lots are too.`];
}

function unitsInTitles({ titles }: Header): string[] {
  return titles.flatMap(({ line, cells }) => {
    const words = wordsOf(cells.map(textOf).join(" ").slice(0, 500));
    const units = TITLE_UNITS.filter((unit) => words.includes(unit)).map((unit) => `${unit}s`);
    if (units.length === 0) return [];
    return `Line ${line} speaks of ${listed(units)}, but a title converts nothing. If a column is counted so, say it in its header.`;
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
