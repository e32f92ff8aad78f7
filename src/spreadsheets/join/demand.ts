import { listed, quoted } from "../../common/phrases.ts";
import { foldCase } from "../../common/text.ts";
import { periodsPerYear } from "../../engine/input/index.ts";
import type { History, Item, RowError } from "../types.ts";
import { joinHistories, yearlyMean } from "./histories.ts";
import { keysOf, strangers } from "./names.ts";
import type { Joined, Part } from "./types.ts";

/** An item's sales. `item` is its first row, unless it sold nothing. */
interface Sold {
  name: string;
  yearly: number;
  item?: Item;
  series?: Float64Array;
}

function soldIn(sales: Part[]): { sold: Sold[]; history: History | null } {
  const history = sales.length > 1 ? joinHistories(sales) : (sales[0]?.history ?? null);
  const byName = new Map<string, Sold>();
  for (const { items, skippedNames } of sales) {
    for (const name of skippedNames)
      if (!byName.has(foldCase(name))) byName.set(foldCase(name), { name, yearly: 0 });
    for (const item of items) {
      const { name, parameters } = item;
      const series = history?.series.get(sales.length > 1 ? foldCase(name) : name);
      const yearly =
        series && history && sales.length > 1
          ? yearlyMean(series, history)
          : (parameters.demandRate ?? 0) * periodsPerYear(parameters);
      if (!byName.get(foldCase(name))?.item) byName.set(foldCase(name), { name, yearly, item, series });
    }
  }
  return { sold: [...byName.values()], history };
}

/** Gives the items of the lists their demand from the sales. With no list, the sales give the items too. */
export function addDemand(joined: Joined, lists: Part[], sales: Part[], hasLibrary: boolean): void {
  const { sold, history } = soldIn(sales);
  const byKey = new Map(sold.flatMap((one) => keysOf(one.name).map((key) => [key, one] as const)));
  const unlisted = new Set(sold);
  const [items, lacking]: [Item[], string[]] = [lists.length > 0 ? joined.items : [], []];
  const series = new Map<string, Float64Array>();
  joined.items = [];
  joined.skippedNames = lists.length > 0 ? [...joined.skippedNames] : [];
  for (const name of joined.skippedNames) unlisted.delete(byKey.get(foldCase(name)) as Sold);

  function add(item: Item, { yearly, series: own }: Sold): void {
    if (own) series.set(item.name, own);
    const parameters = { ...item.parameters, demandRate: yearly / periodsPerYear(item.parameters) };
    if (yearly === 0) joined.skippedNames.push(item.name);
    else joined.items.push({ ...item, parameters, demandIsYearly: !("daysPerPeriod" in item.parameters) });
  }

  for (const item of items) {
    const own = byKey.get(foldCase(item.name));
    if (own) {
      unlisted.delete(own);
      add(item, own);
      continue;
    }
    lacking.push(item.name);
    const hasDemand = (item.parameters.demandRate ?? item.fallbacks?.parameters.demandRate) != null;
    // A blank cell must not clear the demand that is stored.
    if (!hasDemand) delete item.parameters.demandRate;
    if (hasDemand || hasLibrary) joined.items.push({ ...item, onlyIfSaved: !hasDemand });
    else joined.errors.push(noDemandFor(item, joined.columnOf("name", item.table)));
  }
  for (const one of unlisted) {
    if (lists.length === 0 && !one.item) joined.skippedNames.push(one.name);
    else if (one.item && (lists.length === 0 || hasLibrary))
      add({ ...one.item, onlyIfSaved: lists.length > 0 }, one);
  }
  joined.history = history && { ...history, series };
  if (sales.length > 1) joined.notes.push(`The demand is the mean over ${labelsOf(sales)} together.`);
  if (lists.length === 0) return;

  const replaced = lists.map((list) => list.columnOf("demandRate")).find(Boolean);
  if (replaced) joined.notes.push(`The history's demand replaces that of ${quoted(replaced)}.`);
  const extra = [...unlisted].map(({ name }) => name);
  joined.notes.push(
    ...strangers(
      lacking,
      [],
      `In ${labelsOf(lists)}, but with no sales that could be read in ${labelsOf(sales)}, so any demand that they have is kept`,
    ),
    ...strangers(
      extra,
      [],
      `In ${labelsOf(sales)}, but not among the items that could be read in ${labelsOf(lists)}`,
    ),
  );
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
