// From the histories in some files to each item's demand. That depends on its lead time and on its kept sales, which
// a saved scenario may hold, so it is asked for item by item.
import {
  dateOf,
  dayOf,
  endOf,
  indexAt,
  startOf,
  periodsPerYear,
  type Series,
  stepsPerYear,
  timesPerYear,
} from "../engine/input/index.ts";
import { countedSales, demandFrom, type Derived, knownIn, leadEntries, meanDemand } from "./demand.ts";
import { merged, periodsOf, valuesOf } from "./merge.ts";
import { Remarks } from "./remarks.ts";
import { FEWEST_ITEMS } from "./unfinished.ts";
import { type History, NO_SALES, type Sales, type Timing } from "./types.ts";

/** What the files give. */
export interface Histories {
  history: History | null;
  ownForecast: History | null;
  /** What a history is for. A file with a demand of its own needs it for a deviation at most. */
  historyGives: "demand" | "deviation" | "nothing";
}

export class FileDemands {
  readonly remarks = new Remarks();
  readonly #files: Histories;
  readonly #isForecast: boolean;

  constructor(files: Histories, isForecast: boolean) {
    this.#files = files;
    this.#isForecast = isForecast;
  }

  /** Null if the files say nothing of its demand. `sales` is what to keep from now on. */
  of(name: string, timing: Timing, kept: Sales | null = null): (Derived & { sales: Sales | null }) | null {
    const { history, ownForecast, historyGives } = this.#files;
    const [values, planned] = [history?.series.get(name), datedIn(ownForecast, "series", name)];
    if (historyGives === "nothing" || !(values ?? planned) || !(periodsPerYear(timing) > 0)) return null;
    const sold = historyGives === "demand" ? datedIn(history, "series", name) : null;

    if (history && values && !sold && !planned) {
      const [known, perYear] = [
        values.filter((value) => !Number.isNaN(value)),
        timesPerYear(history.period) / history.periodCount,
      ];
      const { demandDeviation, ...rest } = meanDemand(known, perYear, timing);
      const demand = {
        ...(historyGives === "demand" && rest),
        ...(demandDeviation !== undefined && { demandDeviation }),
      };
      if (historyGives === "demand" && (this.#isForecast || kept)) this.remarks.add("undated", name);
      this.#remarkOn(name, { demand, patterns: [] }, { known, perYear, timing, isMean: true });
      return { demand, patterns: [], sales: historyGives === "demand" ? kept : null };
    }

    const sales = { ...(kept ?? NO_SALES), isForecast: this.#isForecast };
    if (sold)
      this.#add(name, sales, this.#withoutGaps(name, sold, sales.sold), datedIn(history, "daysOut", name));
    if (planned)
      sales.ownForecast = merged(
        sales.ownForecast?.step === planned.step ? sales.ownForecast : null,
        planned,
      ).series;
    if (sales.ownForecast && sales.sold && endOf(sales.ownForecast) <= endOf(sales.sold)) {
      this.remarks.add("overtaken", name);
      sales.ownForecast = null;
    }
    if (sales.ownForecast && sales.isForecast) this.remarks.add("own", name);

    // With nothing kept, the mean is of the whole file, however long.
    const counted = !kept && !sales.isForecast ? sold : countedSales(sales);
    const [known, perYear] = counted
      ? [knownIn(counted), stepsPerYear(counted.step)]
      : [new Float64Array(), 1];
    const derived = sales.isForecast
      ? demandFrom(sales, timing)
      : { demand: meanDemand(known, perYear, timing), patterns: [] };
    this.#remarkOn(name, derived, { known, perYear, timing, isMean: !sales.isForecast });
    return { ...derived, sales };
  }

  /** A period that no row speaks of erases no kept sales. Where many items lack it, it is missing, and not one without demand. */
  #withoutGaps(name: string, sold: Series, kept: Series | null): Series {
    const { gaps, series } = this.#files.history as History;
    const isMissing = this.#isForecast && series.size >= FEWEST_ITEMS && sold.step !== "DAY";
    const values = [...sold.values];
    for (const gap of gaps) {
      const day = startOf(sold, gap);
      if (!isMissing && !(kept && day >= dayOf(kept.start) && day < endOf(kept))) continue;
      values[gap] = null;
      this.remarks.add("gaps", name);
    }
    return { ...sold, values };
  }

  #add(name: string, sales: Sales, sold: Series, daysOut: Series | null): void {
    const earlier = sales.sold;
    const { series, hasPart, isCut } = merged(earlier, sold);
    sales.sold = series;
    if (daysOut) {
      const days = merged(sales.daysOut, daysOut).series;
      sales.daysOut = days?.values.some(Boolean) ? days : null;
    }
    if (earlier && series) {
      const shift = earlier.step === series.step ? indexAt(series, dayOf(earlier.start)) : NaN;
      if (earlier.start < sold.start && endOf(series) > endOf(earlier)) this.remarks.add("added", name);
      // Days can end before a weekend.
      if (dayOf(sold.start) - endOf(earlier) >= 7) this.remarks.add("skipped", name, dateOf(endOf(earlier)));
      if (earlier.values.some((value, at) => value && series.values[shift + at] === 0))
        this.remarks.add("erased", name);
    }
    if (earlier && earlier.step !== series?.step) this.remarks.add("coarser", name);
    if (hasPart) this.remarks.add("part", name);
    if (isCut) this.remarks.add("cut", name);
  }

  #remarkOn(
    name: string,
    { demand, patterns }: Derived,
    {
      known,
      perYear,
      timing,
      isMean,
    }: { known: Float64Array; perYear: number; timing: Timing; isMean: boolean },
  ): void {
    const { remarks } = this;
    if (Object.keys(demand).length === 0 && this.#files.historyGives === "demand") return;
    for (const pattern of patterns)
      if (pattern !== "SHORT_HISTORY" || !patterns.includes("NEW")) remarks.add(pattern, name);
    if (patterns.includes("STOPPED") || known.length === 0) return;
    remarks.add(demand.demandDeviation === undefined ? "none" : "measured", name);
    if (demand.demandDeviation !== undefined && !timing.leadTimeDays) remarks.add("noLeadTime", name);
    remarks.addIfLumpy(name, known);
    if (isMean) remarks.addOnMean(name, known, perYear, leadEntries(timing, perYear));
  }
}

function datedIn(history: History | null, part: "series" | "daysOut", name: string): Series | null {
  const values = history?.[part].get(name);
  const periods = history && values && periodsOf(history);
  return periods ? { ...periods, values: valuesOf(values) } : null;
}
