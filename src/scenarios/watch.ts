import { setImmediate as nextTurn } from "node:timers/promises";
import { ACCOUNTS_SCOPE, authorize, visibleTeam } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import { Refusal } from "../common/errors.ts";
import { sql, type Database } from "../db/database.ts";
import { outageOf } from "../db/outage.ts";
import { latestChangeNumber } from "./append.ts";
import { selectScenarios } from "./rows.ts";
import type { Scenario } from "./types.ts";

const BATCH_SIZE = 100;
/** Catches what no commit announces: an expiry, or another process writing to the SQLite file. */
const RECHECK_MS = 5_000;
const RETRY_MS = 500;

/** A team's scenarios as they change, from now until `ended`. */
export async function watchScenarios(
  db: Database,
  identity: Identity,
  teamId: string,
  ended: AbortSignal,
): Promise<AsyncIterableIterator<Scenario>> {
  authorize(identity.caller, "read", teamId);
  const watch = new ScenarioWatch(db, identity, teamId, await latestChangeNumber(db.reader, teamId));
  if (ended.aborted) void watch.return();
  else ended.addEventListener("abort", () => void watch.return());
  return watch;
}

/**
 * Holds a cursor, not a queue: a commit only wakes the watch, which then reads what lies past its cursor.
 * So it sees committed data only, misses nothing across an outage, and holds one batch however far behind.
 */
class ScenarioWatch implements AsyncIterableIterator<Scenario> {
  readonly #db: Database;
  readonly #identity: Identity;
  readonly #teamId: string;
  #cursor: number;
  #batch: Scenario[] = [];
  #mayHaveNews = true;
  #closed = false;
  #wake: (() => void) | undefined;
  #stopListening: (() => void) | undefined;

  constructor(db: Database, identity: Identity, teamId: string, cursor: number) {
    this.#db = db;
    this.#identity = identity;
    this.#teamId = teamId;
    this.#cursor = cursor;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Scenario>> {
    while (!this.#closed) {
      this.#stopListening ??= this.#db.onCommit((scope) => this.#heard(scope));
      const scenario = this.#batch.shift();
      if (scenario) {
        this.#cursor = scenario.changeNumber;
        return { done: false, value: scenario };
      }
      await (this.#mayHaveNews ? this.#read() : this.#sleep(RECHECK_MS));
    }
    return { done: true, value: undefined };
  }

  return(): Promise<IteratorResult<Scenario>> {
    this.#closed = true;
    this.#stopListening?.();
    this.#wake?.();
    return Promise.resolve({ done: true, value: undefined });
  }

  #heard(scope: string | null): void {
    if (scope !== this.#teamId && scope !== ACCOUNTS_SCOPE && scope !== null) return;
    // Access may have ended, so what is waiting must pass the check again.
    if (scope !== this.#teamId) this.#batch = [];
    this.#mayHaveNews = true;
    this.#wake?.();
  }

  async #read(): Promise<void> {
    // SQLite answers without yielding, so a long catch-up would otherwise hold up every other request.
    await nextTurn();
    this.#mayHaveNews = false;
    try {
      const batch = await selectScenarios(
        this.#db.reader,
        sql`WHERE s."teamId" = ${this.#teamId} AND s."changeNumber" > ${this.#cursor}
          ORDER BY s."changeNumber" LIMIT ${BATCH_SIZE}`,
      );
      // Checked after the read, so that nothing committed after a revocation gets through.
      if (!visibleTeam(await this.#identity.refresh(), this.#teamId)) {
        throw new Refusal("FORBIDDEN", "You are no longer in this team, so the subscription has ended.");
      }
      this.#batch = batch;
      this.#mayHaveNews ||= batch.length === BATCH_SIZE;
    } catch (error) {
      if (outageOf(error)) return this.#sleep(RETRY_MS);
      await this.return();
      throw error;
    }
  }

  async #sleep(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      timer = setTimeout(resolve, milliseconds).unref();
    });
    clearTimeout(timer);
    this.#mayHaveNews = true;
  }
}
