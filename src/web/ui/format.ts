import { percent as sharePercent } from "../../engine/support/index.ts";
import { isShortageRuledOut, type SafePlan } from "../../engine/uncertainty/index.ts";
import type { DemandPattern, Policy, Role, StockStatus } from "../generated/graphql.ts";

const significant = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const twoDecimals = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const exact = new Intl.NumberFormat("en", { maximumSignificantDigits: 8 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** Whole from 100 up, since no estimate is finer than that. */
export const quantity = (value: number): string =>
  (Math.abs(value) < 100 ? significant : whole).format(value);
/** Of things that are counted: whole from 10 up. */
export const units = (value: number): string =>
  (Math.abs(value) < 10 ? significant : whole).format(Math.abs(value) < 0.005 ? 0 : value);

let sign = "";

/** Every amount is in the current team's currency. It is set before any page is drawn. */
export function showCurrency(currency: string | null | undefined): void {
  const parts = currency ? new Intl.NumberFormat("en", { style: "currency", currency }).formatToParts(1) : [];
  sign = parts
    .flatMap(({ type, value }) => (type === "currency" || type === "literal" ? value : []))
    .join("");
}

/** Whole from 10 up, like units. */
export function money(value: number): string {
  const size = Math.abs(value);
  const format = size >= 10 ? whole : size < 0.1 ? significant : twoDecimals;
  return `${value < 0 ? "-" : ""}${sign}${format.format(size)}`;
}

export function signed(value: number, format: (size: number) => string): string {
  return `${value < 0 ? "−" : "+"}${format(Math.abs(value))}`;
}

export const precise = (value: number): string => exact.format(value);
/** Of an input, which may have been converted or worked out. */
export const sixDigits = (value: number): string => precise(Number(value.toPrecision(6)));
export const short = (value: number): string => (Math.abs(value) < 1e4 ? exact : compact).format(value);
/** Never rounded up to a promise of 100%. */
export const percent = (value: number): string =>
  value > 0.9994 && value < 1 - 1e-9 ? "over 99.9%" : sharePercent(Number(value.toFixed(3)), 6);
export const when = (instant: string): string => moment.format(new Date(instant));

export function counted(count: number, noun: string): string {
  return `${precise(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The verb that goes with a count. */
export function verb(count: number, one: string, several: string): string {
  return count === 1 ? one : several;
}

export const POLICY_NAMES: Record<Policy, string> = {
  MEET_ALL_DEMAND: "Meet all demand",
  PARTIAL_BACKORDERING: "Partly backorder",
  LOSE_ALL_SALES: "Lose all sales",
};

/** The policy as it turns out with the safety stock. */
export function planName(plan: SafePlan): string {
  return isShortageRuledOut(plan) ? "Backorders ruled out" : POLICY_NAMES[plan.policy];
}

/** In place of a policy, which means nothing without demand. */
export const STOPPED = "Stopped selling";

export const PATTERN_NAMES: Record<DemandPattern, string> = {
  SEASONAL: "Seasonal",
  RISING: "Rising",
  FALLING: "Falling",
  NEW: "New",
  STOPPED: "Stopped",
  INTERMITTENT: "Intermittent",
  SHORT_HISTORY: "Short history",
};

export const STATUS_NAMES: Record<StockStatus, string> = {
  OUT_OF_STOCK: "Out of stock",
  HURRY_OPEN_ORDER: "Hurry an order",
  WILL_RUN_OUT: "Will run out",
  ORDER_NOW: "Order now",
  EXCESS: "Excess",
  COVERED: "Covered",
  NOT_STOCKED: "Not stocked",
};

export const ROLE_NAMES: Record<Role, string> = { VIEWER: "Viewer", EDITOR: "Editor", OWNER: "Owner" };
