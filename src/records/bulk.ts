// Actions on many records. They are planned and staged a batch at a time, before the write lock is taken.
import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Actor } from "../accounts/access.ts";
import { Rejection, type UserError } from "../common/errors.ts";
import { raw, sql, type Client, type Database } from "../db/database.ts";
import { type ChangeSet, type Intent, storeChangeSet } from "./change-set.ts";
import { type Effect, effectOf, sumOfEffects } from "./effect.ts";
import { BATCH_SIZE, Stage } from "./staging.ts";
import { latestChangeNumber } from "./standing.ts";
import type { Kind, Named, Standing, Step } from "./types.ts";

export const MAX_REPORTED = 1_000;

/** A record that an action passes over, or that stops it. */
export interface Obstacle {
  id: string;
  name: string;
  reason: string;
  /** The argument to blame, where it stops the action. */
  field?: string[];
}

/** What a batch does to the records as they stood when it was planned. */
export interface Planned<Content> {
  steps: Step<Content>[];
  /** Every record that it looked at. */
  seen: Standing[];
  /** What else could change its plan: the ids of other records, and the keys of names. */
  watched?: string[];
  skipped?: Obstacle[];
  /** Any of these stops the whole action. */
  faults?: Obstacle[];
}

/** Plans one batch. It is called again, under the lock, if what it saw has changed by then. */
export type Planner<Content> = (client: Client) => Promise<Planned<Content>>;

export interface BulkAction<Content> {
  intent: Intent;
  planners: AsyncIterable<Planner<Content>> | Iterable<Planner<Content>>;
  /** Tells this action from another on the same records. It is asked for once all is planned. */
  fingerprint: () => unknown;
  /** For records that have come to belong since a change number. */
  latecomers?: (client: Client, changeNumber: number) => Promise<Planner<Content>[]>;
  /** False stops the action, as a fault does. */
  isSound?: () => boolean;
}

export interface BulkRequest {
  db: Database;
  teamId: string;
  actor: Actor;
  dryRun?: boolean;
  expectedBasis?: string | null;
  /** May throw to stop the action before anything is written. */
  checkpoint: () => void;
}

export interface BulkOutcome {
  /** Null unless something was saved. */
  changeSet: ChangeSet | null;
  effect: Effect;
  basis: string;
  /** The first of those that were skipped. */
  skipped: Obstacle[];
  /** The first of those that stopped it. */
  faults: Obstacle[];
  faultCount: number;
}

/** What is kept of a planned batch. */
interface Batch<Content> {
  planner: Planner<Content>;
  effect: Effect;
  /** Ids and name keys. A change to any of them outdates the batch. */
  reliesOn: string[];
  changeNumbers: number[];
  skipped: Obstacle[];
  faults: Obstacle[];
}

class RollBack extends Error {}

export function inBatches<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH_SIZE) }, (_, index) =>
    items.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );
}

/** `prepare` is called once the team's latest change is known, so that no later one can be missed. */
export async function runBulk<Content extends Named>(
  kind: Kind<Content>,
  { db, teamId, actor, dryRun, expectedBasis, checkpoint }: BulkRequest,
  prepare: () => Promise<BulkAction<Content>>,
): Promise<BulkOutcome> {
  const startedAt = await latestChangeNumber(kind, db.reader, teamId);
  const action = await prepare();
  const stage = new Stage(db, kind);
  const batches: Batch<Content>[] = [];
  const isSound = (): boolean =>
    batches.every(({ faults }) => faults.length === 0) && action.isSound?.() !== false;
  const total = (): Effect => sumOfEffects(batches.map(({ effect }) => effect));

  async function plan(
    index: number,
    planner: Planner<Content>,
    client: Client,
    transaction?: Client,
  ): Promise<void> {
    const { steps, seen, watched = [], skipped = [], faults = [] } = await planner(client);
    batches[index] = {
      planner,
      effect: effectOf(kind, steps, skipped.length),
      reliesOn: [...new Set([...watched, ...seen.map(({ id }) => id)])],
      changeNumbers: seen.map(({ changeNumber }) => changeNumber),
      skipped,
      faults,
    };
    if (transaction && isSound()) await stage.add(transaction, index, steps);
  }

  /** After a fault the rest is still planned, so that one report has every fault. */
  async function planAll(transaction?: Client): Promise<void> {
    for await (const planner of action.planners) {
      checkpoint();
      await plan(batches.length, planner, db.reader, transaction);
      await nextTurn();
    }
    check(transaction);
  }

  function check(transaction?: Client): void {
    if (expectedBasis != null && expectedBasis !== basis()) throw new Rejection(outdatedPreview(kind.noun));
    if (transaction && !isSound()) throw new RollBack();
  }

  /** Each change gives a record a new and higher number, so these three figures tell any two states apart. */
  function basis(): string {
    const numbers = batches.flatMap(({ changeNumbers }) => changeNumbers);
    const state = [
      numbers.length,
      numbers.reduce((a, b) => a + b, 0),
      numbers.reduce((a, b) => Math.max(a, b), 0),
    ];
    const facts = JSON.stringify([teamId, action.intent.action, action.fingerprint(), state]);
    return createHash("sha256").update(facts).digest("base64url");
  }

  /** Others may have saved while the action was being planned. */
  async function catchUp(transaction: Client): Promise<void> {
    const rows = await transaction.$queryRaw<{ id: string; nameKey: string }[]>(sql`
      SELECT "id", "nameKey" FROM ${raw(`"${kind.table}"`)} WHERE "teamId" = ${teamId} AND "changeNumber" > ${startedAt}`);
    if (rows.length === 0) return;
    const changed = new Set(rows.flatMap((row) => [row.id, row.nameKey]));
    const outdated = [...batches.entries()].filter(([, { reliesOn }]) =>
      reliesOn.some((key) => changed.has(key)),
    );
    await stage.remove(
      transaction,
      outdated.map(([index]) => index),
    );
    for (const [index, { planner }] of outdated) await plan(index, planner, transaction, transaction);
    for (const planner of (await action.latecomers?.(transaction, startedAt)) ?? [])
      await plan(batches.length, planner, transaction, transaction);
    check(transaction);
  }

  async function save(transaction: Client): Promise<ChangeSet | null> {
    await catchUp(transaction);
    const effect = total();
    if (effect.changedCount === 0) return null;
    return storeChangeSet({ db, transaction, teamId, actor }, kind, {
      ...action.intent,
      effect,
      rows: stage.rows,
    });
  }

  let changeSet: ChangeSet | null = null;
  try {
    if (dryRun || !isSound()) await planAll();
    else changeSet = await db.write(teamId, save, { tables: stage.tables, fill: planAll });
  } catch (error) {
    if (!(error instanceof RollBack)) throw error;
  }
  const faults = batches.flatMap((batch) => batch.faults);
  return {
    changeSet,
    effect: total(),
    basis: basis(),
    skipped: batches.flatMap((batch) => batch.skipped).slice(0, MAX_REPORTED),
    faults: faults.slice(0, MAX_REPORTED),
    faultCount: faults.length,
  };
}

function outdatedPreview(noun: string): UserError {
  return {
    code: "VERSION_CONFLICT",
    field: ["expectedBasis"],
    message: `Nothing was saved, because the ${noun}s or the request have changed since the preview. Preview it again.`,
  };
}
