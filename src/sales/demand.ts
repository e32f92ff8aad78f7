// The demand that one item's sales give its plan: by a forecast, or by their mean.
import {
  type DemandPattern,
  FEWEST_PERIODS,
  type Forecast,
  forecastOf,
  ownForecastOf,
  resampled,
} from "../engine/forecast/index.ts";
import {
  DAYS_PER_YEAR,
  dayOf,
  indexAt,
  NO_DEMAND,
  periodsPerYear,
  type Series,
  startOf,
  stepsPerYear,
  yearOf,
} from "../engine/input/index.ts";
import { deviationFrom } from "../engine/uncertainty/index.ts";
import type { Demand, Sales, Timing } from "./types.ts";

/** With less of a period in stock, its sales say too little of its demand. */
const LEAST_SHARE_IN_STOCK = 0.25;

/** The sales, without the periods that are left out. Null if that leaves none. */
export function countedSales({ sold, leftOut }: Sales): Series | null {
  if (!sold) return null;
  const skipped = new Set(leftOut.map((date) => indexAt(sold, dayOf(date))));
  const values = sold.values.map((value, at) => (skipped.has(at) ? null : value));
  return values.some((value) => value !== null) ? { ...sold, values } : null;
}

/** A period's sales came from the days on which there was stock. */
function withDaysOut(sold: Series, daysOut: Series | null): Series | null {
  if (!daysOut) return sold;
  const days = resampled(daysOut, sold);
  const offset = indexAt(days, dayOf(sold.start));
  const values = sold.values.map((value, at) => {
    const out = days.values[offset + at];
    const share = out ? 1 - out / (startOf(sold, at + 1) - startOf(sold, at)) : 1;
    return value === null || share < LEAST_SHARE_IN_STOCK ? null : value / share;
  });
  return values.some((value) => value !== null) ? { ...sold, values } : null;
}

/** Null with neither a period that counts nor a forecast of the team's own. */
export function forecastFrom(sales: Sales, timing: Timing): Forecast | null {
  const counted = countedSales(sales);
  const demand = counted && withDaysOut(counted, sales.daysOut);
  const leadTimeDays = ((timing.leadTimeDays ?? 0) * DAYS_PER_YEAR) / yearOf(timing) || 0;
  const result =
    (sales.ownForecast && ownForecastOf(sales.ownForecast, demand, leadTimeDays)) ??
    (demand && forecastOf(demand, leadTimeDays, stepsPerYear(demand.step)));
  if (result && demand && sales.daysOut)
    result.explanation += " Days out of stock count as days with the usual demand.";
  return result;
}

export interface Derived {
  demand: Demand;
  patterns: DemandPattern[];
}

export function demandFrom(sales: Sales, timing: Timing): Derived {
  if (!sales.isForecast) {
    const counted = countedSales(sales);
    return {
      demand: counted ? meanDemand(knownIn(counted), stepsPerYear(counted.step), timing) : {},
      patterns: [],
    };
  }
  const result = forecastFrom(sales, timing);
  const patterns = result?.patterns ?? [];
  // A few weeks without a sale are no reason to give up an item.
  if (!result || (result.demandRate === 0 && !patterns.includes("STOPPED") && !sales.ownForecast))
    return { demand: {}, patterns };
  const { demandRate, demandDeviation, demandProfile } = result;
  const perYear = periodsPerYear(timing);
  const demand: Demand = {
    demandRate: Math.max(demandRate, NO_DEMAND) / perYear,
    demandProfile: demandProfile && {
      ...demandProfile,
      values: demandProfile.values.map((factor) => Number(factor?.toFixed(4))),
    },
  };
  if (demandDeviation !== null || demandRate === 0)
    demand.demandDeviation =
      demandDeviation && Number((demandDeviation / Math.sqrt(perYear)).toPrecision(12));
  return { demand, patterns };
}

export function knownIn({ values }: Series): Float64Array {
  return Float64Array.from(values.filter((value) => value !== null));
}

export function yearlyMean(known: Float64Array, entriesPerYear: number): number {
  return Math.max(
    0,
    Number(((known.reduce((a, b) => a + b, 0) * entriesPerYear) / known.length).toPrecision(15)),
  );
}

/** The lead time, in entries of a history. */
export function leadEntries(timing: Timing, entriesPerYear: number): number {
  return (
    ((timing.leadTimeDays ?? 0) / (timing.daysPerPeriod ?? DAYS_PER_YEAR)) *
    (entriesPerYear / periodsPerYear(timing))
  );
}

/** Steady demand. Sales that come to nothing give none. */
export function meanDemand(known: Float64Array, entriesPerYear: number, timing: Timing): Demand {
  const [yearly, perYear] = [yearlyMean(known, entriesPerYear), periodsPerYear(timing)];
  if (!(yearly > 0)) return {};
  const demand: Demand = { demandRate: yearly / perYear, demandProfile: null };
  if (known.length < FEWEST_PERIODS) return demand;
  const deviation =
    deviationFrom(known, leadEntries(timing, entriesPerYear)) * Math.sqrt(entriesPerYear / perYear);
  return { ...demand, demandDeviation: Number(deviation.toPrecision(15)) };
}
