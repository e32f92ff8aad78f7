import { foldCase, foldCaseAndAccents } from "../../common/text.ts";
import { PERIOD_NAMES } from "../../engine/input/index.ts";
import { CURRENCY_CODES } from "./currencies.ts";
import { LINKING_WORDS } from "./languages.ts";
import { FILLER_WORDS, MEASURES, PHRASES, STANDARD_WORDS } from "./vocabulary.ts";

const SIGNS: Record<string, string> = {
  "%": "percent",
  "/": "per",
  "#": "no",
  "¢": "cent",
};

/** Words that are looked for within a run of letters such as ANNUALDEMAND. Shorter ones turn up by chance. */
const COMPOUND_PARTS = new Set(
  [
    ...Object.values(PHRASES).flatMap((tiers) => foldCaseAndAccents(tiers.join(" ")).split(/[ ,]+/)),
    ...STANDARD_WORDS.keys(),
    ...STANDARD_WORDS.values(),
    ...PERIOD_NAMES,
    ...CURRENCY_CODES,
    ...FILLER_WORDS,
    ...MEASURES,
  ].filter((word) => word.length >= 3),
);

/** German joins a period to its noun: Monatsbedarf. */
const GERMAN_PERIOD = /\b(?:(tag)es|(woche)n|(monat)s|(quartal)s|(jahr)es)(?=[a-z]{4})/g;

/** As in k€, TEUR, M$ and $K. Alone, a K is the symbol of the setup cost. */
const SCALED_MONEY =
  /(?<![\p{L}\d])(?:([kKTM])(?:(?<=k) )?(\p{Sc}|EUR|USD|GBP|CHF|SEK|NOK|DKK)|(\p{Sc}|EUR|USD) ?([kKM]))(?![\p{L}\d])/gu;

/** The same for every spacing and letter case of a header. */
export function headerKey(header: string): string {
  return foldCase(header).replace(/\s+/g, " ").trim();
}

/** "Qty. on_Hand" as "qty on hand": for patterns that name one system's own words. */
export function plainWords(text: string): string {
  const words = foldCaseAndAccents(text.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(
    /[\p{L}\p{N}]+/gu,
  );
  return words?.join(" ") ?? "";
}

/** "Annual_Demand (pcs)" as year, demand, unit. */
export function wordsOf(header: string): string[] {
  const spaced = header
    .normalize("NFKC")
    .replace(/U[od]M/g, (abbreviation) => abbreviation.toLowerCase())
    .replace(/\bp\.a\b|\bper cent\b/gi, (phrase) => (phrase.includes(".") ? "per year" : "percent"))
    .replace(
      SCALED_MONEY,
      (_, before?: string, sign?: string, other?: string, after?: string) =>
        ` ${/m/i.test(before ?? after ?? "") ? "million" : "thousand"} ${sign ?? other ?? ""} `,
    )
    .replace(/(?<=[/(]|\bper )t(?=[/)]|$)/g, "tonne")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{L}{3})(\d)/gu, "$1 $2")
    .replace(/(\d)[,.](?=000)/g, "$1")
    .replace(/\bL(?=\d+[MWD]\b)/gi, "last ")
    .replace(/(\d)(?!(?<=000)s\b)(\p{L})/gu, "$1 $2")
    .replace(/\b(?:d|l|dell|all)['’](?=\p{L})/giu, "")
    .replace(/\b(US|R)\$/g, (_, country) => (country === "R" ? " brl " : " usd "))
    .replace(/[%/#\p{Sc}]/gu, (sign) => ` ${SIGNS[sign] ?? sign} `);
  const words =
    foldCaseAndAccents(spaced)
      .replace(GERMAN_PERIOD, "$1$2$3$4$5 ")
      .match(/\d+\.\d+|[\p{L}\p{N}]+|\p{Sc}/gu) ?? [];
  return words
    .filter((word, at) => at === 0 || at === words.length - 1 || !LINKING_WORDS.has(word))
    .flatMap((word) => partsOf(word) ?? word)
    .map((word) => STANDARD_WORDS.get(word) ?? word);
}

function partsOf(run: string): string[] | null {
  if (COMPOUND_PARTS.has(run)) return [run];
  if (run.length > 40) return null;
  for (let length = run.length - 3; length >= 3; length--) {
    const rest = COMPOUND_PARTS.has(run.slice(0, length)) && partsOf(run.slice(length));
    if (rest) return [run.slice(0, length), ...rest];
  }
  return null;
}
