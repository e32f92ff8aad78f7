import { setImmediate as nextTurn } from "node:timers/promises";
import { ACCOUNTS_SCOPE, type Caller } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import { sql, type Database } from "../db/database.ts";
import { type Readable, s, selectRecords } from "./rows.ts";
import type { Named, Standing } from "./types.ts";

export type FollowedKind = Readable<Named>;

export const BATCH_SIZE = 50;

/** Catches what no commit announces: an expiry, or another process writing to the SQLite file. */
const RECHECK_MS = 5_000;

/** Batches for subscribers who are far behind would otherwise pile up between commits. */
const MAX_KEPT_BATCHES = 20;

/** The changes just past a cursor. */
export class Batch {
  readonly records: Standing[];
  readonly #callers = new Map<string | undefined, Promise<Caller | null>>();

  constructor(records: Standing[]) {
    this.records = records;
  }

  /** Whom a credential stood for after this was read. So nothing committed after a revocation gets through. */
  callerFor(identity: Identity, inTurn: () => Promise<void>): Promise<Caller | null> {
    const key = identity.credential?.secret;
    const caller = this.#callers.get(key) ?? inTurn().then(() => identity.refresh());
    this.#callers.set(key, caller);
    return caller;
  }
}

/** The time between two commits. All of a team's subscribers share what is read in it. */
class Moment {
  readonly batches = new Map<number, Promise<Batch>>();
  readonly sleepers = new Set<() => void>();
}

/** Reads a team's changes to one kind of record, once for all of its subscribers. */
export class Feed {
  /** Rises whenever someone's access may have ended. */
  accessChanges = 0;
  moment = new Moment();
  subscriberCount = 0;
  readonly close: () => void;
  readonly #db: Database;
  readonly #kind: FollowedKind;
  readonly #teamId: string;

  constructor(db: Database, kind: FollowedKind, teamId: string) {
    this.#kind = kind;
    this.#db = db;
    this.#teamId = teamId;
    const timer = setInterval(() => this.#moveOn(), RECHECK_MS).unref();
    const stopListening = db.onCommit((scope) => {
      const touchesAccess = scope === ACCOUNTS_SCOPE || scope === null;
      if (touchesAccess) this.accessChanges++;
      if (touchesAccess || scope === teamId) this.#moveOn();
    });
    this.close = () => {
      clearInterval(timer);
      stopListening();
    };
  }

  after(cursor: number): Promise<Batch> {
    const { batches } = this.moment;
    const batch = batches.get(cursor) ?? this.#read(cursor);
    if (batches.size === MAX_KEPT_BATCHES) batches.clear();
    batches.set(cursor, batch);
    return batch;
  }

  async #read(cursor: number): Promise<Batch> {
    // The save that woke us is answered first.
    await nextTurn();
    return new Batch(
      await selectRecords(
        this.#kind,
        this.#db.reader,
        sql`WHERE ${s.teamId} = ${this.#teamId} AND ${s.changeNumber} > ${cursor} ORDER BY ${s.changeNumber} LIMIT ${BATCH_SIZE}`,
      ),
    );
  }

  #moveOn(): void {
    const { sleepers } = this.moment;
    this.moment = new Moment();
    for (const wake of sleepers) wake();
  }
}
