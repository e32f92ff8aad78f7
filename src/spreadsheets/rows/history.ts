// From each item's quantities to its series, and from that to its demand.
import { quoted } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import { daysIn, timesPerYear } from "../../engine/input/index.ts";
import type { History } from "../../sales/types.ts";
import { addWarning, addNote, type Column, type HistoryColumns, type Reading } from "../columns/index.ts";
import { FileError } from "../file-error.ts";
import { tidy, unitsOf, wordsOf } from "../language/index.ts";
import type { ReadOptions } from "../types.ts";
import { type Calendar, calendarOf } from "./calendar.ts";
import type { Gathered } from "./draft.ts";
import { plus } from "./quantities.ts";

/** Gives each draft its series, and its yearly demand where that comes from the history. */
export function readHistory(
  reading: Reading,
  history: HistoryColumns,
  gathered: Gathered,
  options: ReadOptions,
  notes: string[],
): Omit<History, "series" | "daysOut"> | null {
  const { drafts, mark } = gathered;
  const areHeaders = "labels" in history;
  const { labels, texts } = gathered.periods ?? {
    labels: areHeaders ? history.labels : [],
    texts: history.quantities.map(({ header }) => header),
  };
  const demandAt = reading.sources.findIndex(({ isHistory }) => isHistory);
  if (labels.length === 0) return null;
  const [quantity] = history.quantities as [Column];
  const column = (areHeaders ? undefined : history.dates[0]) ?? quantity;
  const own =
    column.chosenUnit === undefined ? history.units : unitsOf(wordsOf(column.chosenUnit), "demandRate");

  let calendar: Calendar;
  try {
    calendar = calendarOf(
      {
        labels,
        texts,
        column,
        chosen: own.period === null ? history.units : own,
        areHeaders,
        itemCount: drafts.length,
      },
      options,
    );
    if (areHeaders) checkDistinct(calendar, texts, own.period !== null);
  } catch (error) {
    // A file that has its demand elsewhere does not stand or fall with its history.
    if (demandAt >= 0 || !(error instanceof FileError)) throw error;
    addNote(column, `The history was not read. ${error.message}`);
    return null;
  }

  const { period, periodCount, length, slots, span } = calendar;
  // A weekend with no column sold nothing, but a month with none is not known.
  const isPlan = options.forecast && options.role === "FORECAST";
  const unlisted = (areHeaders || isPlan) && period !== "day" ? NaN : 0;
  const totals = new Float64Array(length);
  let blankCount = 0;
  for (const draft of drafts) {
    const series = new Float64Array(length).fill(unlisted);
    const entries = [...(draft.quantities?.entries(mark) ?? [])]
      .map(([label, value]) => [slots[label] ?? -1, value] as const)
      .filter(([slot]) => slot >= 0);
    for (const [slot] of entries) series[slot] = NaN;
    for (const [slot, value] of entries) series[slot] = plus(series[slot] as number, value);
    blankCount += entries.filter(([, value]) => Number.isNaN(value)).length;

    const known = series.filter((value) => !Number.isNaN(value));
    const hasValue = entries.some(([, value]) => !Number.isNaN(value)) || entries.length === 0;
    const yearly = (known.reduce((a, b) => a + b, 0) * timesPerYear(period)) / (known.length * periodCount);
    if (demandAt >= 0)
      draft.cells[demandAt] = hasValue
        ? Math.max(0, tidy(yearly))
        : { fault: "and the rest of this history are blank. Give its demand, or 0." };
    for (const [slot, value] of series.entries()) totals[slot] = (totals[slot] as number) + (value || 0);
    draft.series = series.map((value) => value * history.units.scale);
    draft.quantities = undefined;
    for (const [label, days] of draft.daysOutByLabel ?? []) {
      const [out, slot] = [(draft.daysOut ??= new Float64Array(length)), slots[label] ?? -1];
      if (slot >= 0) out[slot] = (out[slot] as number) + days;
    }
  }

  if (history.units.scale !== 1) addNote(quantity, `Multiplied by ${history.units.scale}.`);
  for (const other of areHeaders ? history.quantities : [])
    [other.unit, other.unitBasis] = [column.unit, column.unitBasis];
  if (demandAt >= 0) {
    const blanks =
      blankCount > 0
        ? ` Cells that are blank, or hold a dash or n/a, are periods that are not known, and are left out${options.forecast ? "" : " of the mean"}: ${grouped(blankCount)} of them.`
        : "";
    const unless = options.forecast ? ", unless a warning says that it is not known" : "";
    const gaps = !areHeaders
      ? ` A ${period} with no row ${Number.isNaN(unlisted) ? "is left open" : `counts as no demand${unless}`}.`
      : new Set(slots).size < length
        ? ` A ${period} with no column ${period === "day" ? "counts as no demand" : "is left out"}.`
        : "";
    notes.push(
      `${options.forecast ? "It covers" : "Demand is the mean of a history of"} ${span}.${gaps}${blanks}`,
    );
    warnOfLastPeriod(totals, calendar, column, drafts.length);
  }
  const listsEverySale = history.shape === "row for each sale" && drafts.every(({ fault }) => fault === null);
  return {
    period,
    periodCount,
    firstDay: calendar.firstDay,
    listsEverySale,
    gaps: areHeaders ? [] : gapsIn(calendar),
  };
}

function gapsIn({ slots, period }: Calendar): number[] {
  const used = [...new Set(slots)].filter((slot) => slot >= 0).sort((a, b) => a - b);
  return used.slice(1).flatMap((slot, at) => {
    const from = (used[at] as number) + 1;
    return (slot - from) * daysIn(period) < 14
      ? []
      : Array.from({ length: slot - from }, (_, step) => from + step);
  });
}

/** Unless the user has asked for longer periods, two columns for one period are a mistake. */
function checkDistinct({ slots }: Calendar, texts: string[], areSummed: boolean): void {
  const repeated = slots.findIndex((slot, at) => slots.indexOf(slot) !== at);
  if (repeated >= 0 && !areSummed)
    throw new FileError(
      "columns",
      `The history has two columns for ${quoted(texts[repeated] ?? "")}. Rename or remove one.`,
    );
}

/** A file is often made while its last month is still under way. */
function warnOfLastPeriod(
  totals: Float64Array,
  { period }: Calendar,
  column: Column,
  itemCount: number,
): void {
  const [earlier, last = 0] = [totals.slice(0, -1), totals.at(-1)];
  if (
    period === "day" ||
    earlier.length < 3 ||
    itemCount === 0 ||
    last >= 0.6 * earlier.reduce((a, b) => Math.min(a, b))
  )
    return;
  addWarning(
    column,
    `The last ${period} is far below all others. If it is only part of one, or has not come yet, leave it blank or remove it.`,
  );
}
