// What a reading says of the items' histories. Each remark names the items that it is about.
import { listed, quoted } from "../common/phrases.ts";
import { grouped } from "../common/text.ts";
import { FEWEST_PERIODS, lifeOf, MAX_PERIODS, spikeIn } from "../engine/forecast/index.ts";
import { dateInWords } from "../engine/input/index.ts";
import { isTooShort, patternsIn } from "../engine/uncertainty/index.ts";

type Say = (items: string, date: string) => string;

const NOTES = {
  measured: () => "demandDeviation was worked out from each item's history, over its lead time.",
  noLeadTime: (items) =>
    `There is no lead time for ${items}. Safety stock needs one, so give it and read the history again.`,
  added: (items) =>
    `The sales of ${items} were added to those that are kept, and the demand comes from them all.`,
  coarser: (items) =>
    `The kept sales of ${items} were in shorter periods than the file's, and were summed into those.`,
  cut: (items) => `Only the latest ${grouped(MAX_PERIODS)} periods of sales are kept for ${items}.`,
  own: (items) => `The team's own forecast gives the demand of ${items}.`,
  SEASONAL: (items) => `The forecast found a season in the sales of ${items}.`,
  RISING: (items) => `The sales of ${items} are rising.`,
  FALLING: (items) => `The sales of ${items} are falling.`,
  NEW: (items) => `The sales of ${items} began within the last year, and the time before does not count.`,
  STOPPED: (items) => `The sales of ${items} have stopped, so no demand is forecast.`,
  INTERMITTENT: (items) => `The sales of ${items} are intermittent.`,
} satisfies Record<string, Say>;

const WARNINGS = {
  none: (items) =>
    `The history of ${items} is too short to give any demandDeviation. That takes ${FEWEST_PERIODS} periods. Any deviation that was saved before still holds.`,
  short: (items) =>
    `The history of ${items} is too short for a sure demandDeviation. That takes 12 periods, and four lead times.`,
  SHORT_HISTORY: (items) => `The history of ${items} is too short to show a season. That takes 18 months.`,
  undated: (items) =>
    `The sales of ${items} are not in dated days, weeks, months or quarters. So they are neither forecast nor kept, and the demand is their mean.`,
  part: (items) =>
    `The file covers only part of its first or last period, as the kept sales of ${items} count them. That part was not taken. Import it again with the rest of its period.`,
  gaps: (items) =>
    `No item has a row in some of the file's periods. For ${items} those count as not known, and not as no demand. Any sales that are kept for them stay.`,
  skipped: (items, date) =>
    `Sales are missing from ${dateInWords(date)} until the file begins, for ${items}. The periods in between count as not known, so import them too.`,
  erased: (items) =>
    `The file gives ${items} no sales in periods for which some are kept, and those become 0. If it holds only corrections, import the whole of each period.`,
  spike: (items) =>
    `One period of ${items} is far above all others. If that was a one-off order, leave it out.`,
  overtaken: (items) => `The team's own forecast for ${items} ends before its sales do, so it is not used.`,
  lumpy: (items) =>
    `Over half of the demand for ${items} came in one period. No reorder point covers such an order, so consider making to order.`,
  late: (items) =>
    `The sales of ${items} begin late in the history, and the time before counts as no demand. For a new item that makes the mean too low. A forecast allows for it.`,
  ended: (items) =>
    `The sales of ${items} have stopped, but the mean still counts the earlier ones. A forecast allows for that.`,
  trend: (items) => `The history of ${items} has a trend, which the mean does not follow. A forecast does.`,
  season: (items) =>
    `The history of ${items} seems to have a season. With the mean, one reorder point will be too low at its peak, and too high in between. A forecast follows it.`,
} satisfies Record<string, Say>;

export type Remark = keyof typeof NOTES | keyof typeof WARNINGS;

const OF_DEVIATIONS: string[] = ["measured", "noLeadTime", "none", "short"] satisfies Remark[];

const OF_THE_MEAN: Remark[] = ["late", "ended", "trend", "season"];

export function someItems(names: Iterable<string>): string {
  const all = [...names].map(quoted);
  return all.length > 3 ? `${grouped(all.length)} items (${listed(all, 5)})` : listed(all);
}

export class Remarks {
  readonly #names = new Map<string, Set<string>>();
  readonly #dates = new Map<string, string>();

  /** Of the items' dates, the earliest is said. */
  add(remark: Remark, name: string, date?: string): void {
    if (date && date <= (this.#dates.get(remark) ?? date)) this.#dates.set(remark, date);
    this.#names.set(remark, (this.#names.get(remark) ?? new Set<string>()).add(name));
  }

  /** A forecast has patterns of its own, so it needs only this. */
  addIfLumpy(name: string, known: Float64Array): void {
    if (known.length >= 6 && 2 * known.reduce((a, b) => Math.max(a, b)) > known.reduce((a, b) => a + b))
      this.add("lumpy", name);
    else if (spikeIn(known) !== null) this.add("spike", name);
  }

  /** Where the mean of these periods misleads. */
  addOnMean(name: string, known: Float64Array, entriesPerYear: number, leadEntries: number): void {
    if (known.length < FEWEST_PERIODS) return;
    const [{ hasTrend, hasSeason }, { launch, idle }] = [
      patternsIn(known, entriesPerYear),
      lifeOf(known, Math.round(entriesPerYear)),
    ];
    if (isTooShort(known, leadEntries)) this.add("short", name);
    if (launch >= known.length / 5) this.add("late", name);
    if (idle > 0) this.add("ended", name);
    if (hasTrend) this.add("trend", name);
    if (hasSeason) this.add("season", name);
  }

  get isMeanMisleading(): boolean {
    return OF_THE_MEAN.some((remark) => this.#names.has(remark));
  }

  sentences(usesDeviation = true): { notes: string[]; warnings: string[] } {
    const said = (table: Record<string, Say>): string[] =>
      Object.entries(table).flatMap(([remark, say]) => {
        const names = this.#names.get(remark);
        return names && (usesDeviation || !OF_DEVIATIONS.includes(remark))
          ? say(someItems(names), this.#dates.get(remark) ?? "")
          : [];
      });
    return { notes: said(NOTES), warnings: said(WARNINGS) };
  }
}
