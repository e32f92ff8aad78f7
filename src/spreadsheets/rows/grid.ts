import type { Period } from "../../engine/input/index.ts";

/** A row of equal periods. */
export interface Grid {
  period: Period;
  /** How many of those periods one slot covers. */
  periodCount: number;
  length: number;
  /** The slot of each label, or −1 for one in a part period that is left out. */
  slots: number[];
}

/** From the first of these periods to the last. */
export function gridOf(indexes: number[], period: Period, periodCount: number): Grid {
  const first = Math.min(...indexes);
  return {
    period,
    periodCount,
    length: Math.max(...indexes) - first + 1,
    slots: indexes.map((index) => index - first),
  };
}
