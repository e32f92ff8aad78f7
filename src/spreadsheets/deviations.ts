// An item's demandDeviation from its history. That depends on its lead time, which another file or a saved scenario may hold.
import { listed, quoted } from "../common/phrases.ts";
import { grouped } from "../common/text.ts";
import { deviationFrom, FEWEST_PERIODS, isTooShort, patternsIn } from "../engine/uncertainty/index.ts";
import { type Calendar, DAYS_PER_YEAR, periodsPerYear, timesPerYear } from "../engine/input/index.ts";
import { tidy } from "./language/index.ts";
import type { Item, ItemFile } from "./types.ts";

/** Each takes the items that it is about. */
const WARNINGS = {
  none: (items: string) =>
    `The history of ${items} is too short to give any demandDeviation. That takes ${FEWEST_PERIODS} periods. Any deviation that was saved before still holds.`,
  short: (items: string) =>
    `The history of ${items} is too short for a sure demandDeviation. That takes 12 periods, and four lead times.`,
  lumpy: (items: string) =>
    `Over half of the demand for ${items} came in one period. No reorder point covers such an order, so consider making to order.`,
  trend: (items: string) =>
    `The history of ${items} has a trend, which a steady model does not fit. The demand is the mean of all of it, so consider only its recent part.`,
  season: (items: string) =>
    `The history of ${items} seems to have a season, which a steady model does not fit. One reorder point will be too low at its peak, and too high in between.`,
};

export interface Deviations {
  /** Per the item's own period. Null where its history gives none. */
  of: (name: string, timing: Pick<Item["parameters"], "leadTimeDays" | keyof Calendar>) => number | null;
  /** On all that `of` has been asked for. */
  remarks: () => { notes: string[]; warnings: string[] };
}

/** Null for a file whose history is not to be used: one that gives its own demand, and asks for no service level. */
export function deviationsOf({ history, hasDemandFromHistory, items }: ItemFile): Deviations | null {
  if (!history || !(hasDemandFromHistory || items.some(({ parameters }) => parameters.serviceLevel != null)))
    return null;
  const entriesPerYear = timesPerYear(history.period) / history.periodCount;
  const named = { given: new Set<string>(), withoutLeadTime: new Set<string>() };
  const warned = {
    none: new Set<string>(),
    short: new Set<string>(),
    lumpy: new Set<string>(),
    trend: new Set<string>(),
    season: new Set<string>(),
  };

  return {
    of(name, { leadTimeDays, daysPerPeriod, daysPerYear }) {
      const whole = history.series.get(name);
      const days = daysPerPeriod ?? DAYS_PER_YEAR;
      if (!whole || !(days > 0)) return null;
      const series = whole.filter((value) => !Number.isNaN(value));
      if (series.length < FEWEST_PERIODS) {
        warned.none.add(name);
        return null;
      }
      const entriesPerPeriod = entriesPerYear / periodsPerYear({ daysPerPeriod, daysPerYear });
      const leadPeriods = ((leadTimeDays ?? 0) / days) * entriesPerPeriod;
      const { hasTrend, hasSeason } = patternsIn(series, entriesPerYear);
      if (isTooShort(series, leadPeriods)) warned.short.add(name);
      if (series.length >= 6 && 2 * series.reduce((a, b) => Math.max(a, b)) > series.reduce((a, b) => a + b))
        warned.lumpy.add(name);
      if (hasTrend) warned.trend.add(name);
      if (hasSeason) warned.season.add(name);
      named.given.add(name);
      if (leadPeriods === 0) named.withoutLeadTime.add(name);
      return tidy(deviationFrom(series, leadPeriods) * Math.sqrt(entriesPerPeriod));
    },

    remarks() {
      const some = (names: Set<string>): string =>
        names.size > 3
          ? `${grouped(names.size)} items (${listed([...names].map(quoted), 5)})`
          : listed([...names].map(quoted));
      const notes = [
        named.given.size > 0 &&
          "demandDeviation was worked out from each item's history, over its lead time.",
        named.withoutLeadTime.size > 0 &&
          `There is no lead time for ${some(named.withoutLeadTime)}. Safety stock needs one, so give it and read the history again.`,
      ];
      const kinds = Object.keys(WARNINGS) as (keyof typeof WARNINGS)[];
      return {
        notes: notes.filter((note) => note !== false),
        warnings: kinds.flatMap((kind) => (warned[kind].size > 0 ? WARNINGS[kind](some(warned[kind])) : [])),
      };
    },
  };
}

/** The file, with a deviation for each item that gives none of its own. */
export function withDeviations(file: ItemFile): ItemFile {
  const deviations = deviationsOf(file);
  if (!deviations) return file;
  for (const { name, parameters } of file.items)
    parameters.demandDeviation ??= deviations.of(name, parameters);
  const { notes, warnings } = deviations.remarks();
  return { ...file, notes: [...file.notes, ...notes], warnings };
}
