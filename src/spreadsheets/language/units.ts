import { isPeriod, type Period } from "../../engine/input/index.ts";
import { DIMENSIONS, type Field, isMoney, isNumeric, isPerPeriod, isShare } from "../fields.ts";
import { isCurrency } from "./currencies.ts";
import { FILLER_WORDS, isFiller, MEASURES } from "./vocabulary.ts";

/** What words say about the numbers that they go with: in a header, a cell or an option. */
export interface Units {
  /** What a rate is per, or what a lead time is counted in. */
  period: Period | null;
  /** How many of those periods make one: 90 in "90 days", and 1/24 for hours. */
  periodCount: number;
  /** 1,000 for "in thousands", and 0.01 for "per 100". */
  scale: number;
  share: "percent" | "fraction" | null;
  currency: string | null;
  /** What is counted: units, cases, kilograms. */
  measure: string | null;
  /** Words that mean nothing here. */
  unknown: string[];
  /** Why the numbers cannot be converted to what the field needs. Its text completes "The column …". `perClock` is the hour or minute of a production rate, in days. */
  obstacle: { about: "time" | "amount"; text: string; perClock?: number } | null;
  /** The machine's hours, where they turned a rate per hour or per minute into one per day. */
  hoursPerDay?: number;
}

const SCALES = new Map([
  ["thousand", 1e3],
  ["k", 1e3],
  ["million", 1e6],
  ["cent", 0.01],
]);

export const CLOCK_UNITS = new Map([
  ["hour", 1 / 24],
  ["minute", 1 / 1_440],
  ["second", 1 / 86_400],
]);

/** Their length in days depends on a calendar that the file does not give. */
const VAGUE_TIMES = new Set("working shift biweekly bimonthly semi half bi ytd mtd".split(" "));

const LETTER_PERIODS = new Map([
  ["d", "day"],
  ["w", "week"],
  ["y", "year"],
]);

export function unitsOf(words: readonly string[], field: Field): Units {
  const units: Units = {
    period: null,
    periodCount: 1,
    scale: 1,
    share: null,
    currency: null,
    measure: null,
    unknown: [],
    obstacle: null,
  };
  if (!isNumeric(field)) return { ...units, unknown: [...words] };
  const rest = DIMENSIONS[field] === "hours" ? readClock(words, units) : readTime(words, field, units);
  for (const word of readAmounts(rest, field, units)) {
    if (!isFiller(word, field) && !/^20\d\d$/.test(word)) units.unknown.push(word);
  }
  return units;
}

/** `own` with what `over` says in its place. */
export function overlaid(own: Units, over: Units): Units {
  const namesAmount = over.scale !== 1 || over.measure !== null;
  const isSettled = own.obstacle?.about === "time" ? over.period !== null : namesAmount;
  return {
    period: over.period ?? own.period,
    periodCount: over.period === null ? own.periodCount : over.periodCount,
    scale: over.scale === 1 ? own.scale : over.scale,
    share: over.share ?? own.share,
    currency: over.currency ?? own.currency,
    measure: over.measure ?? own.measure,
    unknown: own.unknown,
    hoursPerDay: over.period === null ? own.hoursPerDay : over.hoursPerDay,
    obstacle: over.obstacle ?? (isSettled ? null : own.obstacle),
  };
}

/** A production rate by the clock becomes one per day. Other units stay as they are. */
export function atHours(units: Units, hoursPerDay: number | null | undefined): Units {
  const perClock = units.obstacle?.perClock;
  if (!perClock || !hoursPerDay || !(hoursPerDay > 0 && hoursPerDay <= 24)) return units;
  return { ...units, period: "day", periodCount: (24 * perClock) / hoursPerDay, obstacle: null, hoursPerDay };
}

/** Whether the words name a unit and nothing else, as in a second header row. */
export function isOnlyUnits(words: readonly string[]): boolean {
  return (
    unitsOf(words, "leadTimeDays").unknown.every((word) => FILLER_WORDS.has(word)) &&
    !words.some((word) => /^\d/.test(word))
  );
}

function countIn(word: string | undefined): number | null {
  return word !== undefined && /^\d+(\.\d+)?$/.test(word) && !/^20\d\d$/.test(word) && Number(word) > 0
    ? Number(word)
    : null;
}

const CLOCK_LETTERS = new Map([
  ["h", "hour"],
  ["min", "minute"],
  ["s", "second"],
]);

/** For a time on the machine. A day or a shift stays unknown, since a file does not say how many hours that is. */
function readClock(words: readonly string[], units: Units): string[] {
  return words.filter((word) => {
    const periodCount = CLOCK_UNITS.get(CLOCK_LETTERS.get(word) ?? word);
    if (periodCount !== undefined) Object.assign(units, { period: "day", periodCount });
    return periodCount === undefined;
  });
}

/** Takes the words about time, and returns the rest. */
function readTime(words: readonly string[], field: Field, units: Units): string[] {
  const isDuration = DIMENSIONS[field] === "duration";
  const block = (text: string): void => {
    units.obstacle = { about: "time", text };
  };
  const rest: string[] = [];
  let span: { period: Period; count: number } | undefined;

  for (const [index, written] of words.entries()) {
    const before = words[index - 1];
    const count = isDuration ? null : countIn(before);
    const word =
      before === "per" || count !== null || isDuration ? spelledOut(written, before, count) : written;
    const clockUnit = CLOCK_UNITS.get(word);
    if (clockUnit !== undefined && field === "productionRate") {
      units.obstacle = {
        about: "time",
        text: `is per ${word}, and the machine's hours a day are not known`,
        perClock: clockUnit,
      };
    } else if (VAGUE_TIMES.has(word) || (clockUnit !== undefined && !isDuration)) {
      block(`counts time in a way ("${word}") that has no fixed length in days`);
    } else if (clockUnit !== undefined) {
      Object.assign(units, { period: "day", periodCount: clockUnit });
    } else if (!isPeriod(word)) {
      rest.push(written);
    } else if (!isDuration && !isPerPeriod(field)) {
      block(`is a total per ${word}, which ${field} is not`);
    } else if (count !== null) {
      rest.pop();
      span = { period: word, count };
    } else {
      if (units.period !== null && units.period !== word) block("names two periods");
      units.period = word;
    }
  }
  // In "monthly demand, last 12 months", the span only says what the mean was taken over.
  if (span && units.period === null) {
    if (span.count > 1 && words.includes("average"))
      block(`is a mean over ${span.count} ${span.period}s, and does not say per what`);
    const isYear = span.period === "month" && span.count === 12;
    Object.assign(units, isYear ? { period: "year" } : { period: span.period, periodCount: span.count });
  }
  return rest;
}

/** In "demand/d", "90d" and "lead time (w)". An m is months only after a count, since it is also metres and millions. */
function spelledOut(word: string, before: string | undefined, count: number | null): string {
  if (word === "a" && before === "per") return "year";
  if (word === "h" && before === "per") return "hour";
  if (word === "m" && count !== null && count <= 36) return "month";
  return LETTER_PERIODS.get(word) ?? word;
}

/** Takes the words about what is counted, and returns the rest. */
function readAmounts(words: string[], field: Field, units: Units): string[] {
  const block = (text: string): void => {
    units.obstacle ??= { about: "amount", text };
  };
  const isPerUnit = isMoney(field) && field !== "setupCost";
  return words.filter((word, index) => {
    const isDivisor = words[index - 1] === "per";
    // A count scales in "per 100", "500 units" and "(1000)". Any other is more likely part of a name.
    const scales = isDivisor || words[index + 1] === "unit" || word === "1000";
    const factor = SCALES.get(word) ?? (scales ? countIn(word) : null);
    if (factor !== null) {
      if (isDivisor && !isPerUnit) block(`is per ${word}`);
      units.scale *= isDivisor || (isPerUnit && words[index + 1] === "unit") ? 1 / factor : factor;
    } else if (word === "percent" || word === "fraction") {
      if (!isShare(field)) block(`is a ${word === "percent" ? "percentage" : word}, which ${field} is not`);
      units.share = word;
    } else if (word === "value" || isCurrency(word)) {
      if (!isMoney(field) && field !== "holdingRate") block(`is an amount of money, which ${field} is not`);
      if (word !== "value") units.currency = word;
    } else if (MEASURES.has(word)) {
      // "Per unit" is said of a cost whatever the unit is.
      if (word !== "unit" || !(isMoney(field) || isShare(field))) units.measure ??= word;
    } else {
      return true;
    }
    return false;
  });
}
