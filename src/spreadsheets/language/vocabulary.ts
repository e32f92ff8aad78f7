// The English words of headers, joined with the parameter table's and the other languages'.
import { byParameter } from "../../engine/input/index.ts";
import { DIMENSIONS, type Field, FIELDS } from "../fields.ts";
import { LANGUAGES } from "./languages.ts";

const IDENTIFIERS = ["item", "product", "article", "part", "material", "sku", "stock"]
  .flatMap((thing) => ["id", "code", "number", "no", "nr", "ref"].map((key) => `${thing} ${key}`))
  .join(", ");

const LABELS =
  "item name, product name, article name, part name, material name, scenario name, sku name, lineitem name, product title, order lines product, order lines per product, product variant";
const BARE_LABELS = "scenario, item, product, article, part, material";

/** Shops put the order's own columns beside those of its lines. */
const LINE_SKUS = "lineitem sku, variant sku, product variant sku";

/** What Excel puts over the first column of a pivot table. */
const PIVOT_LABELS =
  "row labels, Zeilenbeschriftungen, étiquettes de lignes, etiquetas de fila, rótulos de linha, etichette di riga";

const ENGLISH: Record<Field, readonly string[]> = {
  name: [
    "name",
    `sku, ${LINE_SKUS}`,
    IDENTIFIERS,
    LABELS,
    BARE_LABELS,
    "id, code, reference, internal reference, default code",
    PIVOT_LABELS,
    "no",
  ],
  description: [
    "description",
    "item description, product description, material description, desc",
    `${LABELS}, ${BARE_LABELS}`,
  ],
  tags: ["tags"],
  category: [
    "category, item category, product category, category code, item category code, item group, product group, material group, product family, product type, " +
      "machine, work center, work centre, machine center, workstation, production line, " +
      "categoría, categoria, catégorie, Kategorie, Warengruppe, Artikelgruppe, Maschine, Arbeitsplatz, máquina, macchina",
  ],
  supplier: [
    "supplier, vendor, supplier name, vendor name, default supplier, main supplier, preferred supplier, preferred vendor",
    "vendors, supplier no, supplier code, supplier id, vendor no, vendor code, vendor id",
    "proveedor, fornecedor, Lieferant, fournisseur, fornitore",
  ],
  ...byParameter(({ headers, label }) => [...headers, label.replace(/ \(.\)$/u, "")]),
  holdingRate: ["holding rate, carrying rate, holding cost rate, carrying cost rate, carrying charge"],
  priceUnit: ["price unit, pricing unit, price quantity"],
};

/**
 * What each field is called, in tiers from the surest to the loosest. Where several columns could be one field,
 * the surest wins.
 */
export const PHRASES = Object.fromEntries(
  FIELDS.map((field) => {
    const others = [0, 1, 2, 3].map((tier) =>
      LANGUAGES.flatMap(({ fields }) => fields[field]?.[tier] ?? []).join(", "),
    );
    return [field, [...ENGLISH[field], ...others]];
  }),
) as Record<Field, string[]>;

/** Names that an order or a customer has as well as an item. */
export const ANYONES_NAME = /^(name|id|code|reference|nombre|nome|nom|ref|codigo|codice|referencia)$/;

/** Phrases that could be either shortage cost, so that only the user can say which. */
export const SHORTAGE_COSTS = [
  "shortage cost",
  "stockout cost",
  "costo de faltante",
  "costo de escasez",
  "custo de falta",
  "Fehlmengenkosten",
  "coût de rupture",
  "coût de pénurie",
  "costo di stockout",
];

/** Each word on the right is read as the one on the left. */
const SPELLINGS = {
  min: "minimum",
  max: "maximum",
  cost: "costs",
  quantity: "qty",
  percent: "pct percentage",
  unit: "units u pc pcs piece pieces each ea",
  second: "seconds sec secs",
  minute: "minutes mins",
  hour: "hours hourly hr hrs",
  day: "days daily",
  week: "weeks weekly wk wks",
  fortnight: "fortnights fortnightly",
  month: "months monthly mo mos mth mths",
  quarter: "quarters quarterly qtr",
  year: "years yearly annual annually annum yr yrs pa ltm ttm",
  thousand: "thousands 000 000s 1000s",
  million: "millions mn",
  cent: "cents ct pence",
  case: "cases carton cartons box boxes",
  pack: "packs",
  pallet: "pallets",
  dozen: "dozens doz",
  reel: "reels roll rolls spool spools",
  drum: "drums barrel barrels",
  bag: "bags sack sacks",
  bundle: "bundles",
  kg: "kgs kilogram kilograms",
  tonne: "tonnes ton tons",
  lb: "lbs",
  litre: "litres liter liters",
  metre: "metres meter meters",
  eur: "euro euros",
  usd: "dollar dollars",
  value: "revenue spend amount turnover",
  working: "work business workday workdays",
  average: "avg mean",
  last: "past trailing",
  location: "warehouse plant site store depot branch facility",
};

export const STANDARD_WORDS = new Map(
  [SPELLINGS, ...LANGUAGES.map(({ words }) => words)]
    .flatMap((words) => Object.entries(words))
    .flatMap(([word, others]) => others.split(" ").map((other) => [other, word] as const)),
);

const ENGLISH_MONTHS =
  "january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct november/nov december/dec";

/** From 0 for January. */
export const MONTHS = new Map(
  [ENGLISH_MONTHS, ...LANGUAGES.map(({ months }) => months)].flatMap((months) =>
    months
      .split(" ")
      .flatMap((spellings, month) => spellings.split("/").map((name) => [name, month] as const)),
  ),
);

export const PACKS = ["case", "pack", "pallet", "dozen", "reel", "drum", "bag", "bundle"];

/** Only in a column of measures are these sure. */
export const PACK_CODES = "cs cse ctn kar bx pk pak pkg pal plt dz rl".split(" ");

export const MEASURES = new Set(["unit", ...PACKS, "kg", "tonne", "lb", "litre", "metre"]);

/** Words that change nothing. Which those are depends on the field: a "production quantity" is no production rate. */
const FILLERS = {
  any: "per in of a the average expected estimated calendar item",
  demandRate: "quantity rate forecast period total last",
  demandDeviation: "demand sales usage consumption quantity period",
  serviceLevel: "target required desired",
  productionRate: "rate period",
  setupCost: "fixed order run setup batch",
  costRate: "inventory period rate",
  shareRate: "inventory period rate share",
  share: "rate share",
  quantity: "quantity order run batch fixed",
  duration: "order",
  hours: "run batch",
};

export const FILLER_WORDS = new Set(Object.values(FILLERS).join(" ").split(" "));

export function isFiller(word: string, field: Field): boolean {
  const byKind: Partial<Record<string, string>> = FILLERS;
  return [byKind.any, byKind[field], byKind[DIMENSIONS[field]]].some((words) =>
    words?.split(" ").includes(word),
  );
}

/** The words of a header over what each row is counted in, such as pieces or cases. */
export const MEASURE_HEADER =
  /^((base|sales|order|stock) )?(unit|uom|um|unit per m|me|bme|udm|mengen ?unit|unit (of )?(measure|medida|mesure|misura))$/;

/** Words that may be a scale or a measure, but not surely which: "mil" is a thousand in Spanish and a million in English. */
export const VAGUE_AMOUNTS = new Set(
  "m mm mil mille mila milliers bn lakh lakhs crore hundred hundreds cwt t g gr oz l ml hl gal ft yd".split(
    " ",
  ),
);
