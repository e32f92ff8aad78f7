import type { Parameters, Period, Series } from "../engine/input/index.ts";

/** Demand period by period, as files give it. */
export interface History {
  period: Period;
  /** How many of those periods one entry covers. */
  periodCount: number;
  /** The day on which it starts, since 1970. Null where its periods have no year. */
  firstDay: number | null;
  /** By item, oldest first. NaN is a period whose demand is not known. */
  series: Map<string, Float64Array>;
  /** For the items that have any, the days of each period on which they were out of stock. */
  daysOut: Map<string, Float64Array>;
  /** The periods in which no item has a row, apart from runs of under two weeks. They hold zeros. */
  gaps: number[];
  /** It has a row for each sale, and all were read. So an item that it lacks may have sold nothing. */
  listsEverySale: boolean;
}

export const DEMAND_NAMES = ["demandRate", "demandDeviation", "demandProfile"] as const;

export type DemandName = (typeof DEMAND_NAMES)[number];

/** The parameters that sales give. One that they say nothing of is absent. */
export type Demand = Partial<Pick<Parameters, DemandName>>;

/** What is kept of one item's demand. It is stored as JSON, so a new field must be optional. */
export interface Sales {
  sold: Series | null;
  daysOut: Series | null;
  /** The periods that hold these dates do not count. */
  leftOut: string[];
  ownForecast: Series | null;
  /** Otherwise its demand is the mean. */
  isForecast: boolean;
  /** What they last gave its plan. A parameter that differs has been typed since. */
  gave: Demand;
}

export const NO_SALES: Sales = {
  sold: null,
  daysOut: null,
  leftOut: [],
  ownForecast: null,
  isForecast: true,
  gave: {},
};

/** What of an item's plan bears on the demand that it is given. */
export type Timing = Partial<Record<"leadTimeDays" | "daysPerPeriod" | "daysPerYear", number | null>>;
