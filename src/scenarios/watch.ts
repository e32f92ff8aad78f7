import { authorize, visibleTeam } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import { Refusal } from "../common/errors.ts";
import type { Database } from "../db/database.ts";
import { outageOf } from "../db/outage.ts";
import { latestChangeNumber } from "../records/standing.ts";
import { BATCH_SIZE, Feed } from "./feed.ts";
import { SCENARIOS } from "./kind.ts";
import type { Scenario } from "./types.ts";

export interface Subscriber {
  identity: Identity;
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

  /** A team's scenarios as they change, from now until `ended`. */
  async watch(subscriber: Subscriber): Promise<AsyncIterable<Scenario>> {
    authorize(subscriber.identity.caller, "read", subscriber.teamId);
    return this.#follow(subscriber, await latestChangeNumber(SCENARIOS, this.#db.reader, subscriber.teamId));
  }

  async *#follow(subscriber: Subscriber, cursor: number): AsyncGenerator<Scenario> {
    const { teamId } = subscriber;
    const feed = this.#feeds.get(teamId) ?? new Feed(this.#db, teamId);
    this.#feeds.set(teamId, feed);
    feed.subscriberCount++;
    try {
      yield* changesPast(cursor, feed, subscriber);
    } finally {
      if (--feed.subscriberCount === 0) {
        this.#feeds.delete(teamId);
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
): AsyncGenerator<Scenario> {
  let wake = (): void => undefined;
  ended.addEventListener("abort", () => wake());
  const hasEnded = (): boolean => ended.aborted;

  while (!hasEnded()) {
    const { moment, accessChanges } = feed;
    let scenarios: Scenario[] = [];
    try {
      const batch = await feed.after(cursor);
      identity.caller = await batch.callerFor(identity, inTurn);
      if (!visibleTeam(identity.caller, teamId))
        throw new Refusal("FORBIDDEN", "You are no longer in this team, so the subscription has ended.");
      scenarios = batch.scenarios;
    } catch (error) {
      if (!outageOf(error)) throw error;
    }
    for (const scenario of scenarios) {
      // Access may have ended, so what is left must pass the check again.
      if (hasEnded() || feed.accessChanges !== accessChanges) break;
      cursor = scenario.changeNumber;
      yield scenario;
    }
    if (feed.moment === moment && scenarios.length < BATCH_SIZE && !hasEnded())
      await new Promise<void>((resolve) => moment.sleepers.add((wake = resolve)));
  }
}
