import { quoted } from "../../common/phrases.ts";
import { timesPerYear } from "../../engine/input/index.ts";
import { type Field, FIELDS, isPerPeriod, periodFactor } from "../fields.ts";
import { FileError } from "../file-error.ts";
import {
  ANYONES_NAME,
  headerKey,
  isExact,
  isMaybeATotal,
  numberIn,
  type Units,
  unitsOf,
  wordsOf,
} from "../language/index.ts";
import type { Row } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { givenValues, withChosenUnit } from "./choices.ts";
import { addNote, addWarning, type Column, type HistoryColumns, type Source } from "./types.ts";

export interface Candidate {
  column: Column;
  units: Units;
  /** Lower is surer. */
  rank: number;
  isMaybeATotal: boolean;
}

/** The free columns that can be read as a field, surest first. */
export function candidatesFor(columns: Column[], field: Field, options: ReadOptions): Candidate[] {
  return columns
    .filter((column) => column.field === null)
    .flatMap((column) =>
      column.meanings
        // Giving a column its unit settles the words that were not understood.
        .filter((meaning) => meaning.field === field && (isExact(meaning) || column.chosenUnit !== undefined))
        .map((meaning) => ({
          column,
          rank: meaning.rank,
          isMaybeATotal: isMaybeATotal(meaning),
          units: withChosenUnit(meaning.units, column, field, options),
        })),
    )
    .filter(({ units }) => units.obstacle === null)
    .sort((a, b) => a.rank - b.rank);
}

/** In a list of sales, "Name" and "ID" are the order's own where another column has the item's. */
export function itemNamesFirst(candidates: Candidate[]): Candidate[] {
  const own = candidates.filter(
    ({ column, rank }) => rank < 0 || !ANYONES_NAME.test(wordsOf(column.header).join("")),
  );
  return own.length > 0 ? own : candidates;
}

export function sourcesOf(
  columns: Column[],
  history: HistoryColumns | null,
  sample: readonly Row[],
  options: ReadOptions,
): Source[] {
  const given = givenValues(options);
  const offers = (field: Field): boolean =>
    given.has(field) || candidatesFor(columns, field, options).length > 0;
  const sources: Source[] = [];
  const has = (field: Field): boolean => sources.some((source) => source.field === field);

  for (const field of FIELDS) {
    if (field === "priceUnit" && !has("unitCost")) continue;
    let usable = candidatesFor(columns, field, options);
    const isAskedFor =
      offers("holdingRate") ||
      given.has("unitCost") ||
      columns.some(({ mappedTo, header }) => (mappedTo ?? header) === "unitCost");
    const isOptional = (field === "unitCost" || field === "priceUnit") && !isAskedFor;
    // The price of a sale is not the item's cost, and of two prices that are equally likely, neither is needed.
    if (isOptional && (history?.shape === "row for each sale" || usable[0]?.rank === usable[1]?.rank))
      continue;
    if (field === "holdingCost" && offers("holdingRate"))
      usable = usable.filter((one) => !one.isMaybeATotal && !dwarfsThePrice(one, columns, sample, options));
    if (field === "name" && history?.shape === "row for each sale") usable = itemNamesFirst(usable);
    // With no rates beside it, the API's own name says nothing about the period.
    if (field === "daysPerPeriod" && !sources.some((source) => isPerPeriod(source.field)))
      usable = usable.filter(({ column, rank }) => rank < 0 || column.header !== "daysPerYear");
    // Beside a row for each sale, another column of demand is one more figure about that sale.
    if (field === "demandRate" && history && history.shape !== "column for each period") usable = [];
    const source = sourceOf(field, usable, given.get(field), sample, options);

    if (source) sources.push({ ...inUnitsOfItsMean(source, sources), isOptional });
    else if (field === "demandRate" && history) {
      const units = { ...history.units, period: "year" as const, periodCount: 1 };
      sources.push({
        ...plainSource(field),
        units,
        column: history.quantities.at(0) ?? null,
        isHistory: true,
      });
    }
  }
  return sources;
}

/** Nothing costs several times its price to hold, so such a column has the cost of the whole stock. */
function dwarfsThePrice(
  { column, rank, units }: Candidate,
  columns: Column[],
  sample: readonly Row[],
  options: ReadOptions,
): boolean {
  const price =
    columns.find(({ field }) => field === "unitCost") ??
    candidatesFor(columns, "unitCost", options)[0]?.column;
  if (!price || rank < 0 || units.scale !== 1 || column.chosenUnit !== undefined) return false;
  const ratios = sample
    .map(({ cells }) => numberIn(cells[column.index]) / numberIn(cells[price.index]))
    .filter(Number.isFinite);
  if (ratios.length === 0 || ratios.some((ratio) => ratio < 3)) return false;
  addWarning(
    column,
    `Not read, as it is several times the price, and so hardly the cost of one unit. If it is, map it to holdingCost with ${options.optionName("columns")}.`,
  );
  return true;
}

const MEAN_OF: Partial<Record<Field, Field>> = {
  demandDeviation: "demandRate",
  leadTimeDeviationDays: "leadTimeDays",
};

/** A deviation that names no period of its own is most likely counted as the mean beside it is. */
function inUnitsOfItsMean(source: Source, earlier: Source[]): Source {
  const mean = earlier.find(({ field, isHistory }) => field === MEAN_OF[source.field] && !isHistory);
  const isApiName = source.column?.header === "leadTimeDeviationDays";
  if (!source.column || isApiName || source.units.period !== null || !mean?.units.period) return source;
  const { period, periodCount, scale } = mean.units;
  const units = {
    ...source.units,
    period,
    periodCount,
    scale: source.units.scale === 1 ? scale : source.units.scale,
  };
  return { ...source, units, followsMean: true };
}

function plainSource(field: Field): Source {
  return {
    field,
    units: unitsOf([], field),
    column: null,
    text: "",
    joined: [],
    unitColumn: null,
    isHistory: false,
  };
}

function sourceOf(
  field: Field,
  usable: Candidate[],
  text: string | undefined,
  sample: readonly Row[],
  options: ReadOptions,
): Source | null {
  const [first] = usable;
  if (text !== undefined) {
    if (!first || first.rank > 0) return { ...plainSource(field), text };
    throw new FileError(
      "values",
      `${options.optionName("values")} gives ${field}, and so does the column ${quoted(first.column.header)}. ` +
        `Leave out the value, or map the column to ignore with ${options.optionName("columns")}.`,
    );
  }
  if (!first) return null;
  const tied = usable.filter(({ rank }) => rank === first.rank || field === "category");
  const joins = field === "tags" || field === "category" || (field === "name" && first.rank < 0);
  const { column, units } =
    joins || field === "description" || field === "supplier" || tied.length === 1
      ? first
      : agreedOn(field, tied, sample, options);
  const joined = joins ? tied.slice(1).map((candidate) => candidate.column) : [];
  for (const claimed of [column, ...joined]) claimed.field = field;
  return { ...plainSource(field), units, column, joined };
}

/** Of columns that give one rate for different periods, the longest period's, which has lost the least to rounding. */
function agreedOn(field: Field, tied: Candidate[], sample: readonly Row[], options: ReadOptions): Candidate {
  const perYear = ({ units }: Candidate): number =>
    units.scale * periodFactor(field, timesPerYear(units.period ?? "year") / units.periodCount);
  const [best, ...others] = tied.toSorted((a, b) => perYear(a) - perYear(b)) as [
    Candidate,
    Candidate,
    ...Candidate[],
  ];
  const differInPeriod = isPerPeriod(field) && new Set(tied.map(perYear)).size === tied.length;
  const disagreeing = others.find((other) =>
    sample.some(({ cells }) => {
      const [own, theirs] = [numberIn(cells[best.column.index]), numberIn(cells[other.column.index])];
      const rounding = Number.isInteger(theirs) ? 0.5 : 0.05;
      return Math.abs((own * perYear(best)) / perYear(other) - theirs) > 0.02 * theirs + rounding;
    }),
  );
  if (differInPeriod && !disagreeing) {
    addNote(best.column, `It agrees with ${quoted(others[0].column.header)} in the first rows.`);
    return best;
  }
  const [a, b] = [best.column.header, (disagreeing ?? others[0]).column.header];
  const option = options.optionName("columns");
  const fix =
    headerKey(a) === headerKey(b)
      ? "Rename one of them."
      : field === "name"
        ? `Map one to it with ${option}, or both to join them.`
        : `If one of them is right by itself, map that one to it with ${option}. If they are parts of a whole, add them up in the file.`;
  throw new FileError(
    "columns",
    `The columns ${quoted(a)} and ${quoted(b)} are both ${field}${differInPeriod ? ", and they disagree" : ""}. ${fix}`,
  );
}
