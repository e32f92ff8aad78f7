import type { Series } from "../input/index.ts";

export const DEMAND_PATTERNS = [
  "SEASONAL",
  "RISING",
  "FALLING",
  "NEW",
  "STOPPED",
  "INTERMITTENT",
  "SHORT_HISTORY",
] as const;

export type DemandPattern = (typeof DEMAND_PATTERNS)[number];

export interface ForecastOptions {
  /** In calendar days. The deviation is the error over this time. 0 by default. */
  leadTimeDays?: number | null | undefined;
  /** How many periods to forecast. A year's by default. */
  periods?: number | null | undefined;
}

export interface Forecast {
  /** Quantities, from the period after the sales. */
  series: Series;
  /** About nine periods in ten should sell between these two. Without a deviation they equal `series`. */
  low: Series;
  high: Series;
  /** Over the coming year. It is 0 for an item that has stopped. */
  demandRate: number;
  /** Each period's factor, with a mean of 1 over that year. Null where demand is steady. */
  demandProfile: Series | null;
  /** Per year, where the factor is 1. Null with under three periods, and without demand. */
  demandDeviation: number | null;
  patterns: DemandPattern[];
  explanation: string;
}
