// Every parameter is defined here, once. docs/architecture.md lists the steps to add one.
import { choiceOf, numberIn, type ParameterType, seriesOf } from "./parameter-types.ts";
import { DAYS_PER_YEAR } from "./periods.ts";
import {
  CHANCE,
  FACTOR,
  KNOWN_AMOUNT,
  LOT_LIMIT,
  MAGNITUDE,
  NOT_NEGATIVE,
  PROFILE_FACTOR,
  SHARE,
  YEAR_LENGTH,
} from "./ranges.ts";

/** What a value measures, which decides the units that a file may give it in. */
export type Dimension =
  "flow" | "spread" | "cost" | "costRate" | "share" | "number" | "duration" | "hours" | "quantity" | "text";

export interface ParameterDefinition {
  type: ParameterType<unknown>;
  /** One without a default is required. A default of null means that it may be absent. */
  default?: string | number | null;
  dimension: Dimension;
  /** What planners call it. */
  label: string;
  /** Shown under the label. PERIOD stands for the item's period. */
  unit?: string;
  /** What leaving it out means, where there is no default to show. */
  whenAbsent?: string;
  /** The part of the form that holds it. */
  group: "item" | "shortages" | "limits" | "timing" | "uncertainty";
  /** What files call it: phrases between commas, in tiers from the surest to the loosest. */
  headers: readonly string[];
}

export function isPerPeriod(dimension: string): boolean {
  return ["flow", "spread", "costRate", "shareRate"].includes(dimension);
}

/** Alone, such a column gives the period too, since the rates beside it are yearly. */
const YEAR_HEADERS = "days per year, working days per year, operating days per year";

const DEVIATIONS = ["standard deviation", "std deviation", "std dev", "st dev", "stdv", "sigma", "σ"];

/** The ways to say "the deviation of" a thing. The short forms mean other things when they stand alone. */
const deviationOf = (thing: string): string =>
  [
    ...[...DEVIATIONS, "deviation", "std", "sd"].map((word) => `${thing} ${word}, ${word} of ${thing}`),
    // A "std lead time" is the standard one.
    ...[...DEVIATIONS, "sd", ...(thing === "demand" ? ["std"] : [])].map((word) => `${word} ${thing}`),
  ].join(", ");

/** Two years of days. */
export const MAX_PROFILE_LENGTH = 750;

const TABLE = {
  /** D, in units per period. */
  demandRate: {
    type: numberIn(MAGNITUDE),
    dimension: "flow",
    label: "Demand",
    unit: "units a PERIOD",
    group: "item",
    headers: [
      "demand rate, demand, d",
      "usage, consumption, demand forecast, forecast demand, eau, units sold, unit sales, sales quantity",
    ],
  },
  /** P, in units per period, above D. Absent means instant delivery. */
  productionRate: {
    type: numberIn(MAGNITUDE),
    default: null,
    dimension: "flow",
    label: "Production rate",
    unit: "units a PERIOD",
    whenAbsent: "bought in",
    group: "item",
    headers: ["production rate, p", "production capacity, replenishment rate, production"],
  },
  /** C0, per run. */
  setupCost: {
    type: numberIn(MAGNITUDE, "currency"),
    dimension: "cost",
    label: "Setup cost",
    unit: "per run or order",
    group: "item",
    headers: [
      "setup cost, set up cost, ordering cost, order cost, reorder cost, changeover cost, c0, co",
      "cost per order, cost per setup, cost per run, fixed order cost, fixed ordering cost, k",
    ],
  },
  /** Ch, per unit and period. */
  holdingCost: {
    type: numberIn(MAGNITUDE, "currency"),
    dimension: "costRate",
    label: "Holding cost",
    unit: "per unit and PERIOD",
    group: "item",
    headers: ["holding cost, carrying cost, carry cost, ch", "storage cost, holding, h"],
  },
  /** Cb, per unit and period of waiting. */
  backorderCost: {
    type: numberIn(MAGNITUDE, "currency"),
    default: null,
    dimension: "costRate",
    label: "Backorder cost",
    unit: "per unit and PERIOD",
    whenAbsent: "none",
    group: "shortages",
    headers: ["backorder cost, back order cost, backordering cost, backlog cost, cb"],
  },
  /** C1, per unit. */
  lostSaleCost: {
    type: numberIn(MAGNITUDE, "currency"),
    default: null,
    dimension: "cost",
    label: "Lost-sale cost",
    unit: "per unit",
    whenAbsent: "none",
    group: "shortages",
    headers: ["lost sale cost, lost sales cost, cost per lost sale, cost of lost sale, c1, cl"],
  },
  /** β: the share of customers who wait during a stockout, from 0 to 1. */
  beta: {
    type: numberIn(SHARE, "percent"),
    default: null,
    dimension: "share",
    label: "Share who wait (β)",
    unit: "from 0 to 1",
    whenAbsent: "none",
    group: "shortages",
    headers: [
      "beta, β",
      "backorder rate, backordering rate, backorder fraction, backorder share, backorder ratio",
    ],
  },
  /** ρ: the factor by which β rises once production runs, from 1 (the default) to 1/β. FIFO only. */
  rho: {
    type: numberIn(FACTOR),
    default: 1,
    dimension: "number",
    label: "Rise in waiting (ρ)",
    unit: "1.5: half as many again wait during a run",
    group: "shortages",
    headers: ["rho, ρ"],
  },
  /** Who waits during a stockout. FIFO by default. */
  backorderModel: {
    type: choiceOf({
      FIFO: "It is served first (FIFO)",
      LIFO: "New demand is served first (LIFO)",
      LINEAR: "More wait as the run nears (linear)",
    }),
    default: "FIFO",
    dimension: "text",
    label: "How the backlog builds",
    group: "shortages",
    headers: ["backorder model"],
  },
  /** Days in the period that all rates and costs use. 365 by default. */
  daysPerPeriod: {
    type: numberIn(MAGNITUDE),
    default: DAYS_PER_YEAR,
    dimension: "number",
    label: "Days in a period",
    unit: "the unit of every rate above",
    group: "timing",
    headers: ["days per period", YEAR_HEADERS],
  },
  /** Days from releasing an order to the start of its run. 0 by default. */
  leadTimeDays: {
    type: numberIn(NOT_NEGATIVE),
    default: 0,
    dimension: "duration",
    label: "Lead time",
    unit: "days",
    group: "uncertainty",
    headers: [
      "lead time",
      "supplier lead time, replenishment lead time, delivery time, lt",
      "vendor lead time, delivery lead time, planned delivery time, plnd delivery time, planned deliv time",
    ],
  },
  /** The smallest lot allowed, in units. */
  minLotSize: {
    type: numberIn(LOT_LIMIT),
    default: null,
    dimension: "quantity",
    label: "Smallest lot",
    unit: "units",
    whenAbsent: "any",
    group: "limits",
    headers: [
      "min lot size, min lot, moq, min order quantity, min order, min order size, min batch size",
      "size minimum",
    ],
  },
  /** The largest lot allowed, in units. */
  maxLotSize: {
    type: numberIn(LOT_LIMIT),
    default: null,
    dimension: "quantity",
    label: "Largest lot",
    unit: "units",
    whenAbsent: "any",
    group: "limits",
    headers: [
      "max lot size, max lot, max order quantity, max order, max order size, max batch size",
      "size maximum",
    ],
  },
  /** The pack size, in units: a lot is a whole number of these. */
  lotMultiple: {
    type: numberIn(LOT_LIMIT),
    default: null,
    dimension: "quantity",
    label: "Pack size",
    unit: "units",
    whenAbsent: "any",
    group: "limits",
    headers: [
      "lot multiple, order multiple",
      "pack size, pack quantity, case pack, case size, units per pack, units per case",
      "size multiple",
    ],
  },
  /** The lot that is run today, in units. It changes no decision: the saving is measured against it. */
  currentLotSize: {
    type: numberIn(KNOWN_AMOUNT),
    default: null,
    dimension: "quantity",
    label: "Current lot",
    unit: "units, to see the saving",
    whenAbsent: "not known",
    group: "item",
    headers: [
      "current lot size, current lot, current order quantity, current order size, current batch size, current batch",
      "existing lot size, present lot size, actual lot size, lot size today, lot today",
    ],
  },
  /** The standard deviation of one period's demand, in units. */
  demandDeviation: {
    type: numberIn(NOT_NEGATIVE),
    default: null,
    dimension: "spread",
    label: "Demand deviation",
    unit: "standard deviation of a PERIOD's demand",
    whenAbsent: "steady",
    group: "uncertainty",
    headers: [deviationOf("demand"), DEVIATIONS.join(", ")],
  },
  /** The standard deviation of the lead time, in days. */
  leadTimeDeviationDays: {
    type: numberIn(NOT_NEGATIVE),
    default: null,
    dimension: "duration",
    label: "Lead time deviation",
    unit: "standard deviation, in days",
    whenAbsent: "steady",
    group: "uncertainty",
    headers: [deviationOf("lead time"), deviationOf("lt")],
  },
  /** The least chance that stock lasts until the run starts, above 0 and below 1. */
  serviceLevel: {
    type: numberIn(CHANCE, "percent"),
    default: null,
    dimension: "share",
    label: "Service level",
    unit: "the chance that stock lasts until the run",
    whenAbsent: "by the costs",
    group: "uncertainty",
    headers: [
      "service level, cycle service level, target service level, service level target, desired service level, csl",
      "sl",
    ],
  },
  /** The hours that the machine stands still before each run. Only a schedule uses it. */
  setupHours: {
    type: numberIn(NOT_NEGATIVE),
    default: null,
    dimension: "hours",
    label: "Setup time",
    unit: "hours before each run on a shared machine",
    whenAbsent: "not scheduled",
    group: "timing",
    headers: [
      "setup time, set up time, changeover time, change over time, setup duration, changeover duration",
      "setup, set up, changeover, change over",
    ],
  },
  /** How many of the item's days make a year. If absent, it is inferred from `daysPerPeriod`. */
  daysPerYear: {
    type: numberIn(YEAR_LENGTH),
    default: null,
    dimension: "number",
    label: "Days in a year",
    unit: "365, or your working days",
    whenAbsent: "inferred",
    group: "timing",
    headers: [YEAR_HEADERS],
  },
  /** What one unit is worth. It changes no decision. */
  unitCost: {
    type: numberIn(KNOWN_AMOUNT, "currency"),
    default: null,
    dimension: "cost",
    label: "Unit cost",
    unit: "per unit; it changes no decision",
    whenAbsent: "not known",
    group: "item",
    headers: [
      "unit cost, cost per unit, item cost, cost per item",
      "purchase cost, purchase price, standard cost, cost price",
      "unit price, price per unit",
      "cost, price",
      "standard price, moving average price, item value, unit value, valuation rate",
    ],
  },
  /** Each period's demand as a factor of an average one's. Orders follow it, and `decide` ignores it. */
  demandProfile: {
    type: seriesOf(PROFILE_FACTOR, MAX_PROFILE_LENGTH),
    default: null,
    dimension: "text",
    label: "Demand profile",
    unit: "a start, a step and each period's factor: 2027-01-01 QUARTER 0.5 1 1.5 1",
    whenAbsent: "steady",
    group: "uncertainty",
    headers: ["demand profile"],
  },
} satisfies Record<string, ParameterDefinition>;

type Table = typeof TABLE;

export type ParameterName = keyof Table;

export const PARAMETERS: Record<ParameterName, ParameterDefinition> = TABLE;

export const PARAMETER_NAMES = Object.keys(TABLE) as ParameterName[];

/** One value for each parameter, in the table's order. */
export function byParameter<Value>(
  valueOf: (definition: ParameterDefinition, name: ParameterName) => Value,
): Record<ParameterName, Value> {
  const entries = PARAMETER_NAMES.map((name) => [name, valueOf(PARAMETERS[name], name)]);
  return Object.fromEntries(entries) as Record<ParameterName, Value>;
}

type ValueOf<Definition> = Definition extends { type: ParameterType<infer Value> } ? Value : never;
type Optional = {
  [Name in ParameterName]: Table[Name] extends { default: unknown } ? Name : never;
}[ParameterName];

/** Who waits during a stockout. */
export type BackorderModel = ValueOf<Table["backorderModel"]>;

/** Checked parameters, with the defaults filled in and null for what is absent. */
export type Parameters = {
  [Name in keyof Table]: ValueOf<Table[Name]> | (Table[Name] extends { default: null } ? null : never);
};

/**
 * One item. Give `backorderCost`, `lostSaleCost` and `beta` for partial backordering; `backorderCost` and
 * `beta: 1` for full backordering; or none of the three for no shortages. All rates and costs use one period.
 */
export type ParametersInput = Omit<Parameters, Optional> & {
  [Name in keyof Pick<Parameters, Optional>]?: Parameters[Name] | null | undefined;
};

/** What an item has where it gives nothing. The required parameters are undefined. */
export const DEFAULT_PARAMETERS = byParameter((definition) => definition.default) as Partial<Parameters>;

export function formatParameter(name: ParameterName, value: unknown): string | null {
  return value == null ? null : PARAMETERS[name].type.format(value);
}

export function isSameParameter(name: ParameterName, a: unknown, b: unknown): boolean {
  return a == null || b == null ? (a ?? null) === (b ?? null) : PARAMETERS[name].type.equals(a, b);
}
