export interface ReceiptInput {
  date: string;
  quantity: number;
  reference?: string | null | undefined;
}

export interface StockInput {
  /** Day 0. */
  date: string;
  onHand: number;
  /** To customers. */
  owed?: number | null | undefined;
  /** Open orders. Each arrives whole, at the start of its date. */
  receipts?: ReceiptInput[] | null | undefined;
}

export interface OrderOptions {
  /** In calendar days. 365 by default. */
  horizonDays?: number | null | undefined;
}

/** From the most urgent. The first that applies holds, and a shortage that the plan chose is not one of the first three. */
export const STOCK_STATUSES = [
  "OUT_OF_STOCK",
  "HURRY_OPEN_ORDER",
  "WILL_RUN_OUT",
  "ORDER_NOW",
  "EXCESS",
  "COVERED",
  "NOT_STOCKED",
] as const;

export type StockStatus = (typeof STOCK_STATUSES)[number];

/** Days are calendar days from the stock's date. */
export interface PlannedOrder {
  releaseDay: number;
  /** When its run starts, or it arrives. */
  startDay: number;
  releaseDate: string;
  startDate: string;
  quantity: number;
}

export interface DayStock {
  day: number;
  /** On hand, less backlog. */
  netStock: number;
}

/** A time out of stock that the plan did not choose. */
export interface Shortage {
  fromDay: number;
  toDay: number;
  fromDate: string;
  toDate: string;
  /** The largest backlog, plus the sales that are lost. */
  quantity: number;
}

export interface OrderPlan {
  status: StockStatus;
  /** Those that are released within the horizon. */
  orders: PlannedOrder[];
  /** The first of those. */
  nextOrder: PlannedOrder | null;
  /** All that is released in the week from that order's date, in whole units or packs. It is 0 without one. */
  nextQuantity: number;
  /** For an order that is released on day 0. Null for an item that is not stocked. */
  reorderPoint: number | null;
  /** With the open orders, and no new ones. Null if stock lasts for over a century. */
  runOutDay: number | null;
  /** The first that the plan did not choose. */
  shortage: Shortage | null;
  /** Joined by straight lines. */
  stock: DayStock[];
  explanation: string;
}
