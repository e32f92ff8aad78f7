import { authorize, visibleTeam } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import { Refusal } from "../common/errors.ts";
import type { Database } from "../db/database.ts";
import { outageOf } from "../db/outage.ts";
import { latestChangeNumber } from "./rows.ts";
import { BATCH_SIZE, Feed, type FollowedKind } from "./feed.ts";
import type { Standing } from "./types.ts";

export interface Subscriber {
  identity: Identity;
  kind: FollowedKind;
  teamId: string;
  ended: AbortSignal;
  /** Waits until the server has time for this team's subscribers. */
  inTurn: () => Promise<void>;
}

/** The subscriptions of one server. */
export class Watches {
  readonly #db: Database;
  readonly #feeds = new Map<string, Feed>();

  constructor(db: Database) {
    this.#db = db;
  }

  get subscriberCount(): number {
    return [...this.#feeds.values()].reduce((count, feed) => count + feed.subscriberCount, 0);
  }

  /** A team's records as they change, from now until `ended`. */
  async watch(subscriber: Subscriber): Promise<AsyncIterable<Standing>> {
    authorize(subscriber.identity.caller, "read", subscriber.teamId);
    return this.#follow(
      subscriber,
      await latestChangeNumber(subscriber.kind, this.#db.reader, subscriber.teamId),
    );
  }

  async *#follow(subscriber: Subscriber, cursor: number): AsyncGenerator<Standing> {
    const { kind, teamId } = subscriber;
    const key = `${kind.table} ${teamId}`;
    const feed = this.#feeds.get(key) ?? new Feed(this.#db, kind, teamId);
    this.#feeds.set(key, feed);
    feed.subscriberCount++;
    try {
      yield* changesPast(cursor, feed, subscriber);
    } finally {
      if (--feed.subscriberCount === 0) {
        this.#feeds.delete(key);
        feed.close();
      }
    }
  }
}

/**
 * A subscriber holds a cursor, not a queue: a commit only wakes it, and it then takes what lies past its cursor. So it
 * sees committed data only, misses nothing across an outage, and holds one batch however far behind it is.
 */
async function* changesPast(
  cursor: number,
  feed: Feed,
  { identity, teamId, ended, inTurn }: Subscriber,
): AsyncGenerator<Standing> {
  let wake = (): void => undefined;
  ended.addEventListener("abort", () => wake());
  const hasEnded = (): boolean => ended.aborted;

  while (!hasEnded()) {
    const { moment, accessChanges } = feed;
    let records: Standing[] = [];
    try {
      const batch = await feed.after(cursor);
      identity.caller = await batch.callerFor(identity, inTurn);
      if (!visibleTeam(identity.caller, teamId))
        throw new Refusal("FORBIDDEN", "You are no longer in this team, so the subscription has ended.");
      records = batch.records;
    } catch (error) {
      if (!outageOf(error)) throw error;
    }
    for (const record of records) {
      // Access may have ended, so what is left must pass the check again.
      if (hasEnded() || feed.accessChanges !== accessChanges) break;
      cursor = record.changeNumber;
      yield record;
    }
    if (feed.moment === moment && records.length < BATCH_SIZE && !hasEnded())
      await new Promise<void>((resolve) => moment.sleepers.add((wake = resolve)));
  }
}
