import { FIELDS, type Field, fieldNamed, isNumeric } from "../fields.ts";
import { type Units, unitsOf } from "./units.ts";
import { PHRASES } from "./vocabulary.ts";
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
const MAYBE_A_TOTAL = 10;

const PHRASE_INDEX = new Map<string, { field: Field; rank: number }[]>();
for (const field of FIELDS) {
  for (const [rank, tier] of PHRASES[field].entries()) {
    for (const key of new Set(tier.split(", ").map((phrase) => wordsOf(phrase).join("")))) {
      PHRASE_INDEX.set(key, [...(PHRASE_INDEX.get(key) ?? []), { field, rank }]);
    }
  }
}

/** Whether every word was understood. Otherwise the header only resembles the field. */
export function isExact({ units }: Meaning): boolean {
  return units.unknown.length === 0;
}

export function isMaybeATotal({ rank }: Meaning): boolean {
  return rank >= MAYBE_A_TOTAL;
}

/** The meanings of the longest phrase in a header, preferring one that leaves no word unexplained. */
export function meaningsOf(header: string): Meaning[] {
  if (header.length > MAX_HEADER_LENGTH) return [];
  const words = wordsOf(header);
  let best: { score: number; meanings: Meaning[] } = { score: 0, meanings: [] };
  for (let from = 0; from < words.length; from++) {
    let key = "";
    for (let to = from; to < Math.min(words.length, from + 5); to++) {
      key += words[to] ?? "";
      const matches = PHRASE_INDEX.get(key);
      if (!matches) continue;
      const rest = words.toSpliced(from, to - from + 1);
      const meanings = matches
        .map(({ field, rank }) => meaningOf(field, rank, words, rest))
        .filter((meaning) => isExact(meaning) || (isNumeric(meaning.field) && key.length > 2));
      const score = meanings.length === 0 ? 0 : key.length + (meanings.some(isExact) ? MAX_HEADER_LENGTH : 0);
      if (score > best.score) best = { score, meanings };
    }
  }
  // An export heads each column with its field's own name, whatever the phrases are.
  const named = fieldNamed(header);
  if (!named || best.meanings.some((meaning) => meaning.field === named && isExact(meaning)))
    return best.meanings;
  return [{ field: named, rank: 0, units: unitsOf([], named) }];
}

/** A header as the field that the user says it is. Its units still count. */
export function meaningAs(field: Field, header: string): Meaning {
  const recognised = meaningsOf(header).find((meaning) => meaning.field === field);
  const words =
    isNumeric(field) && field !== "daysPerPeriod" ? wordsOf(header.slice(0, 2 * MAX_HEADER_LENGTH)) : [];
  // A lone K or D is a symbol here, and not a thousand or a day.
  const units =
    recognised?.units ?? unitsOf(words.length > 1 || (words[0]?.length ?? 0) > 1 ? words : [], field);
  return { field, rank: -1, units: { ...units, unknown: [] } };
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
