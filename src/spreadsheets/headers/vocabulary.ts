// The words of headers. Phrases are compared without case, accents, spaces or punctuation.
import { byParameter } from "../../engine/input/index.ts";
import type { Field } from "../fields.ts";

const IDENTIFIERS = ["item", "product", "article", "part", "material", "sku", "stock"]
  .flatMap((thing) => ["id", "code", "number", "no", "nr", "ref"].map((key) => `${thing} ${key}`))
  .join(", ");

const LABELS = "item name, product name, article name, part name, material name, scenario name, sku name";
const BARE_LABELS = "scenario, item, product, article, part, material";

/**
 * What each field is called, in tiers from the surest to the loosest. Where several columns could be one field,
 * the surest wins.
 */
export const PHRASES: Record<Field, readonly string[]> = {
  name: ["name", "sku", IDENTIFIERS, LABELS, BARE_LABELS, "id, code, reference"],
  description: ["description", "item description, product description, desc", `${LABELS}, ${BARE_LABELS}`],
  tags: ["tags, tag"],
  ...byParameter(({ headers }) => headers),
  unitCost: [
    "unit cost, cost per unit, item cost",
    "purchase cost, purchase price, standard cost, cost price",
    "unit price, price per unit",
    "cost, price",
  ],
  holdingRate: ["holding rate, carrying rate, holding cost rate, carrying cost rate, carrying charge"],
};

/** Words that could be either of two fields, so that only the user can say which. */
export const TWO_FACED: Record<string, Field[]> = {
  shortagecost: ["backorderCost", "lostSaleCost"],
  stockoutcost: ["backorderCost", "lostSaleCost"],
};

/** Each word on the right is read as the one on the left. Units come in several languages, for mapped headers. */
const SPELLINGS = {
  min: "minimum",
  max: "maximum",
  cost: "costs",
  quantity: "qty",
  percent: "pct percentage prozent pourcentage",
  per: "pro par por",
  unit: "units pc pcs piece pieces each ea stuck stk unite unites unitaire",
  hour: "hours hourly hr hrs stunde stunden heure heures hora horas",
  day: "days daily tag tage tagen taglich jour jours journalier journaliere dia dias diaria diario",
  week: "weeks weekly wk wks woche wochen wochentlich semaine semaines hebdomadaire semana semanas semanal",
  fortnight: "fortnights fortnightly",
  month: "months monthly mo mos mth mths monat monate monatlich mois mensuel mensuelle mes meses mensual",
  quarter: "quarters quarterly qtr quartal trimestre trimestriel trimestrielle trimestral",
  year: "years yearly annual annually annum yr yrs pa jahr jahre jahrlich an annee annuel annuelle ano anual",
  thousand: "thousands 000 000s 1000 1000s tsd",
  million: "millions mio mn",
  cent: "cents ct pence",
  case: "cases carton cartons box boxes",
  pack: "packs",
  pallet: "pallets",
  dozen: "dozens doz",
  kg: "kgs kilogram kilograms",
  tonne: "tonnes ton tons",
  lb: "lbs",
  litre: "litres liter liters",
  metre: "metres meter meters",
  eur: "euro euros",
  usd: "dollar dollars",
  value: "revenue spend amount turnover wert valeur",
  working: "work business workday workdays arbeitstage werktage ouvres",
};

export const STANDARD_WORDS = new Map(
  Object.entries(SPELLINGS).flatMap(([word, others]) =>
    others.split(" ").map((other) => [other, word] as const),
  ),
);

export const CURRENCY_CODES =
  "usd eur gbp chf jpy cny inr cad aud nzd sek nok dkk pln czk huf brl mxn zar mad".split(" ");

export const PACKS = ["case", "pack", "pallet", "dozen"];

export const MEASURES = new Set(["unit", ...PACKS, "kg", "tonne", "lb", "litre", "metre"]);

/** Words that change nothing. */
export const FILLERS = new Set(
  "per in of a the avg average mean expected estimated forecast quantity rate fixed inventory calendar period item order run setup batch fraction share".split(
    " ",
  ),
);
