import { isPeriod } from "../../engine/input/index.ts";
import { FIELDS, type Field, fieldNamed, isNumeric } from "../fields.ts";
import { periodLabelOf } from "./period-labels.ts";
import { type Units, unitsOf } from "./units.ts";
import { PHRASES, SHORTAGE_COSTS } from "./vocabulary.ts";
import { wordsOf } from "./words.ts";

/** One way to read a header: a phrase for a field, with units around it. */
export interface Meaning {
  field: Field;
  /** Lower is surer. */
  rank: number;
  units: Units;
}

/** Longer text is a title or a remark. */
const MAX_HEADER_LENGTH = 100;

/** "Annual holding cost" may be the cost of all stock rather than of one unit. */
const MAYBE_A_TOTAL = 100;

const PHRASE_INDEX = new Map<string, { field: Field; rank: number }[]>();
for (const field of FIELDS) {
  for (const [rank, tier] of PHRASES[field].entries()) {
    for (const key of new Set(tier.split(", ").map((phrase) => wordsOf(phrase).join("")))) {
      PHRASE_INDEX.set(key, [...(PHRASE_INDEX.get(key) ?? []), { field, rank }]);
    }
  }
}

const SHORTAGE_KEYS = SHORTAGE_COSTS.map((phrase) => wordsOf(phrase).join(""));

/** Whether every word was understood, or the user has named the field. Otherwise the header only resembles the field. */
export function isExact({ units, rank }: Meaning): boolean {
  return rank < 0 || units.unknown.length === 0;
}

export function isMaybeATotal({ rank }: Meaning): boolean {
  return rank >= MAYBE_A_TOTAL;
}

/** The meanings of the longest phrase in a header, preferring one that leaves no word unexplained. */
export function meaningsOf(header: string): Meaning[] {
  if (header.length > MAX_HEADER_LENGTH) return [];
  // "Tag" is also German for day, so it is not among the phrases.
  if (/^tags?[\s_]*\d*$/i.test(header)) return [{ field: "tags", rank: 0, units: unitsOf([], "tags") }];
  // Alone, it follows a price. Within a header it goes with a unit.
  if (/^(per|pro|por)$/i.test(header))
    return [{ field: "priceUnit", rank: 1, units: unitsOf([], "priceUnit") }];
  const words = wordsOf(header);
  // In "std daily demand", the period stands within the phrase.
  const periodLast = [...words.filter((word) => !isPeriod(word)), ...words.filter(isPeriod)];
  const [asWritten, reordered] = [
    longestPhraseIn(words),
    words.slice(1, -1).some(isPeriod) ? longestPhraseIn(periodLast) : [],
  ];
  const meanings = !asWritten.some(isExact) && reordered.some(isExact) ? reordered : asWritten;
  // An export heads each column with its field's own name, whatever the phrases are.
  const named = fieldNamed(header);
  if (!named || meanings.some((meaning) => meaning.field === named && isExact(meaning))) return meanings;
  return [{ field: named, rank: 0, units: unitsOf([], named) }];
}

function longestPhraseIn(words: string[]): Meaning[] {
  let best: { score: number; meanings: Meaning[] } = { score: 0, meanings: [] };
  for (let from = 0; from < words.length; from++) {
    let key = "";
    for (let to = from; to < Math.min(words.length, from + 6); to++) {
      key += words[to] ?? "";
      const matches = PHRASE_INDEX.get(key);
      if (!matches) continue;
      const rest = words.toSpliced(from, to - from + 1);
      const meanings = matches
        .map(({ field, rank }) => meaningOf(field, rank, words, rest))
        .filter((meaning) => isExact(meaning) || (isNumeric(meaning.field) && key.length > 2))
        // A bare "Setup" may as well be a cost.
        .filter(({ field, rank, units }) => field !== "setupHours" || rank === 0 || units.period !== null);
      const score = meanings.length === 0 ? 0 : key.length + (meanings.some(isExact) ? MAX_HEADER_LENGTH : 0);
      if (score > best.score) best = { score, meanings };
    }
  }
  return best.meanings;
}

/** A header as the field that the user says it is. Its units still count. */
export function meaningAs(field: Field, header: string): Meaning {
  const recognised = meaningsOf(header).find((meaning) => meaning.field === field);
  const words =
    isNumeric(field) && !field.startsWith("daysPer") ? wordsOf(header.slice(0, 2 * MAX_HEADER_LENGTH)) : [];
  // A lone K or D is a symbol here, and not a thousand or a day.
  const units =
    recognised?.units ?? unitsOf(words.length > 1 || (words[0]?.length ?? 0) > 1 ? words : [], field);
  // A column that is named for one period, such as "Jan", holds that period's demand and not a year's.
  const label = field === "demandRate" && units.period === null ? periodLabelOf(header) : null;
  if (label?.kind === "count" && label.period !== null)
    return { field, rank: -1, units: { ...unitsOf(label.rest, field), period: label.period } };
  return { field, rank: -1, units: isNumeric(field) ? units : { ...units, unknown: [] } };
}

export function isShortageCost(header: string): boolean {
  const key = wordsOf(header).join("");
  return SHORTAGE_KEYS.some((phrase) => key.includes(phrase));
}

const OF_DEMAND = /^(sales?|sold|order(ed|s)?|shipped|issued|invoiced|actuals?|volume|lineitem)$/;
const OF_AN_ENTRY = /^(lines?|net|delivered|billed|out|entry|done|change|base|product|uom|un|une)$/;

/** How surely these words head the quantities of a history. Lower is surer, and null is not at all. */
export function quantityRankOf(words: readonly string[]): number | null {
  const isDemand = (word: string): boolean =>
    PHRASE_INDEX.get(word)?.some(({ field }) => field === "demandRate") ?? false;
  const { unknown, obstacle, measure } = unitsOf(
    words.filter((word) => !isDemand(word)),
    "demandRate",
  );
  const isOwn = unknown.every((word) => OF_DEMAND.test(word));
  const isLoose =
    words.includes("quantity") && unknown.every((word) => OF_DEMAND.test(word) || OF_AN_ENTRY.test(word));
  if (obstacle !== null || !(isOwn || isLoose)) return null;
  if (!isOwn) return 2.5;
  if (words.some(isDemand)) return 0;
  if (words.includes("quantity") || measure !== null) return unknown.length === 0 ? 1 : 2;
  // "Sales" may as well be money.
  return words.some((word) => /^(sales|sold|volume|forecast|actuals?)$/.test(word)) ? 3 : null;
}

function meaningOf(field: Field, rank: number, words: string[], rest: string[]): Meaning {
  if (field === "holdingCost" && rest.some((word) => ["percent", "fraction", "share"].includes(word))) {
    // In "holding cost (% of unit cost)", the last words say what the share is of.
    const own = rest.filter((word) => !["cost", "price"].includes(word));
    return { field: "holdingRate", rank, units: unitsOf(own, "holdingRate") };
  }
  // Planners write a field's symbol beside its name: "Demand (D)".
  const isOwnPhrase = (word: string, index: number): boolean =>
    rest[index - 1] !== "per" && (PHRASE_INDEX.get(word)?.some((match) => match.field === field) ?? false);
  const isSymbol = (word: string): boolean => field === "setupCost" && word === "s";
  const units = unitsOf(
    rest.filter((word, index) => !isOwnPhrase(word, index) && !isSymbol(word)),
    field,
  );
  const isTotal =
    (field === "holdingCost" || field === "backorderCost") &&
    words[0] === units.period &&
    !words.includes("unit");
  return { field, rank: isTotal ? rank + MAYBE_A_TOTAL : rank, units };
}
