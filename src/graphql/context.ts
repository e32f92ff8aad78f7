import DataLoader from "dataloader";
import type { Caller } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import type { ThrottledAttempt } from "../accounts/password-throttle.ts";
import type { SerialQueue } from "../common/serial-queue.ts";
import type { Database } from "../db/database.ts";
import { findRevisions, findScenarios } from "../scenarios/find.ts";
import type { Revision, RevisionKey, Scenario } from "../scenarios/types.ts";

/** What the resolvers of one operation share. */
export interface Context {
  db: Database;
  identity: Identity;
  caller: () => Caller | null;
  anonymousCalculations: boolean;
  throttled: ThrottledAttempt;
  loadScenario: (id: string) => Promise<Scenario | null>;
  loadRevision: (key: RevisionKey) => Promise<Revision | null>;
  /** Throws if what comes next should not begin: anything past the deadline, and a read once the client has gone. */
  checkpoint: (next: "read" | "write") => void;
  /** For the fields that may read all of a team's scenarios. */
  scans: SerialQueue;
  /** The code of the first user error, for the log. */
  rejectedAs?: string;
  /** The change that a subscription is being run for. */
  event?: Scenario;
  /** Sets the session cookie, or clears it given null. Absent over WebSocket, which cannot. */
  setSessionCookie: ((secret: string | null) => void) | undefined;
}

export function createLoaders(
  db: Database,
  identity: Identity,
): Pick<Context, "loadScenario" | "loadRevision"> {
  return {
    loadScenario: batched((ids) => findScenarios(db, identity.caller, ids)),
    loadRevision: batched((keys) => findRevisions(db, identity.caller, keys)),
  };
}

/** Batches, but does not cache: a cache would go stale between mutations, and grow under a subscription. */
function batched<Key, Value>(find: (keys: readonly Key[]) => Promise<Value[]>): (key: Key) => Promise<Value> {
  let loader: DataLoader<Key, Value> | undefined;
  return (key) => (loader ??= new DataLoader(find, { cache: false })).load(key);
}
