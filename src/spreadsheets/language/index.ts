export { currenciesDiffer, isCurrency } from "./currencies.ts";
export { type Entry, entryOf, isDemand, kindOfColumn, type KindOfColumn } from "./entries.ts";
export { currencyOf, isPercentage, markOf, numberIn, numeralOf, tidy, withMinusFirst } from "./numerals.ts";
export {
  type CountLabel,
  type DateLabel,
  type PeriodLabel,
  dateCellLabelOf,
  periodLabelOf,
  withoutTime,
} from "./period-labels.ts";
export {
  isExact,
  isMaybeATotal,
  isShortageCost,
  type Meaning,
  meaningAs,
  meaningsOf,
  quantityRankOf,
} from "./recognise.ts";
export { atHours, CLOCK_UNITS, isOnlyUnits, overlaid, type Units, unitsOf } from "./units.ts";
export { ANYONES_NAME, MEASURE_HEADER, PACK_CODES, VAGUE_AMOUNTS, PACKS } from "./vocabulary.ts";
export { SIGNS_OF, type Sign } from "./signs.ts";
export { headerKey, plainWords, wordsOf } from "./words.ts";
