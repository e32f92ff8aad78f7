import type { Actor } from "../../accounts/access.ts";
import type { Client, Database } from "../../db/database.ts";
import { prepareSaves, type PreparedSaves } from "../append.ts";
import { nameKey } from "../keys.ts";
import { matchItems, type ImportItem } from "./match.ts";
import { ImportPlan } from "./plan.ts";

/** What is the same for every row of an import. */
export interface ImportTerms {
  db: Database;
  teamId: string;
  actor: Actor;
  message: string;
  assumesYear: boolean;
}

/** Some rows of a file, and what they do to the library as it stood when they were matched. */
export interface Batch {
  plan: ImportPlan;
  /** Null if there is nothing to save, or nothing will be. */
  saves: PreparedSaves | null;
  /** The rows as JSON, which is a fraction of their size as objects. */
  items: Buffer;
  /** The name keys that it looked for, and the ids that it found. A save to any of them outdates it. */
  reliesOn: string[];
}

export async function planBatch(
  terms: ImportTerms,
  client: Client,
  items: ImportItem[],
  willSave: boolean,
): Promise<Batch> {
  const { db, teamId, actor, message, assumesYear } = terms;
  const matches = await matchItems(db, client, teamId, items);
  const plan = new ImportPlan(message, assumesYear);
  const saves = plan.add(matches);
  return {
    plan,
    saves: willSave && saves.length > 0 ? prepareSaves(teamId, actor, saves) : null,
    items: Buffer.from(willSave ? JSON.stringify(items) : ""),
    reliesOn: willSave ? matches.map(({ item, current }) => current?.id ?? nameKey(item.name.trim())) : [],
  };
}

/** Plans again, under the lock, each batch whose scenarios have changed since `changeNumber`. */
export async function refreshBatches(
  terms: ImportTerms,
  transaction: Client,
  batches: Batch[],
  changeNumber: number,
): Promise<void> {
  const rows = await transaction.$queryRaw<{ id: string; nameKey: string }[]>`
    SELECT "id", "nameKey" FROM "Scenario" WHERE "teamId" = ${terms.teamId} AND "changeNumber" > ${changeNumber}`;
  const changed = new Set(rows.flatMap((row) => [row.id, row.nameKey]));
  for (const [index, { reliesOn, items }] of batches.entries()) {
    if (!reliesOn.some((key) => changed.has(key))) continue;
    batches[index] = await planBatch(terms, transaction, JSON.parse(items.toString()) as ImportItem[], true);
  }
}
