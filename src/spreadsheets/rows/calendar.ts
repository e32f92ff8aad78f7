// Puts a history's dates or labels on one row of equal periods.
import { quoted } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import { DAY_MS } from "../../common/units.ts";
import { dateOf, daysIn, type Period, timesPerYear } from "../../engine/input/index.ts";
import { addWarning, addNote, type Column } from "../columns/index.ts";
import { FileError, tooMuchHistory } from "../file-error.ts";
import type { CountLabel, DateLabel, PeriodLabel, Units } from "../language/index.ts";
import { MAX_HISTORY_CELLS } from "../limits.ts";
import type { ReadOptions } from "../types.ts";
import { daysOf, gridOfDays } from "./dates.ts";
import { type Grid, gridOf } from "./grid.ts";

export interface Periods {
  labels: PeriodLabel[];
  /** Each label as the file has it. */
  texts: string[];
  /** Takes the notes, and is the one to give a unit to. */
  column: Column;
  chosen: Pick<Units, "period" | "periodCount">;
  /** The labels are headers, which stand in the order of time. */
  areHeaders: boolean;
  itemCount: number;
}

export interface Calendar extends Grid {
  /** Such as "12 months, from Jan to Dec". */
  span: string;
  /** Since 1970. Null where the periods have no year. */
  firstDay: number | null;
}

/** Also says on the column what its periods were taken to be. */
export function calendarOf(periods: Periods, options: ReadOptions): Calendar {
  const { labels, texts, column, chosen, itemCount } = periods;
  const odd = labels.findIndex((label) => kindOf(label) !== kindOf(labels[0]));
  if (odd >= 0)
    throw new FileError(
      "file",
      `The history has periods of two kinds, ${quoted(texts[0] ?? "")} and ${quoted(texts[odd] ?? "")}. Write them all alike.`,
    );

  const days =
    labels[0]?.kind === "date"
      ? daysOf(labels as DateLabel[], texts, column, options)
      : yearlessDays(labels as CountLabel[]);
  const grid = days ? gridOfDays(days, periods, options) : gridOfCounts(periods, options);
  if (grid.length * itemCount > MAX_HISTORY_CELLS) throw tooMuchHistory();

  const order = days ?? grid.slots;
  const kept = [...grid.slots.keys()]
    .filter((at) => (grid.slots[at] ?? -1) >= 0)
    .sort((a, b) => (order[a] ?? 0) - (order[b] ?? 0));
  const [from, to] = [kept[0] ?? 0, kept.at(-1) ?? 0].map((at) =>
    labels[at]?.kind === "date" ? dateOf(days?.[at] ?? 0) : texts[at],
  );
  const count = grid.length * grid.periodCount;
  const name = grid.periodCount === 1 ? grid.period : `${grid.periodCount} ${grid.period}s`;
  column.unit = `per ${name}`;
  column.unitBasis ??= chosen.period === null ? "STATED" : "CHOSEN";
  if (count * daysIn(grid.period) < 28)
    addWarning(column, "The history is shorter than four weeks, so a year's demand from it is rough.");
  const gap = Math.max(
    0,
    ...kept.slice(1).map((at, index) => (grid.slots[at] ?? 0) - (grid.slots[kept[index] ?? 0] ?? 0) - 1),
  );
  if (!periods.areHeaders && gap > grid.length / 2 && gap * daysIn(grid.period) > 90)
    addWarning(
      column,
      `Over half of the span is one gap with no row at all, which counts as no demand. Check ${from ?? ""} and ${to ?? ""}.`,
    );
  else if (!periods.areHeaders) warnOfStrayDate(grid, column, [from, to]);
  return {
    ...grid,
    firstDay: labels[0]?.kind === "date" ? (days?.[kept[0] ?? 0] ?? null) : firstDayOf(labels[kept[0] ?? 0]),
    span:
      count === 1
        ? `one ${grid.period}, ${from ?? ""}`
        : `${grouped(count)} ${grid.period}s, from ${from ?? ""} to ${to ?? ""}`,
  };
}

function firstDayOf(label: PeriodLabel | undefined): number | null {
  if (label?.kind !== "count" || !label.hasYear || label.period === null) return null;
  // Weeks are counted from the Monday before 1970 began, and longer periods from the year 0.
  if (label.period === "week") return 7 * label.index - 3;
  const month = (label.index * 12) / timesPerYear(label.period);
  return Date.UTC(Math.floor(month / 12), month % 12) / DAY_MS;
}

/** One mistyped year stretches the span, and every item's mean falls with it. */
function warnOfStrayDate(
  { slots, length, period, periodCount }: Grid,
  column: Column,
  ends: (string | undefined)[],
): void {
  const used = [...new Set(slots)].filter((slot) => slot >= 0).sort((a, b) => a - b);
  const gaps = used.slice(1).map((slot, at) => slot - (used[at] ?? 0));
  const widest = Math.max(0, ...gaps);
  const before = gaps.indexOf(widest) + 1;
  const isFew = Math.min(before, used.length - before) <= Math.max(1, used.length / 10);
  const standsOut = gaps.filter((gap) => gap > widest / 3).length === 1;
  if (
    used.length > 4 &&
    isFew &&
    standsOut &&
    widest > length / 5 &&
    widest * periodCount * daysIn(period) > 90
  )
    addWarning(
      column,
      `${ends[Number(before > used.length / 2)] ?? ""} lies far from the other dates, and the time between counts as no demand. If it is a mistake, correct or remove that row.`,
    );
}

function kindOf(label: PeriodLabel | undefined): string {
  return label?.kind === "count" ? `${String(label.period)} ${String(label.hasYear)}` : "date";
}

/** "Jan 24, Jan 25, Jan 26" are days where, read as months, they would lie a year apart. */
function yearlessDays(labels: CountLabel[]): number[] | null {
  const months = labels.map(({ index }) => index);
  const isSparse = Math.max(...months) - Math.min(...months) > 3 * labels.length;
  if (!isSparse || !labels.every(({ asDay }) => asDay !== undefined)) return null;
  return rolledOver(
    labels.map(({ asDay = 0 }) => asDay),
    timesPerYear("day"),
  );
}

function gridOfCounts({ labels, column, chosen, areHeaders }: Periods, options: ReadOptions): Grid {
  const counts = labels as CountLabel[];
  const [{ period: stated, hasYear }] = counts as [CountLabel];
  const unitOption = options.optionName("unit", `${column.header}=month`);
  const usual = ({ 12: "month", 52: "week", 53: "week" } as Partial<Record<number, Period>>)[counts.length];
  const period = chosen.period ?? stated ?? usual;
  if (!period)
    throw new FileError(
      "columns",
      `The history's periods are numbered, but nothing says how long one is. State that, as in ${unitOption}.`,
    );
  if ((chosen.period ?? stated) === null) {
    column.unitBasis = "ASSUMED";
    addWarning(
      column,
      `There are ${counts.length} numbered periods, so each was assumed to be a ${period}. Change that as in ${unitOption}.`,
    );
  } else if (period === "day") {
    addNote(column, "A year was taken to have 365 such days.");
  }

  let indexes = counts.map(({ index }) => index);
  const cycle = timesPerYear(period);
  if (!hasYear && stated !== null && cycle > 1 && cycle <= 52) {
    if (areHeaders) indexes = rolledOver(indexes, cycle);
    else if (Math.max(...indexes) <= cycle) {
      addWarning(column, "No year is given, so the rows were taken to cover one year at most.");
      indexes = shortestArc(indexes, cycle);
    }
  }
  return gridOf(indexes, period, chosen.period === null ? 1 : chosen.periodCount);
}

/** "Nov, Dec, Jan" go on into the next year, and "Mar, Feb, Jan" run backwards. */
function rolledOver(indexes: number[], cycle: number): number[] {
  const falls = indexes.filter((index, at) => index < (indexes[at - 1] ?? -Infinity)).length;
  if (falls > 1 && falls >= indexes.length / 2) return rolledOver(indexes.toReversed(), cycle).reverse();
  let added = 0;
  return indexes.map((index, at) => {
    const previous = indexes[at - 1] ?? -Infinity;
    if (index <= previous) added += Math.max(cycle, previous - index + 1);
    return index + added;
  });
}

/** Rows for November, December and January cover three months, and not twelve. */
function shortestArc(indexes: number[], cycle: number): number[] {
  const sorted = indexes.toSorted((a, b) => a - b);
  const gapBefore = (at: number): number =>
    (sorted[at] ?? 0) - (sorted[at - 1] ?? (sorted.at(-1) ?? 0) - cycle);
  const start =
    sorted[[...sorted.keys()].reduce((widest, at) => (gapBefore(at) > gapBefore(widest) ? at : widest))] ?? 0;
  return indexes.map((index) => (index < start ? index + cycle : index));
}
