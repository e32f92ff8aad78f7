import { setImmediate as nextTurn } from "node:timers/promises";
import { authorize, type Caller } from "../../accounts/access.ts";
import { rejectIfAny } from "../../common/errors.ts";
import { trimmedOrNull } from "../../common/text.ts";
import type { Database } from "../../db/database.ts";
import { appendRevisions, latestChangeNumber } from "../append.ts";
import { messageErrors } from "../content.ts";
import { type Batch, planBatch, refreshBatches } from "./batch.ts";
import { BATCH_SIZE, type ImportItem } from "./match.ts";
import { libraryNotes, namesInUse } from "./notes.ts";
import { type ImportOutcome, totalOf } from "./plan.ts";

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

class RollBack extends Error {}

/**
 * Plans the whole import first, so that the write lock is held only to insert its rows. `read` is a function so that
 * no file is parsed for a caller who may not save it. `checkpoint` may throw to stop it before anything is written.
 */
export async function importScenarios<Source extends ImportSource>(
  db: Database,
  caller: Caller | null,
  teamId: string,
  { dryRun, skipInvalidRows, message }: ImportOptions,
  { read, checkpoint }: { read: () => Promise<Source>; checkpoint: () => void },
): Promise<{ source: Source; outcome: ImportOutcome }> {
  const { actor } = authorize(caller, "save", teamId);
  rejectIfAny(messageErrors(["input"], message));
  const source = await read();
  const terms = {
    db,
    teamId,
    actor,
    message: trimmedOrNull(message) ?? "Imported from a file",
    assumesYear: source.assumesYear,
  };

  const batches: Batch[] = [];
  const isSound = (): boolean =>
    skipInvalidRows === true ||
    (source.errors.length === 0 && batches.every(({ plan }) => plan.outcome.invalidCount === 0));
  const changeNumber = await latestChangeNumber(db.reader, teamId);
  let soFar = totalOf([]);
  while (source.items.length > 0) {
    checkpoint();
    // After a bad row the rest are still checked, so that one report has every error.
    const batch = await planBatch(terms, db.reader, source.items.splice(0, BATCH_SIZE), !dryRun && isSound());
    batch.plan.dropDetailsPast(soFar);
    soFar = totalOf([soFar, batch.plan.outcome]);
    batches.push(batch);
    await nextTurn();
  }
  const notes = await libraryNotes(db.reader, teamId, {
    created: batches.flatMap(({ plan }) => plan.watchList.created),
    outdated: batches.flatMap(({ plan }) => plan.watchList.outdated),
    dormant: await namesInUse(db, teamId, source.skippedNames),
  });

  let saved = false;
  if (!dryRun && isSound()) {
    try {
      await db.write(teamId, async (transaction) => {
        await refreshBatches(terms, transaction, batches, changeNumber);
        if (!isSound()) throw new RollBack();
        for (const { saves } of batches)
          if (saves) await appendRevisions({ db, transaction, teamId, actor }, saves);
      });
      saved = true;
    } catch (error) {
      if (!(error instanceof RollBack)) throw error;
    }
  }
  return { source, outcome: { saved, notes, ...totalOf(batches.map(({ plan }) => plan.outcome)) } };
}
