import { setImmediate as nextTurn } from "node:timers/promises";
import { authorize, type Caller } from "../../accounts/access.ts";
import { rejectIfAny } from "../../common/errors.ts";
import { trimmedOrNull } from "../../common/text.ts";
import type { Client, Database } from "../../db/database.ts";
import { latestChangeNumber } from "../append.ts";
import { messageErrors } from "../content.ts";
import { Batches } from "./batches.ts";
import { BATCH_SIZE, type ImportItem } from "./match.ts";
import { libraryNotes, namesInUse, namesWithLeadingZeros } from "./notes.ts";
import { type ImportOutcome, ImportPlan, type Periods } from "./plan.ts";
import { saveStaged, stage, STAGING_TABLES, unstage } from "./staging.ts";

export interface ImportSource extends Periods {
  /** The import empties this as it goes, to free the memory. */
  items: ImportItem[];
  /** Rows that could not be read at all. */
  errors: unknown[];
  /** Of the rows without demand. */
  skippedNames: string[];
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
  const note = trimmedOrNull(message) ?? "Imported from a file";
  const batches = new Batches(db, teamId, () => new ImportPlan(note, source));
  const isSound = (): boolean =>
    skipInvalidRows === true || source.errors.length + batches.tally.invalidCount === 0;
  const changeNumber = await latestChangeNumber(db.reader, teamId);

  async function planAll(transaction?: Client): Promise<void> {
    while (source.items.length > 0) {
      checkpoint();
      // After a bad row the rest are still checked, so that one report has every error.
      const { index, saves } = await batches.add(source.items.splice(0, BATCH_SIZE));
      if (transaction && isSound()) await stage({ db, transaction, teamId, actor }, index, saves);
      await nextTurn();
    }
    if (transaction && !isSound()) throw new RollBack();
  }

  async function save(transaction: Client): Promise<void> {
    const write = { db, transaction, teamId, actor };
    // Others may have saved while the file was being planned.
    const outdated = await batches.outdatedSince(transaction, changeNumber);
    if (outdated.length > 0) await unstage(transaction, outdated);
    for (const index of outdated) await stage(write, index, await batches.planAgain(transaction, index));
    if (!isSound()) throw new RollBack();
    await saveStaged(write);
  }

  const dormant = await namesInUse(db, teamId, source.skippedNames);
  const zeroLed = await namesWithLeadingZeros(db.reader, teamId);
  let saved = false;
  if (dryRun || !isSound()) await planAll();
  else {
    try {
      await db.write(teamId, save, { tables: STAGING_TABLES, fill: planAll });
      saved = true;
    } catch (error) {
      if (!(error instanceof RollBack)) throw error;
    }
  }
  const notes = libraryNotes({
    created: batches.plans.flatMap(({ watchList }) => watchList.created),
    outdated: batches.plans.flatMap(({ watchList }) => watchList.outdated),
    dormant,
    zeroLed,
  });
  return { source, outcome: { saved, notes, ...batches.tally } };
}
