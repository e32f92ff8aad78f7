import { listed, quoted } from "../common/phrases.ts";
import { foldCase } from "../common/text.ts";
import { periodsPerYear } from "../engine/input/index.ts";
import type { Item, ItemFile } from "./types.ts";

/** The items of one file with the demand of another, matched by name. */
export function withHistory(file: ItemFile, history: ItemFile): ItemFile {
  const yearly = new Map([
    ...history.skippedNames.map((name) => [foldCase(name), 0] as const),
    ...history.items.map(
      ({ name, parameters }) =>
        [foldCase(name), (parameters.demandRate ?? 0) * periodsPerYear(parameters)] as const,
    ),
  ]);
  const series = new Map(
    [...(history.history?.series ?? [])].map(([name, values]) => [foldCase(name), values]),
  );
  const joined: ItemFile = {
    ...file,
    items: [],
    errors: [...file.errors],
    skippedNames: [...file.skippedNames],
    notes: [...file.notes],
    history: history.history && { ...history.history, series: new Map() },
    hasDemandFromHistory: true,
  };
  const unmatched: Item[] = [];

  for (const item of file.items) {
    const { name, line, parameters } = item;
    const [demand, own] = [yearly.get(foldCase(name)), series.get(foldCase(name))];
    if (own) joined.history?.series.set(name, own);
    if (demand === 0) joined.skippedNames.push(name);
    else if (demand !== undefined)
      joined.items.push({
        ...item,
        parameters: {
          ...parameters,
          demandRate: demand / periodsPerYear(parameters),
        },
      });
    else if (parameters.demandRate != null) {
      joined.items.push(item);
      unmatched.push(item);
    } else
      joined.errors.push({
        line,
        column: file.columnOf("name"),
        message: `The history gives no demand for ${quoted(name)}. Check that both files name it alike.`,
      });
  }

  const names = new Set([...file.items.map(({ name }) => name), ...file.skippedNames].map(foldCase));
  const strangers = history.items.filter(({ name }) => !names.has(foldCase(name)));
  const namesOf = (items: Item[]): string => listed(items.map(({ name }) => quoted(name)));
  if (file.columnOf("demandRate") !== null)
    joined.notes.push(`The history's demand replaces that of ${quoted(file.columnOf("demandRate") ?? "")}.`);
  if (unmatched.length > 0)
    joined.notes.push(`The history gives no demand for ${namesOf(unmatched)}, so the item file's was kept.`);
  if (strangers.length > 0)
    joined.notes.push(`In the history, but not among the items that could be read: ${namesOf(strangers)}.`);
  return joined;
}
