// The items of several tables, matched by name.
import { listed } from "../../common/phrases.ts";
import { foldCase } from "../../common/text.ts";
import { periodsOf } from "../../sales/merge.ts";
import { isOfFacts } from "../columns/index.ts";
import { tooManyRows } from "../file-error.ts";
import { MAX_ROWS } from "../limits.ts";
import type { FileRole, ReadOptions } from "../types.ts";
import { addDemand } from "./demand.ts";
import { strangers } from "./names.ts";
import { joinStock } from "./stock.ts";
import type { Joined, Part } from "./types.ts";

const UNUSED: Partial<Record<FileRole, string>> = {
  STOCK: "This is a stock file. Stock changes no lot or reorder point, so nothing is taken from it here.",
  OPEN_ORDERS:
    "This is a file of open orders. They change no lot or reorder point, so nothing is taken from it here.",
  FORECAST:
    "This is a forecast, and nothing is taken from it. To stand in for the sales it needs dates, and the demand must be forecast and not the mean.",
};

export function joinTables(parts: Part[], hasLibrary: boolean, options: ReadOptions): Joined {
  for (const [table, { items, errors }] of parts.entries())
    if (table > 0) for (const row of [...items, ...errors]) row.table = table;
  const having = (role: FileRole): Part[] => parts.filter((part) => part.role === role);
  const lists = having("ITEMS");
  const forecasts = having("FORECAST").filter(
    ({ history }) => options.forecast && history && periodsOf(history),
  );
  const histories = having(having("SALES").length + forecasts.length > 0 ? "SALES" : "FORECAST");
  const sales = [...histories, ...forecasts];
  const used = [...lists, ...sales];
  for (const part of parts) {
    if (options.stock && isOfFacts(part.role)) continue;
    if (!used.includes(part)) part.notes.unshift(UNUSED[part.role] ?? "");
    else if (part.role === "FORECAST" && histories.includes(part))
      part.notes.unshift("This is a forecast. Its mean is taken as the demand, as that of sales would be.");
  }

  const joined: Joined = {
    ...mergedLists(lists.length > 0 ? lists : sales.slice(0, 1)),
    errors: used.flatMap(({ errors }) => errors),
    assumesYear: (lists.length > 0 ? lists : sales).some(({ assumesYear }) => assumesYear),
    stock: joinStock(parts, options),
    ownForecast: null,
    historyGives: "nothing",
    hasPlans: used.length > 0,
    columnOf: (field, table = 0) => parts[table]?.columnOf(field) ?? null,
  };
  if ((used.length > 1 && sales.length > 0) || forecasts.length > 0)
    addDemand(joined, { lists, histories, forecasts }, hasLibrary);
  if (joined.items.length > MAX_ROWS) throw tooManyRows();

  if (used.some((part) => part.hasDemandFromHistory)) joined.historyGives = "demand";
  else if (joined.items.some(({ parameters }) => parameters.serviceLevel != null))
    joined.historyGives = "deviation";
  return joined;
}

/** A later list adds to an earlier one's items, and replaces what both give. */
function mergedLists([first, ...others]: Part[]): Pick<
  Joined,
  "items" | "skippedNames" | "history" | "notes"
> {
  const merged = {
    items: first?.items ?? [],
    skippedNames: first?.skippedNames ?? [],
    history: first?.history ?? null,
    notes: [] as string[],
  };
  for (const { label, items, skippedNames } of others) {
    const [earlier, own] = [merged.items.map(({ name }) => name), items.map(({ name }) => name)];
    merged.notes.push(
      ...strangers(own, earlier, `In ${label}, but in no earlier list`),
      ...strangers(earlier, own, `In an earlier list, but not in ${label}`),
    );
    const byName = new Map(merged.items.map((item) => [foldCase(item.name), item]));
    const replaced = new Set<string>();
    for (const item of items) {
      const known = byName.get(foldCase(item.name));
      const given = Object.entries(item.parameters).filter(([, value]) => value != null || !known);
      for (const [field, value] of given)
        if ((Reflect.get(known?.parameters ?? {}, field) ?? value) !== value) replaced.add(field);
      const parameters = { ...known?.parameters, ...Object.fromEntries(given) };
      const addedTags = [...(known?.addedTags ?? []), ...(item.addedTags ?? [])];
      byName.set(foldCase(item.name), {
        ...known,
        ...item,
        ...(known && { name: known.name, line: known.line, table: known.table }),
        addedTags,
        parameters,
      });
    }
    if (replaced.size > 0)
      merged.notes.push(`${label} replaces some of an earlier list's values for ${listed([...replaced])}.`);
    for (const name of skippedNames) byName.delete(foldCase(name));
    [merged.items, merged.skippedNames] = [[...byName.values()], [...merged.skippedNames, ...skippedNames]];
  }
  return merged;
}
