import { linesOf, quoted } from "../../common/phrases.ts";
import { foldCase } from "../../common/text.ts";
import { warnOnDemand, type Reading, sourceFor } from "../columns/index.ts";
import type { Item, ItemFile, ReadOptions, RowError } from "../types.ts";
import type { Draft } from "./draft.ts";
import { findGroups } from "./groups.ts";
import type { ItemReader } from "./item-reader.ts";
import { forEachPaced } from "./pace.ts";
import { RunningTotals } from "./totals.ts";

/** Past this many errors, each row reports only its first, so that a file of nonsense stays small. */
const MAX_DETAILED_ERRORS = 1_000;

export interface Sorted extends Pick<ItemFile, "items" | "errors" | "skippedNames"> {
  series: Map<string, Float64Array>;
  daysOut: Map<string, Float64Array>;
}

/** Sorts rows into items, errors, totals and those without demand. */
export async function sortRows(
  drafts: Draft[],
  readItem: ItemReader,
  reading: Reading,
  options: ReadOptions,
  notes: string[],
): Promise<Sorted> {
  const sorted: Sorted = { items: [], errors: [], skippedNames: [], series: new Map(), daysOut: new Map() };
  const nameColumn = sourceFor(reading, "name")?.column?.header ?? null;
  const rows: Item[] = [];
  const errorsOf = new Map<Item, RowError[]>();
  await forEachPaced(drafts, (draft) => {
    const { item, errors } = readItem(draft);
    // Frees the row's cells as its item is made, so that a large file is never held twice.
    draft.cells.length = 0;
    rows.push(item);
    if (errors.length > 0) errorsOf.set(item, errors);
  });

  // An export and a summed history have no rows but items.
  const groups = findGroups(
    rows.filter(
      (_, at) => drafts[at]?.version === null && drafts[at].name === undefined && drafts[at].label === null,
    ),
    rows.findLast((_, at) => drafts[at]?.label === "plain")?.parameters.demandRate,
  );
  const totals = new RunningTotals();
  const hasCostColumn = Boolean(sourceFor(reading, "setupCost")?.column);
  const totalsLines: number[] = [];
  const nameFault = nameChecker(options);

  await forEachPaced(rows, (item, at) => {
    const { line, label, fault, series, daysOut } = drafts[at] as Draft;
    const keepHistory = (): void => {
      if (series) sorted.series.set(item.name, series);
      if (daysOut) sorted.daysOut.set(item.name, daysOut);
    };
    const { demandRate = null, setupCost, holdingCost } = item.parameters;
    const isComplete = demandRate !== null && setupCost != null && holdingCost != null;
    const ownCost = hasCostColumn && isComplete && item.name !== "" ? setupCost : null;
    const verdict = groups.sure.has(item) ? "total" : totals.judge(label, demandRate, isComplete, ownCost);
    if (verdict === "unsure") groups.likely.push(item);
    if (verdict === "total") {
      totalsLines.push(line);
    } else if (fault !== null) {
      sorted.errors.push(fault);
    } else if (demandRate === 0) {
      sorted.skippedNames.push(item.name);
      keepHistory();
    } else {
      const errors = errorsOf.get(item) ?? [];
      const message = errors.some(({ column }) => column === nameColumn) ? null : nameFault(item);
      if (message !== null) errors.unshift({ line, column: nameColumn, message });
      if (errors.length === 0) sorted.items.push(item);
      else sorted.errors.push(...errors.slice(0, sorted.errors.length < MAX_DETAILED_ERRORS ? undefined : 1));
      if (errors.length === 0) keepHistory();
      if (label === "plain")
        notes.push(
          `Line ${line} was read as an item, since its demand is not the sum or mean of those above.`,
        );
    }
  });
  if (totalsLines.length > 0) notes.push(`Left out the totals at ${linesOf(totalsLines)}.`);
  if (groups.likely.length > 0) {
    const lines = linesOf(groups.likely.map(({ line }) => line).sort((a, b) => a - b));
    warnOnDemand(
      reading,
      notes,
      `The demand at ${lines} is the sum of the rows beside it, but was read as an item's. If it is a group's subtotal, remove it.`,
    );
  }
  return sorted;
}

function nameChecker({ optionName }: ReadOptions): (item: Item) => string | null {
  const firstLines = new Map<string, number>();
  return ({ name, line }) => {
    if (name === "") return "The name is missing. Give each row its item's name.";
    const key = foldCase(name);
    const firstLine = firstLines.get(key);
    if (firstLine === undefined) firstLines.set(key, line);
    return firstLine === undefined
      ? null
      : `${quoted(name)} is at both line ${firstLine} and line ${line}. If another column tells them apart, map both to name with ${optionName("columns")}. If the rows are sales, map their amounts to quantity, to have them summed.`;
  };
}
