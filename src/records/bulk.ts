// Actions on many records. They are planned and staged a batch at a time, before the write lock is taken.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Actor } from "../accounts/access.ts";
import { Rejection, type UserError } from "../common/errors.ts";
import { digestOf } from "../common/ids.ts";
import type { Client, Database } from "../db/database.ts";
import { type ChangeSet, type Intent, storeChangeSet } from "./change-set.ts";
import { type Effect, effectOf, sumOfEffects } from "./effect.ts";
import { latestChangeNumber, standingsOf } from "./rows.ts";
import { BATCH_SIZE, Stage } from "./staging.ts";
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
  request: BulkRequest,
  prepare: () => Promise<BulkAction<Content>>,
): Promise<BulkOutcome> {
  const { db, teamId, dryRun } = request;
  const startedAt = await latestChangeNumber(kind, db.reader, teamId);
  const run = new BulkRun(kind, request, await prepare());
  if (dryRun || !run.isSound) {
    await run.plan();
    return run.outcome(null);
  }
  try {
    const beforeLock = { tables: run.stage.tables, fill: (transaction: Client) => run.plan(transaction) };
    const underLock = async (transaction: Client): Promise<ChangeSet | null> => {
      await run.catchUp(transaction, startedAt);
      return run.commit(transaction);
    };
    return run.outcome(await db.write(teamId, underLock, beforeLock));
  } catch (error) {
    if (error instanceof RollBack) return run.outcome(null);
    throw error;
  }
}

class BulkRun<Content extends Named> {
  readonly stage: Stage<Content>;
  readonly #kind: Kind<Content>;
  readonly #request: BulkRequest;
  readonly #action: BulkAction<Content>;
  readonly #batches: Batch<Content>[] = [];

  constructor(kind: Kind<Content>, request: BulkRequest, action: BulkAction<Content>) {
    this.stage = new Stage(request.db, kind);
    this.#kind = kind;
    this.#request = request;
    this.#action = action;
  }

  get isSound(): boolean {
    return this.#batches.every(({ faults }) => faults.length === 0) && this.#action.isSound?.() !== false;
  }

  /** Plans every batch, even after a fault, so that one report has them all. Given a transaction, it stages them too. */
  async plan(transaction?: Client): Promise<void> {
    for await (const planner of this.#action.planners) {
      this.#request.checkpoint();
      await this.#planBatch(this.#batches.length, planner, this.#request.db.reader, transaction);
      await nextTurn();
    }
    this.#check(transaction);
  }

  /** Plans and stages again whatever others have changed since `startedAt`. */
  async catchUp(transaction: Client, startedAt: number): Promise<void> {
    const rows = await standingsOf(this.#kind, transaction).findMany({
      where: { teamId: this.#request.teamId, changeNumber: { gt: startedAt } },
      select: { id: true, nameKey: true },
    });
    if (rows.length === 0) return;
    const changed = new Set(rows.flatMap((row) => [row.id, row.nameKey]));
    const outdated = [...this.#batches.entries()].filter(([, { reliesOn }]) =>
      reliesOn.some((key) => changed.has(key)),
    );
    await this.stage.remove(
      transaction,
      outdated.map(([index]) => index),
    );
    for (const [index, { planner }] of outdated)
      await this.#planBatch(index, planner, transaction, transaction);
    for (const planner of (await this.#action.latecomers?.(transaction, startedAt)) ?? [])
      await this.#planBatch(this.#batches.length, planner, transaction, transaction);
    this.#check(transaction);
  }

  async commit(transaction: Client): Promise<ChangeSet | null> {
    const effect = this.#effect();
    if (effect.changedCount === 0) return null;
    const changes = { ...this.#action.intent, effect, rows: this.stage.rows };
    return storeChangeSet({ ...this.#request, transaction }, this.#kind, changes);
  }

  outcome(changeSet: ChangeSet | null): BulkOutcome {
    const faults = this.#batches.flatMap((batch) => batch.faults);
    return {
      changeSet,
      effect: this.#effect(),
      basis: this.#basis(),
      skipped: this.#batches.flatMap((batch) => batch.skipped).slice(0, MAX_REPORTED),
      faults: faults.slice(0, MAX_REPORTED),
      faultCount: faults.length,
    };
  }

  async #planBatch(
    index: number,
    planner: Planner<Content>,
    client: Client,
    transaction?: Client,
  ): Promise<void> {
    const { steps, seen, watched = [], skipped = [], faults = [] } = await planner(client);
    this.#batches[index] = {
      planner,
      effect: effectOf(this.#kind, steps, skipped.length),
      reliesOn: [...new Set([...watched, ...seen.map(({ id }) => id)])],
      changeNumbers: seen.map(({ changeNumber }) => changeNumber),
      skipped,
      faults,
    };
    if (!transaction || !this.isSound) return;
    await this.#kind.derive?.(steps, { db: this.#request.db, client });
    await this.stage.add(transaction, index, steps);
  }

  #check(transaction?: Client): void {
    const { expectedBasis } = this.#request;
    if (expectedBasis != null && expectedBasis !== this.#basis())
      throw new Rejection(outdatedPreview(this.#kind.noun));
    if (transaction && !this.isSound) throw new RollBack();
  }

  #effect(): Effect {
    return sumOfEffects(this.#batches.map(({ effect }) => effect));
  }

  /** Each change gives a record a new and higher number, so these three figures tell any two states apart. */
  #basis(): string {
    const numbers = this.#batches.flatMap(({ changeNumbers }) => changeNumbers);
    const state = [
      numbers.length,
      numbers.reduce((a, b) => a + b, 0),
      numbers.reduce((a, b) => Math.max(a, b), 0),
    ];
    return digestOf([this.#request.teamId, this.#action.intent.action, this.#action.fingerprint(), state]);
  }
}

function outdatedPreview(noun: string): UserError {
  return {
    code: "VERSION_CONFLICT",
    field: ["expectedBasis"],
    message: `Nothing was saved, because the ${noun}s or the request have changed since the preview. Preview it again.`,
  };
}
