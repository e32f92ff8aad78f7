import { DIMENSIONS, type Field, isMoney, isNumeric, isPerPeriod, isShare } from "../fields.ts";
import { isPeriod, type Period } from "../../engine/input/index.ts";
import { CURRENCY_CODES, FILLERS, MEASURES } from "./vocabulary.ts";

/** What the words of a header say about its numbers. */
export interface Units {
  /** What a rate is per, or what a lead time is counted in. */
  period: Period | null;
  /** 1,000 for "in thousands". */
  scale: number;
  percent: boolean;
  currency: string | null;
  /** What is counted: units, cases, kilograms. */
  measure: string | null;
  /** Words that mean nothing here. */
  unknown: string[];
  /** Why the numbers cannot be converted to what the field needs. It completes "The column …". */
  obstacle: string | null;
}

const SCALES = new Map([
  ["thousand", 1e3],
  ["k", 1e3],
  ["million", 1e6],
  ["cent", 0.01],
]);

/** Their length in days depends on a calendar that the file does not give. */
const VAGUE_TIMES = new Set([
  "hour",
  "shift",
  "minute",
  "minutes",
  "biweekly",
  "bimonthly",
  "semi",
  "half",
  "bi",
  "ytd",
]);

/** In "demand/d" and "lead time (w)". An m could be months, metres or millions. */
const LETTER_PERIODS = new Map([
  ["d", "day"],
  ["w", "week"],
  ["y", "year"],
]);

export function unitsOf(words: readonly string[], field: Field): Units {
  const units: Units = {
    period: null,
    scale: 1,
    percent: false,
    currency: null,
    measure: null,
    unknown: [],
    obstacle: null,
  };
  if (!isNumeric(field)) return { ...units, unknown: [...words] };

  const isDuration = DIMENSIONS[field] === "duration";
  for (const [index, written] of words.entries()) {
    const isDivisor = words[index - 1] === "per";
    const word = isDivisor || isDuration ? shortPeriod(written, isDivisor) : written;
    const count = /^\d+$/.test(word) ? Number(word) : null;

    if (isPeriod(word)) {
      if (units.period !== null && units.period !== word) units.obstacle = "names two periods";
      if (!isDuration && !isPerPeriod(field))
        units.obstacle = `is a total per ${word}, which ${field} is not`;
      units.period = word;
    } else if (VAGUE_TIMES.has(word) || word === "working") {
      units.obstacle = `counts time in a way ("${word}") that has no fixed length in days`;
    } else if (count !== null && count > 1 && isPeriod(words[index + 1] ?? "")) {
      if (count !== 12 || words[index + 1] !== "month")
        units.obstacle = `covers ${count} ${words[index + 1] ?? ""}s`;
      else return unitsOf(words.toSpliced(index, 2, "year"), field);
    } else if (isDivisor && (SCALES.has(word) || (count !== null && count > 1))) {
      units.obstacle = `is per ${word}`;
    } else if (SCALES.has(word)) {
      units.scale *= SCALES.get(word) ?? 1;
    } else if (word === "percent") {
      if (!isShare(field)) units.obstacle = `is a percentage, which ${field} is not`;
      units.percent = true;
    } else if (word === "currency" || word === "value" || CURRENCY_CODES.includes(word)) {
      if (!isMoney(field) && field !== "holdingRate")
        units.obstacle = `is an amount of money, which ${field} is not`;
      if (CURRENCY_CODES.includes(word)) units.currency = word;
    } else if (MEASURES.has(word)) {
      // "Per unit" is said of a cost whatever the unit is.
      if (word !== "unit" || !(isMoney(field) || isShare(field))) units.measure ??= word;
    } else if (!FILLERS.has(word) && !/^20\d\d$/.test(word)) {
      units.unknown.push(word);
    }
  }
  return units;
}

function shortPeriod(word: string, isDivisor: boolean): string {
  return word === "a" && isDivisor ? "year" : (LETTER_PERIODS.get(word) ?? word);
}

/** Whether the words name a unit and nothing else, as in a second header row. */
export function isOnlyUnits(words: readonly string[]): boolean {
  return unitsOf(words, "leadTimeDays").unknown.length === 0 && !words.some((word) => /\d/.test(word));
}
