import { DAYS_PER_YEAR, PARAMETER_NAMES } from "../engine/input/index.ts";
import { type Field, isMoney, isNumeric, isShare } from "./fields.ts";
import { FileError } from "./file-error.ts";
import type { Draft } from "./draft.ts";
import { addNote, type Source } from "./headers/layout.ts";
import { forEachPaced } from "./pace.ts";
import type { Cell } from "./table.ts";
import type { DecimalMark, Item, ReadOptions, RowError } from "./types.ts";
import { amountReader } from "./values/amounts.ts";
import {
  conversionNotes,
  type Converter,
  convertText,
  numberConverter,
  type Value,
} from "./values/converters.ts";
import { currencySignOf, tidy } from "./values/numerals.ts";
import { ShareScale } from "./values/share-scale.ts";

/** A row's item, in which the fields at fault are blank. */
export type ItemReader = (draft: Draft) => { item: Item; errors: RowError[] };

interface SourceReader {
  source: Source;
  /** Its place among a draft's cells. */
  at: number;
  convert: Converter;
}

/** Settles how each source's cells are read, which can depend on all of them, and notes it on the columns. */
export async function itemReader(
  sources: Source[],
  drafts: Draft[],
  mark: DecimalMark | null,
  options: ReadOptions,
): Promise<ItemReader> {
  const hasOwnPeriod = sources.some(({ field }) => field === "daysPerPeriod");
  const readers: SourceReader[] = [];
  for (const [at, source] of sources.entries()) {
    const convert = source.column
      ? await columnConverter(source, at, drafts, mark, options)
      : givenConverter(source, mark, options);
    if (source.column) for (const note of conversionNotes(source, hasOwnPeriod)) addNote(source.column, note);
    readers.push({ source, at, convert });
  }
  // The other rates are converted to this period, so it is read first.
  const period = readers.find(({ source }) => source.field === "daysPerPeriod");
  const costs = readers.filter(({ source }) => isMoney(source.field));
  // A copy of this takes a fraction of the memory of an object that is built key by key.
  const blank = Object.fromEntries(
    PARAMETER_NAMES.filter((name) => sources.some(({ field }) => field === name)).map((name) => [name, null]),
  );
  const costAt = sources.findIndex(({ field }) => field === "holdingCost");

  return ({ line, cells, version }) => {
    const days = period?.convert(cells[period.at] ?? "", DAYS_PER_YEAR);
    const item: Item = { line, name: `Line ${line}`, parameters: { ...blank } };
    if (version !== null) item.version = version;
    const errors: RowError[] = [];
    const factors: Partial<Record<Field, number | null>> = {};
    const hasOwnCost = (): boolean => costAt >= 0 && item.parameters.holdingCost != null;

    for (const { source, at, convert } of readers) {
      const { field, column } = source;
      const isFactor = field === "unitCost" || field === "holdingRate";
      if (isFactor && hasOwnCost()) continue;
      const result = convert(cells[at] ?? "", typeof days === "number" ? days : DAYS_PER_YEAR);
      const isFault = typeof result === "object" && result !== null;
      if (isFault) errors.push({ line, column: column?.header ?? null, message: `The cell ${result.fault}` });
      if (!isFactor) assign(item, field, isFault ? null : result);
      else if (!isFault) factors[field] = result as number | null;
    }

    errors.push(...mixedCurrencies(costs, line, cells));
    const { unitCost, holdingRate } = factors;
    if (unitCost !== undefined && holdingRate !== undefined) {
      const bad = (["unitCost", "holdingRate"] as const).find((field) => (factors[field] ?? 0) <= 0);
      item.parameters.holdingCost = bad ? null : tidy((unitCost ?? 0) * (holdingRate ?? 0));
      if (bad && (costAt < 0 || factors[bad] !== null)) {
        const column = sources.find(({ field }) => field === bad)?.column?.header ?? null;
        const state = factors[bad] ?? "missing";
        errors.push({
          line,
          column,
          message: `${bad} is ${state}. Give a positive one, as holdingCost is unitCost times holdingRate.`,
        });
      }
    }
    return { item, errors };
  };
}

/** Rows may differ in their currency, but the costs of one are added up. */
function mixedCurrencies(costs: SourceReader[], line: number, cells: Cell[]): RowError[] {
  let first: string | undefined;
  for (const { source, at } of costs) {
    const sign = currencySignOf(cells[at]);
    first ??= sign;
    if (sign === undefined || sign === first) continue;
    const message = `The cell is in ${sign}, and another cost in its row is in ${first ?? ""}. Convert one.`;
    return [{ line, column: source.column?.header ?? null, message }];
  }
  return [];
}

function assign(item: Item, field: Field, value: Value): void {
  const parameters = item.parameters as Record<string, Value>;
  const text = typeof value === "string" ? value : null;
  if (field === "name") item.name = text ?? "";
  else if (field === "description") item.description = text;
  // `map` comes last because it makes an array of just the right size, where `filter` leaves room to grow.
  else if (field === "tags")
    item.tags =
      text
        ?.split(",")
        .filter((tag) => tag.trim() !== "")
        .map((tag) => tag.trim()) ?? [];
  else if (!isNumeric(field)) parameters[field] = text?.toUpperCase() ?? null;
  else parameters[field] = value;
}

async function columnConverter(
  source: Source,
  at: number,
  drafts: Draft[],
  mark: DecimalMark | null,
  options: ReadOptions,
): Promise<Converter> {
  if (!isNumeric(source.field)) return convertText;
  const readAmount = amountReader(mark, options);
  if (!isShare(source.field)) return numberConverter(source, readAmount, null);

  const shares = new ShareScale(source);
  await forEachPaced(drafts, ({ cells, label, fault }) => {
    const reading = label === "plain" || fault !== null ? null : readAmount(cells[at] ?? "");
    if (reading !== null && "sign" in reading && reading.sign === null) shares.observe(reading.amount);
  });
  if (source.column && shares.note !== null) addNote(source.column, shares.note);
  return numberConverter(source, readAmount, shares);
}

/** A given value is typed rather than exported, so a point in it marks decimals unless the file says otherwise. */
function givenConverter(source: Source, fileMark: DecimalMark | null, options: ReadOptions): Converter {
  const value = givenValue(
    source,
    options.decimal ?? (fileMark !== "COMMA" && source.text.includes(".") ? "POINT" : null),
    options,
  );
  return () => value;
}

function givenValue(source: Source, mark: DecimalMark | null, { optionName }: ReadOptions): Value {
  const { field, text } = source;
  const readAmount = amountReader(mark, { optionName });
  const shares = isShare(field) ? new ShareScale(source) : null;
  const reading = readAmount(text);
  if (reading !== null && "amount" in reading) shares?.observe(reading.amount);
  const convert = isNumeric(field) ? numberConverter(source, readAmount, shares) : convertText;
  const value = convert(text, DAYS_PER_YEAR);
  if (typeof value !== "object" || value === null) return value;
  throw new FileError("values", `${optionName("values")} for ${field} ${value.fault}`);
}
