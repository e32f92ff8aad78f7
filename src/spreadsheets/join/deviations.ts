// What a history shows besides its mean.
import { listed, quoted } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import { type Calendar, DAYS_PER_YEAR, periodsPerYear, timesPerYear } from "../../engine/input/index.ts";
import { deviationFrom, FEWEST_PERIODS, isTooShort, patternsIn } from "../../engine/uncertainty/index.ts";
import { tidy } from "../language/index.ts";
import type { History, Item } from "../types.ts";

/** Each takes the items that it is about. */
const WARNINGS = {
  none: (items: string) =>
    `The history of ${items} is too short to give any demandDeviation. That takes ${FEWEST_PERIODS} periods. Any deviation that was saved before still holds.`,
  short: (items: string) =>
    `The history of ${items} is too short for a sure demandDeviation. That takes 12 periods, and four lead times.`,
  lumpy: (items: string) =>
    `Over half of the demand for ${items} came in one period. No reorder point covers such an order, so consider making to order.`,
  late: (items: string) =>
    `The sales of ${items} begin late in the history, and the time before counts as no demand. For a new item that makes the demand too low: leave those periods blank, or give it a demand of its own.`,
  trend: (items: string) =>
    `The history of ${items} has a trend, which a steady model does not fit. The demand is the mean of all of it, so consider only its recent part.`,
  season: (items: string) =>
    `The history of ${items} seems to have a season, which a steady model does not fit. One reorder point will be too low at its peak, and too high in between.`,
};

type Warning = keyof typeof WARNINGS;

function some(names: Set<string>): string {
  const quotedNames = [...names].map(quoted);
  return names.size > 3 ? `${grouped(names.size)} items (${listed(quotedNames, 5)})` : listed(quotedNames);
}

/** Gathers the items that each warning is about. */
class Warned {
  readonly #names = new Map<string, Set<string>>();

  add(kind: Warning, name: string): void {
    this.#names.set(kind, (this.#names.get(kind) ?? new Set<string>()).add(name));
  }

  get sentences(): string[] {
    return Object.entries(WARNINGS).flatMap(([kind, say]) => {
      const names = this.#names.get(kind);
      return names ? say(some(names)) : [];
    });
  }
}

const knownIn = ({ series }: History, name: string): Float64Array | undefined =>
  series.get(name)?.filter((value) => !Number.isNaN(value));

/** Of the items whose history a steady model does not fit. */
export function patternWarnings(history: History, items: Item[]): string[] {
  const warned = new Warned();
  for (const { name } of items) {
    const series = knownIn(history, name);
    if (!series || series.length < FEWEST_PERIODS) continue;
    const { hasTrend, hasSeason } = patternsIn(series, timesPerYear(history.period) / history.periodCount);
    if (series.length >= 6 && 2 * series.reduce((a, b) => Math.max(a, b)) > series.reduce((a, b) => a + b))
      warned.add("lumpy", name);
    if (beginsLate(series)) warned.add("late", name);
    if (hasTrend) warned.add("trend", name);
    if (hasSeason) warned.add("season", name);
  }
  return warned.sentences;
}

/** At the pace of its sales since the first, so long a wait for that one would have a chance of under 1%. */
function beginsLate(series: Float64Array): boolean {
  const wait = series.findIndex((value) => value > 0);
  const since = series.subarray(wait);
  const idleShare = (since.filter((value) => value <= 0).length + 0.5) / (since.length + 1);
  return wait >= series.length / 5 && since.length > 1 && idleShare ** wait < 0.01;
}

/** An item's demandDeviation depends on its lead time, which a saved scenario may hold. So it is asked for later. */
export interface Deviations {
  /** Per the item's own period. Null where its history gives none. */
  of: (name: string, timing: Pick<Item["parameters"], "leadTimeDays" | keyof Calendar>) => number | null;
  /** On all that `of` has been asked for. */
  remarks: () => { notes: string[]; warnings: string[] };
}

export function deviationsOf(history: History): Deviations {
  const entriesPerYear = timesPerYear(history.period) / history.periodCount;
  const [warned, withoutLeadTime] = [new Warned(), new Set<string>()];
  let isUsed = false;
  return {
    of(name, timing) {
      const [series, days] = [knownIn(history, name), timing.daysPerPeriod ?? DAYS_PER_YEAR];
      if (!series || !(days > 0)) return null;
      if (series.length < FEWEST_PERIODS) {
        warned.add("none", name);
        return null;
      }
      const entriesPerPeriod = entriesPerYear / periodsPerYear(timing);
      const leadPeriods = ((timing.leadTimeDays ?? 0) / days) * entriesPerPeriod;
      if (isTooShort(series, leadPeriods)) warned.add("short", name);
      if (leadPeriods === 0) withoutLeadTime.add(name);
      isUsed = true;
      return tidy(deviationFrom(series, leadPeriods) * Math.sqrt(entriesPerPeriod));
    },

    remarks() {
      const notes = [
        isUsed && "demandDeviation was worked out from each item's history, over its lead time.",
        withoutLeadTime.size > 0 &&
          `There is no lead time for ${some(withoutLeadTime)}. Safety stock needs one, so give it and read the history again.`,
      ];
      return { notes: notes.filter((note) => note !== false), warnings: warned.sentences };
    },
  };
}
