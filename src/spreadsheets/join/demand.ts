import { listed, quoted } from "../../common/phrases.ts";
import { foldCase, itemKey, keysOf } from "../../common/text.ts";
import { periodsPerYear, timesPerYear } from "../../engine/input/index.ts";
import { yearlyMean } from "../../sales/demand.ts";
import type { History } from "../../sales/types.ts";
import type { Item, RowError } from "../types.ts";
import { joinHistories } from "./histories.ts";
import { strangers } from "./names.ts";
import type { Joined, Part } from "./types.ts";

/** An item's sales and forecast. `item` is its first row, unless it has no demand in either. */
interface Sold {
  name: string;
  yearly: number;
  item?: Item;
}

/** The parts' one history, by folded name. Their items go into `byName`, unless that has demand for them already. */
function gathered(parts: Part[], byName: Map<string, Sold>): History | null {
  const [only] = parts;
  const folded = (values: Map<string, Float64Array>): typeof values =>
    new Map([...values].map(([name, own]) => [foldCase(name), own]));
  const history =
    parts.length > 1
      ? joinHistories(parts)
      : only?.history && {
          ...only.history,
          series: folded(only.history.series),
          daysOut: folded(only.history.daysOut),
        };
  for (const { items, skippedNames } of parts) {
    for (const name of skippedNames)
      if (!byName.has(foldCase(name))) byName.set(foldCase(name), { name, yearly: 0 });
    for (const item of items) {
      const { name, parameters } = item;
      const known = history?.series.get(foldCase(name))?.filter((value) => !Number.isNaN(value));
      const yearly =
        known && history && parts.length > 1
          ? yearlyMean(known, timesPerYear(history.period) / history.periodCount)
          : (parameters.demandRate ?? 0) * periodsPerYear(parameters);
      if (!byName.get(foldCase(name))?.item) byName.set(foldCase(name), { name, yearly, item });
    }
  }
  return history ?? null;
}

/** The history of these items alone, each under its own name. */
function renamed(history: History | null, names: Map<string, Sold>): History | null {
  const pick = (values: Map<string, Float64Array>): typeof values =>
    new Map(
      [...names].flatMap(([name, sold]) => {
        const own = values.get(foldCase(sold.name));
        return own ? [[name, own] as const] : [];
      }),
    );
  return history && { ...history, series: pick(history.series), daysOut: pick(history.daysOut) };
}

/** Gives the items of the lists their demand from the sales. With no list, the sales give the items too. */
export function addDemand(
  joined: Joined,
  { lists, histories, forecasts }: Record<"lists" | "histories" | "forecasts", Part[]>,
  hasLibrary: boolean,
): void {
  const byName = new Map<string, Sold>();
  const [history, ownForecast] = [gathered(histories, byName), gathered(forecasts, byName)];
  const [sold, sales] = [[...byName.values()], [...histories, ...forecasts]];
  const byKey = new Map(sold.flatMap((one) => keysOf(one.name).map((key) => [key, one] as const)));
  const unlisted = new Set(sold);
  const [items, lacking]: [Item[], string[]] = [lists.length > 0 ? joined.items : [], []];
  const matched = new Map<string, Sold>();
  joined.items = [];
  joined.skippedNames = lists.length > 0 ? [...joined.skippedNames] : [];
  for (const name of joined.skippedNames) unlisted.delete(byKey.get(itemKey(name)) as Sold);

  function add(item: Item, own: Sold): void {
    const { yearly } = own;
    matched.set(item.name, own);
    const parameters = { ...item.parameters, demandRate: yearly / periodsPerYear(item.parameters) };
    // A saved item may have earlier sales, and the list may change its costs.
    if (yearly === 0 && hasLibrary) joined.items.push(withoutDemand(item));
    else if (yearly === 0) joined.skippedNames.push(item.name);
    else joined.items.push({ ...item, parameters, demandIsYearly: !("daysPerPeriod" in item.parameters) });
  }

  for (const item of items) {
    const own = byKey.get(itemKey(item.name));
    if (own) {
      unlisted.delete(own);
      add(item, own);
      continue;
    }
    lacking.push(item.name);
    const hasDemand = (item.parameters.demandRate ?? item.fallbacks?.parameters.demandRate) != null;
    if (hasDemand || hasLibrary) joined.items.push(hasDemand ? item : withoutDemand(item));
    else joined.errors.push(noDemandFor(item, joined.columnOf("name", item.table)));
  }
  for (const one of unlisted) {
    if (!one.item) matched.set(one.name, one);
    if (lists.length === 0 && !one.item) joined.skippedNames.push(one.name);
    else if (one.item && (lists.length === 0 || hasLibrary))
      add({ ...one.item, onlyIfSaved: lists.length > 0 }, one);
  }
  [joined.history, joined.ownForecast] = [renamed(history, matched), renamed(ownForecast, matched)];
  if (histories.length > 1) joined.notes.push(`The demand comes from ${labelsOf(histories)} together.`);
  if (lists.length === 0) return;

  const replaced = lists.map((list) => list.columnOf("demandRate")).find(Boolean);
  if (replaced) joined.notes.push(`The history's demand replaces that of ${quoted(replaced)}.`);
  const extra = [...unlisted].map(({ name }) => name);
  joined.notes.push(
    ...strangers(
      lacking,
      [],
      `In ${labelsOf(lists)}, but with no sales that could be read in ${labelsOf(sales)}${hasLibrary ? "" : ", so any demand that they have is kept"}`,
    ),
    ...strangers(
      extra,
      [],
      `In ${labelsOf(sales)}, but not among the items that could be read in ${labelsOf(lists)}`,
    ),
  );
}

/** A blank cell must not clear the demand that is stored. */
function withoutDemand(item: Item): Item {
  delete item.parameters.demandRate;
  return { ...item, onlyIfSaved: true };
}

function labelsOf(parts: Part[]): string {
  return listed(parts.map(({ label }) => label));
}

function noDemandFor({ table, line, name }: Item, column: string | null): RowError {
  return {
    table,
    line,
    column,
    message: `The history gives no demand for ${quoted(name)}. Check that both files name it alike.`,
  };
}
