import { createHash } from "node:crypto";
import { authorize, type Caller } from "../../accounts/access.ts";
import { rejectIfAny } from "../../common/errors.ts";
import { trimmedOrNull } from "../../common/text.ts";
import type { Database } from "../../db/database.ts";
import type { StockFiles } from "../../orders/stock-files.ts";
import { type BulkOutcome, type Planner, runBulk } from "../../records/bulk.ts";
import { intent } from "../../records/change-set.ts";
import { nameKey } from "../../records/names.ts";
import { BATCH_SIZE } from "../../records/staging.ts";
import { FileDemands, type Histories } from "../../sales/file-demands.ts";
import { messageErrors } from "../content.ts";
import { SCENARIOS } from "../kind.ts";
import type { Decided } from "../types.ts";
import { fitToLibrary } from "./kept-sales.ts";
import { type ImportItem, matchItems } from "./match.ts";
import { libraryNotes, namesInUse, namesWithLeadingZeros } from "./notes.ts";
import { ImportPlan, type Tally, totalOf } from "./plan.ts";
import { followRenames } from "./renames.ts";
import { addStock } from "./stock.ts";

export interface ImportSource extends Histories {
  /** The headers name periods, and the values were turned into yearly ones. */
  assumesYear: boolean;
  stock: StockFiles | null;
  /** The import empties this as it goes, to free the memory. */
  items: ImportItem[];
  /** Rows that could not be read at all. */
  errors: unknown[];
  /** Of the rows without demand. */
  skippedNames: string[];
}

export interface ImportOptions {
  dryRun?: boolean;
  expectedBasis?: string | null;
  skipInvalidRows?: boolean;
  message?: string | null;
  forecast?: boolean;
  replaceTypedDemand?: boolean;
  coversAllItems?: boolean | null;
  missingStockIsZero?: boolean;
}

export interface ImportOutcome extends Tally, Pick<BulkOutcome, "changeSet" | "effect" | "basis"> {
  saved: boolean;
  notes: string[];
}

/** `read` is a function so that no file is parsed for a caller who may not save it. */
export async function importScenarios<Source extends ImportSource>(
  db: Database,
  caller: Caller | null,
  teamId: string,
  options: ImportOptions,
  { read, checkpoint }: { read: () => Promise<Source>; checkpoint: () => void },
): Promise<{ source: Source; outcome: ImportOutcome }> {
  const {
    dryRun,
    expectedBasis,
    skipInvalidRows,
    message,
    forecast = false,
    replaceTypedDemand = false,
  } = options;
  const { actor } = authorize(caller, "save", teamId);
  rejectIfAny(messageErrors(["input"], message));
  const source = await read();
  const note = trimmedOrNull(message) ?? "Imported from a file";
  const renamed = await followRenames(db, teamId, source.items);
  const history = source.historyGives === "demand" ? source.history : null;
  const fitting = history ? await fitToLibrary(db, teamId, history, options) : [];
  if (history) addRowless(source, history.series.keys());
  if (source.stock)
    fitting.push(
      ...(await addStock(db, teamId, source.stock, source.items, options.missingStockIsZero ?? false)),
    );
  const rules = {
    assumesYear: source.assumesYear,
    demands: new FileDemands(source, forecast),
    replaceTypedDemand,
  };
  const dormant = await namesInUse(db, teamId, source.skippedNames);
  const zeroLed = await namesWithLeadingZeros(db.reader, teamId);

  const plans: ImportPlan[] = [];
  const rowsHash = createHash("sha256");
  rowsHash.update(
    JSON.stringify([forecast, replaceTypedDemand, history?.firstDay, source.ownForecast?.firstDay]),
  );
  for (const series of [source.history?.series, history?.daysOut, source.ownForecast?.series])
    for (const values of series?.values() ?? []) rowsHash.update(values);
  const isSound = (): boolean =>
    skipInvalidRows === true ||
    (source.errors.length === 0 && plans.every(({ outcome }) => outcome.invalidCount === 0));

  function* planners(): Generator<Planner<Decided>> {
    let earlier = totalOf([]);
    while (source.items.length > 0) {
      let items: ImportItem[] | null = source.items.splice(0, BATCH_SIZE);
      // Kept as JSON, which is a fraction of their size as objects.
      const [index, kept] = [plans.length, Buffer.from(JSON.stringify(items))];
      rowsHash.update(kept);
      yield async (client) => {
        const matches = await matchItems(
          db,
          client,
          teamId,
          items ?? (JSON.parse(String(kept)) as ImportItem[]),
          source.historyGives === "demand",
        );
        items = null;
        const plan = (plans[index] = new ImportPlan(note, rules));
        return {
          steps: plan.add(matches),
          seen: matches.flatMap(({ current }) => current ?? []),
          watched: matches.flatMap(({ item, current }) => (current ? [] : nameKey(item.name.trim()))),
        };
      };
      const plan = plans[index] as ImportPlan;
      plan.dropDetailsPast(earlier);
      earlier = { ...totalOf([earlier, plan.outcome]), unmadeNames: [] };
    }
  }

  const { changeSet, effect, basis } = await runBulk(
    SCENARIOS,
    { db, teamId, actor, dryRun, expectedBasis, checkpoint },
    () =>
      Promise.resolve({
        intent: intent("IMPORT", note),
        planners: planners(),
        fingerprint: () => rowsHash.copy().digest("base64"),
        isSound,
      }),
  );
  const onSales = rules.demands.remarks.sentences();
  const onLibrary = libraryNotes([{ dormant, renamed }, ...plans.map(({ watchList }) => watchList)], zeroLed);
  const notes = [...fitting, ...onSales.warnings, ...onLibrary, ...onSales.notes];
  const tally = totalOf(plans.map(({ outcome }) => outcome));
  return { source, outcome: { saved: !dryRun && isSound(), notes, changeSet, effect, basis, ...tally } };
}

/** An item that sold nothing has no row that could make it, but a saved one's sales grow all the same. */
function addRowless(source: ImportSource, names: Iterable<string>): void {
  const keys = new Set(source.items.map(({ name }) => nameKey(name.trim())));
  const rowless = new Set([...names].filter((name) => !keys.has(nameKey(name.trim()))));
  for (const name of rowless) source.items.push({ name, line: 0, onlyIfSaved: true });
  source.skippedNames = source.skippedNames.filter((name) => !rowless.has(name));
}
