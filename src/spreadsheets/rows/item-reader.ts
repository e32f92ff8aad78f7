import { MAX_TAG_LENGTH } from "../../common/text.ts";
import {
  type Calendar,
  isWithin,
  MAGNITUDE,
  PARAMETER_NAMES,
  PARAMETERS,
  type Series,
} from "../../engine/input/index.ts";
import { addWarning, addNote, type Reading, type Source, sourceFor } from "../columns/index.ts";
import { type Field, isMoney, isNumeric, isShare } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { currenciesDiffer, currencyOf, isCurrency, tidy, wordsOf } from "../language/index.ts";
import { type Cell, textOf } from "../table.ts";
import type { DecimalMark, Item, ReadOptions, RowError } from "../types.ts";
import { type AmountReader, amountReader } from "./amounts.ts";
import { type Converter, convertText, numberConverter, type Usage, type Value } from "./converters.ts";
import type { Draft, Gathered } from "./draft.ts";
import { forEachPaced } from "./pace.ts";
import { ShareScale } from "./share-scale.ts";

/** A row's item, in which the fields at fault are blank. */
export type ItemReader = (draft: Draft) => { item: Item; errors: RowError[] };

interface SourceReader {
  source: Source;
  /** Its place among a draft's cells. */
  at: number;
  /** The place of its unit column's cell, or −1. */
  unitAt: number;
  convert: Converter;
}

/** Together these make a holding cost. */
const FACTORS: Field[] = ["unitCost", "holdingRate", "priceUnit"];

const YEARLY: Calendar = {};

/** Settles how each source's cells are read, which can depend on all of them, and notes it on the columns. */
export async function itemReader(
  reading: Reading,
  { drafts, mark }: Gathered,
  options: ReadOptions,
): Promise<{ readItem: ItemReader; usages: Map<Source, Usage> }> {
  const { sources } = reading;
  const withUnits = sources.filter(({ unitColumn }) => unitColumn);
  const measure = sourceFor(reading, "demandRate")?.units.measure ?? null;
  const usages = new Map<Source, Usage>();
  const readers: SourceReader[] = [];
  for (const [at, source] of sources.entries()) {
    const usage = { ownCount: 0, bareCount: 0, zeroCount: 0 };
    usages.set(source, usage);
    const ownMark = source.column ? mark : givenMark(source, mark, options);
    const readAmount = amountReader(ownMark, source.column ? options : { optionName: options.optionName });
    const cells = (draft: Draft): Cell => (source.column ? (draft.cells[at] ?? "") : source.text);
    const shares = isShare(source.field)
      ? await surveyShares(source, drafts, (draft) => readAmount(cells(draft)))
      : null;
    const convert = isNumeric(source.field)
      ? numberConverter(source, readAmount, shares, usage, measure)
      : convertText;
    const unitAt = source.unitColumn ? sources.length + withUnits.indexOf(source) : -1;
    readers.push({
      source,
      at,
      unitAt,
      convert: source.column ? convert : givenConverter(source, convert, options),
    });
  }
  const calendarOf = calendarReader(readers);
  const mixedCurrencies = currencyChecker(
    readers.filter(({ source }) => isMoney(source.field) && !source.isOptional),
  );
  // A copy of this takes a fraction of the memory of an object that is built key by key.
  const blank = Object.fromEntries(
    PARAMETER_NAMES.filter((name) => sources.some(({ field }) => field === name)).map((name) => [name, null]),
  );
  const costAt = sources.findIndex(({ field }) => field === "holdingCost");

  const readItem: ItemReader = ({ line, cells, version, scenarioId, name }) => {
    const calendar = calendarOf(cells);
    const item: Item = { line, name: `Line ${line}`, parameters: { ...blank } };
    if (version !== null) item.version = version;
    if (scenarioId) item.scenarioId = scenarioId;
    const errors: RowError[] = [];
    const factors: Partial<Record<Field, number | null>> = {};
    const hasOwnCost = (): boolean => costAt >= 0 && item.parameters.holdingCost != null;

    for (const { source, at, unitAt, convert } of readers) {
      const { field, column } = source;
      const isFactor = FACTORS.includes(field);
      if (field === "holdingRate" && hasOwnCost()) continue;
      const result = convert(cells[at] ?? "", calendar, unitAt < 0 ? "" : textOf(cells[unitAt]));
      if (field === "demandProfile" && typeof result === "string") {
        const profile = PARAMETERS.demandProfile.type.parse(result) as Series | { fault: string };
        if ("fault" in profile)
          errors.push({
            line,
            column: column?.header ?? null,
            message: `The cell is no profile. ${profile.fault}`,
          });
        else item.parameters.demandProfile = profile;
        continue;
      }
      const isFault = typeof result === "object" && result !== null;
      if (isFault && isFactor && (source.isOptional || hasOwnCost())) warnOfPrice(source, line);
      else if (isFault)
        errors.push({ line, column: column?.header ?? null, message: `The cell ${result.fault}` });
      if (!isFactor) assign(item, field, isFault ? null : result);
      else if (!isFault) factors[field] = result as number | null;
    }

    if (name !== undefined) item.name = name;
    errors.push(...mixedCurrencies(line, cells));
    const { unitCost, holdingRate, priceUnit } = factors;
    // Planning systems write 0 for a price that is not known.
    if (unitCost && isWithin(unitCost / (priceUnit || 1), MAGNITUDE))
      item.parameters.unitCost = priceUnit ? tidy(unitCost / priceUnit) : unitCost;
    if (unitCost !== undefined && holdingRate !== undefined) {
      const bad = (["unitCost", "holdingRate"] as const).find((field) => (factors[field] ?? 0) <= 0);
      item.parameters.holdingCost = bad
        ? null
        : tidy(((unitCost ?? 0) / (priceUnit || 1)) * (holdingRate ?? 0));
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
  return { readItem, usages };
}

function warnOfPrice({ column }: Source, line: number): void {
  if (column && !column.doubtful)
    addWarning(
      column,
      `Some cells are no plain price, as at line ${line}. Those items were left without a unitCost.`,
    );
}

/** A row's rates and times are converted to its own period and days, so those are read first. */
function calendarReader(readers: SourceReader[]): (cells: Cell[]) => Calendar {
  const [period, year] = ["daysPerPeriod", "daysPerYear"].map((field) =>
    readers.find(({ source }) => source.field === field),
  );
  function daysBy(reader: SourceReader | undefined, cells: Cell[]): number | null {
    const days = reader?.convert(cells[reader.at] ?? "", YEARLY);
    return typeof days === "number" && days > 0 ? days : null;
  }
  return (cells) =>
    period || year ? { daysPerPeriod: daysBy(period, cells), daysPerYear: daysBy(year, cells) } : YEARLY;
}

/** The costs of one row are added up, so they need one currency. Rows may differ, but then a total does not hold. */
function currencyChecker(costs: SourceReader[]): (line: number, cells: Cell[]) => RowError[] {
  let ofFile: string | null | undefined;
  const shownBy = ({ source, at, unitAt }: SourceReader, cells: Cell[]): string | undefined =>
    source.column && cells[at] === ""
      ? undefined
      : (currencyOf(source.column ? cells[at] : source.text) ??
        (unitAt < 0 ? undefined : wordsOf(textOf(cells[unitAt])).find(isCurrency)) ??
        source.units.currency ??
        undefined);
  return (line, cells) => {
    let first: string | undefined;
    for (const cost of costs) {
      const { column } = cost.source;
      const currency = shownBy(cost, cells);
      if (currency === undefined) continue;
      first ??= currency;
      if (currenciesDiffer(currency, first))
        return [
          {
            line,
            column: column?.header ?? null,
            message: `The cell is in ${currency}, and another cost in its row is in ${first}. Convert one.`,
          },
        ];
      if (ofFile === undefined) ofFile = currency;
      if (ofFile === null || !column || !currenciesDiffer(currency, ofFile)) continue;
      addWarning(
        column,
        `Line ${line} is in ${currency}, and an earlier one in ${ofFile}. Each item is decided in its own currency, but a total adds them as if they were one.`,
      );
      ofFile = null;
    }
    return [];
  };
}

function assign(item: Item, field: Field, value: Value): void {
  const parameters = item.parameters as Record<string, Value>;
  const text = typeof value === "string" ? value : null;
  if (field === "name") item.name = text ?? "";
  else if (field === "description" || field === "supplier") item[field] = text;
  else if (field === "category")
    item.addedTags =
      text?.split(",").flatMap((tag) => tag.slice(0, MAX_TAG_LENGTH).toWellFormed().trim() || []) ?? [];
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

async function surveyShares(
  source: Source,
  drafts: Draft[],
  read: (draft: Draft) => ReturnType<AmountReader>,
): Promise<ShareScale> {
  const shares = new ShareScale(source);
  await forEachPaced(drafts, (draft) => {
    const reading = draft.label === "plain" || draft.fault !== null ? null : read(draft);
    if (reading !== null && "sign" in reading && reading.sign === null) shares.observe(reading.amount);
  });
  if (source.column && shares.note !== null) addNote(source.column, shares.note);
  return shares;
}

/** A given value is typed rather than exported, so a point in it marks decimals unless the file says otherwise. */
function givenMark(
  { text }: Source,
  fileMark: DecimalMark | null,
  { decimal }: ReadOptions,
): DecimalMark | null {
  return decimal ?? (fileMark !== "COMMA" && text.includes(".") ? "POINT" : null);
}

/** One value for every row. A unit in it is converted to each row's own period. */
function givenConverter({ field, text }: Source, convert: Converter, { optionName }: ReadOptions): Converter {
  const value = convert(text, YEARLY);
  if (typeof value === "object" && value !== null)
    throw new FileError("values", `${optionName("values")} for ${field} ${value.fault}`);
  return (_, calendar) => (calendar === YEARLY ? value : convert(text, calendar));
}
