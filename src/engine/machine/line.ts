// Checks the items of one machine, and puts them all in one period.
import { type Model, modelOf, type Stockout, stockoutOf } from "../cycle/index.ts";
import {
  FieldReader,
  InputError,
  type Parameters,
  periodsPerYear,
  yearOf,
  type Problem,
  type Range,
  readParameters,
  show,
} from "../input/index.ts";
import { figure } from "../support/index.ts";
import type { ScheduleItemInput, ScheduleOptions } from "./types.ts";

export const MAX_ITEMS = 100;
export const MAX_RUNS_PER_ITEM = 32;
export const DEFAULT_OPTIONS = { hoursPerDay: 24, maxRunsPerItem: MAX_RUNS_PER_ITEM };
const MAX_NAME_LENGTH = 200;

/** 52 weeks are 364 days and 12 months may be 360, but 250 working days are no calendar year. */
const CALENDAR_TOLERANCE = 0.05;

const HOURS: Range = { min: 0.01, max: 24, description: "a number of hours from 0.01 to 24" };
const RUNS: Range = {
  min: 1,
  max: MAX_RUNS_PER_ITEM,
  description: `a whole number from 1 to ${MAX_RUNS_PER_ITEM}`,
};

/** An item on the machine, in the line's period. */
export interface Product extends Model, Stockout {
  name: string;
  given: Parameters;
  /** Without the pack size, which a cycle that repeats exactly cannot keep. */
  parameters: Parameters;
  /** τ: the setup time, in periods. */
  tau: number;
  minLot: number;
  maxLot: number;
}

export interface Line {
  products: Product[];
  daysPerPeriod: number;
  daysPerYear: number | null;
  hoursPerDay: number;
  maxRunsPerItem: number;
}

export const mayRunShort = ({ Cb }: Product): boolean => Cb > 0;
export const mayBeDropped = ({ C1 }: Product): boolean => C1 > 0;

/** The share of the machine that making all their demand takes, without setups. */
export function loadOf(products: Product[]): number {
  return products.reduce((load, { r }) => load + r, 0);
}

export function lineOf(items: readonly ScheduleItemInput[], options: ScheduleOptions): Line {
  checkCount(items);
  const problems: Problem[] = [];
  const { hoursPerDay, maxRunsPerItem } = readOptions(options, problems);
  const names = new Set<string>();
  const read = Array.from(items, (item, index) => readItem(item, index, names, problems));
  if (problems.length > 0) throw new InputError(problems);

  const longest = read.reduce((a, b) => (b.given.daysPerPeriod > a.given.daysPerPeriod ? b : a));
  const { daysPerPeriod } = longest.given;
  // The items share their days, so one that says how many make a year says it for those that do not.
  const stated = read.find(({ given }) => given.daysPerYear !== null);
  const daysPerYear = stated?.given.daysPerYear ?? null;
  const products = read.map(({ name, given }, index): Product => {
    const times = timesIn({ daysPerPeriod, daysPerYear }, given.daysPerPeriod);
    if (
      stated &&
      Math.abs(yearOf(given) / yearOf(stated.given) - 1) > CALENDAR_TOLERANCE &&
      (given.daysPerYear !== null || given.daysPerPeriod !== 1)
    )
      problems.push({
        field: ["items", String(index), "parameters", "daysPerYear"],
        message: `"${name}" counts ${figure(yearOf(given))} days in a year, but "${stated.name}" counts ${figure(yearOf(stated.given))}. Give both the same daysPerYear.`,
      });
    if (Math.abs((times * given.daysPerPeriod) / daysPerPeriod - 1) > CALENDAR_TOLERANCE)
      problems.push({
        field: ["items", String(index), "parameters", "daysPerPeriod"],
        message:
          `"${name}": daysPerPeriod is ${figure(given.daysPerPeriod)}, but "${longest.name}" has ${figure(daysPerPeriod)}, ` +
          "so the two count different days in a year. Give every item in calendar days, or every item in working days.",
      });
    const parameters = inPeriod(given, times, daysPerPeriod);
    const model = modelOf(parameters);
    return {
      ...model,
      ...stockoutOf(model, parameters.beta ?? 0),
      name,
      given,
      parameters,
      tau: (given.setupHours ?? 0) / (hoursPerDay * daysPerPeriod),
      minLot: given.minLotSize ?? 0,
      maxLot: given.maxLotSize ?? Infinity,
    };
  });
  if (problems.length > 0) throw new InputError(problems);
  return { products, daysPerPeriod, daysPerYear, hoursPerDay, maxRunsPerItem };
}

function checkCount(items: unknown): void {
  const refuse = (message: string, code?: InputError["code"]): never => {
    throw new InputError([{ field: ["items"], message }], code);
  };
  if (!Array.isArray(items)) return refuse(`items must be a list, not ${show(items)}.`);
  if (items.length === 0) refuse("items is empty. Give at least one item to schedule.");
  if (items.length > MAX_ITEMS)
    refuse(
      `There are ${figure(items.length)} items, and the limit is ${MAX_ITEMS} on one machine. Plan fewer together.`,
      "LIMIT_EXCEEDED",
    );
}

function readOptions(options: ScheduleOptions, problems: Problem[]): typeof DEFAULT_OPTIONS {
  const found: Problem[] = [];
  const reader = new FieldReader(
    "options",
    options,
    new Set(["hoursPerDay", "maxRunsPerItem"] as const),
    found,
  );
  const hoursPerDay = reader.optional("hoursPerDay", HOURS) ?? DEFAULT_OPTIONS.hoursPerDay;
  const maxRunsPerItem = reader.optional("maxRunsPerItem", RUNS) ?? DEFAULT_OPTIONS.maxRunsPerItem;
  if (maxRunsPerItem % 1 > 0)
    reader.refuse("maxRunsPerItem", `must be ${RUNS.description}, not ${maxRunsPerItem}.`);
  problems.push(...found.map(({ field, message }) => ({ field: field.slice(1), message })));
  return { hoursPerDay, maxRunsPerItem };
}

function readItem(
  item: unknown,
  index: number,
  names: Set<string>,
  problems: Problem[],
): Pick<Product, "name" | "given"> {
  const { name: text, parameters } = (item ?? {}) as Partial<Record<keyof ScheduleItemInput, unknown>>;
  const name = typeof text === "string" ? text : "";
  const isNamed = name.trim() !== "" && name.length <= MAX_NAME_LENGTH;
  const found: Problem[] = [];
  const refuse = (field: string[], message: string): void => void found.push({ field, message });

  if (!isNamed) refuse(["name"], `name must be text of 1 to ${MAX_NAME_LENGTH} characters.`);
  else if (names.has(name.trim())) refuse(["name"], "name is used twice. Give each item a name of its own.");
  names.add(name.trim());

  const given = readParameters((parameters ?? {}) as ScheduleItemInput["parameters"], "decision", found);
  if (given.productionRate === null)
    refuse(
      ["parameters", "productionRate"],
      "productionRate is missing. Give the rate at which the machine makes it, or leave out an item that is bought in.",
    );
  if (given.setupHours === null)
    refuse(
      ["parameters", "setupHours"],
      "setupHours is missing. Give the hours that the machine stands still before each run, or 0.",
    );

  const subject = isNamed ? `"${name}"` : `Item ${index + 1}`;
  for (const { field, message } of found)
    problems.push({ field: ["items", String(index), ...field], message: `${subject}: ${message}` });
  return { name, given };
}

/** How many of an item's own periods make the line's. */
function timesIn(line: Pick<Line, "daysPerPeriod" | "daysPerYear">, ownDays: number): number {
  if (ownDays === 1) return line.daysPerPeriod;
  return periodsPerYear({ ...line, daysPerPeriod: ownDays }) / periodsPerYear(line);
}

function inPeriod(given: Parameters, times: number, daysPerPeriod: number): Parameters {
  const scaled = (rate: number | null): number | null => rate && rate * times;
  return {
    ...given,
    demandRate: given.demandRate * times,
    productionRate: scaled(given.productionRate),
    holdingCost: given.holdingCost * times,
    backorderCost: scaled(given.backorderCost),
    daysPerPeriod,
    lotMultiple: null,
  };
}
