export const CURRENCY_CODES =
  "usd eur gbp chf jpy cny inr cad aud nzd sek nok dkk pln czk huf brl mxn zar idr krw"
    .split(" ")
    .concat("mad");

/** The currencies that a sign may stand for. */
const SIGNS: Partial<Record<string, string[]>> = {
  $: ["usd", "cad", "aud", "nzd", "mxn", "brl"],
  us$: ["usd"],
  r$: ["brl"],
  "€": ["eur"],
  "£": ["gbp"],
  "¥": ["jpy", "cny"],
  "₹": ["inr"],
  "₩": ["krw"],
  kr: ["sek", "nok", "dkk"],
  zł: ["pln"],
  kč: ["czk"],
  fr: ["chf"],
  rs: ["inr"],
  rp: ["idr"],
};

/** A letter may name a country, as in R$, but k€ and M$ are scales. */
export const CURRENCY_PATTERN = `(?:(?![kKTM]\\p{Sc})[A-Z]{0,2}(?!¢)\\p{Sc}|${CURRENCY_CODES.join("|")}|kr\\.?|zł|kč|fr\\.|rs\\.?|rp\\.?)`;

export function isCurrency(word: string): boolean {
  return CURRENCY_CODES.includes(word) || /^\p{Sc}$/u.test(word);
}

/** Whether two signs or codes cannot be one currency. */
export function currenciesDiffer(one: string, other: string): boolean {
  const meanings = (written: string): string[] => {
    const key = written.toLowerCase().replace(".", "");
    return SIGNS[key] ?? SIGNS[key.slice(-1)] ?? [key];
  };
  return one !== other && !meanings(one).some((code) => meanings(other).includes(code));
}
