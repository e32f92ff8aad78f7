/** In one plan: more than one a day for a year. */
export const MAX_ORDERS = 400;

/** What a planner gives, besides the orders that it has put on the shelf. */
export interface Planned {
  /** For an order that is released on day 0. */
  reorderPoint: number;
  /** How many days the plan would wait for a run, if stock ran out on this day. */
  chosenWait: (day: number) => number;
  /** Every order that is released before this day has been made. */
  end: number;
}
