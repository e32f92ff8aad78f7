import { setImmediate as nextTurn } from "node:timers/promises";
import { authorize, type Caller } from "../../accounts/access.ts";
import { rejectIfAny } from "../../common/errors.ts";
import { SerialQueue } from "../../common/serial-queue.ts";
import { trimmedOrNull } from "../../common/text.ts";
import type { Client, Database } from "../../db/database.ts";
import { appendRevisions, type Save } from "../append.ts";
import { messageErrors } from "../content.ts";
import { BATCH_SIZE, matchItems, type ImportItem } from "./match.ts";
import { libraryNotes, namesInUse } from "./notes.ts";
import { ImportPlan, type ImportOutcome } from "./plan.ts";

export interface ImportSource {
  /** The import empties this as it goes, to free the memory. */
  items: ImportItem[];
  /** Rows that could not be read at all. */
  errors: unknown[];
  /** Of the rows without demand. */
  skippedNames: string[];
  /** The headers name periods, and the values were turned into yearly ones. */
  assumesYear: boolean;
}

export interface ImportOptions {
  dryRun?: boolean;
  skipInvalidRows?: boolean;
  message?: string | null;
}

/** One import at a time, so that their memory does not add up. */
const imports = new SerialQueue();

class RollBack extends Error {}

/** `read` is a function so that no file is parsed for a caller who may not save it. */
export async function importScenarios<Source extends ImportSource>(
  db: Database,
  caller: Caller | null,
  teamId: string,
  options: ImportOptions,
  read: () => Promise<Source>,
): Promise<{ source: Source; outcome: ImportOutcome }> {
  const { actor } = authorize(caller, "save", teamId);
  rejectIfAny(messageErrors(["input"], options.message));

  return imports.run("all", async () => {
    const source = await read();
    const dormant = await namesInUse(db, teamId, source.skippedNames);
    const plan = new ImportPlan(trimmedOrNull(options.message) ?? "Imported from a file", source.assumesYear);
    const { outcome } = plan;
    const mustStop = (): boolean =>
      !options.skipInvalidRows && source.errors.length + outcome.invalidCount > 0;

    async function eachBatch(client: Client, save?: (saves: Save[]) => Promise<void>): Promise<void> {
      while (source.items.length > 0) {
        const items = source.items.splice(0, BATCH_SIZE);
        const saves = plan.add(await matchItems(db, client, teamId, items));
        // After a bad row the rest are still checked, so that one report has every error.
        if (saves.length > 0 && !mustStop()) await save?.(saves);
        await nextTurn();
      }
      outcome.notes = await libraryNotes(db.reader, teamId, { ...plan.watchList, dormant });
    }

    if (options.dryRun || mustStop()) {
      await eachBatch(db.reader);
      return { source, outcome };
    }
    try {
      await db.write(teamId, async (transaction) => {
        await eachBatch(transaction, (saves) => appendRevisions({ db, transaction, teamId, actor }, saves));
        if (mustStop()) throw new RollBack();
      });
      outcome.saved = true;
    } catch (error) {
      if (!(error instanceof RollBack)) throw error;
    }
    return { source, outcome };
  });
}
