import DataLoader from "dataloader";
import type { Caller } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import type { ThrottledAttempt } from "../accounts/password-throttle.ts";
import type { Database } from "../db/database.ts";
import { findRevisions, findScenarios } from "../scenarios/find.ts";
import type { Revision, RevisionKey, Scenario } from "../scenarios/types.ts";

/** What the transport supplies for one operation. */
export interface RequestScope {
  db: Database;
  identity: Identity;
  anonymousCalculations: boolean;
  throttled: ThrottledAttempt;
  /** Sets the session cookie, or clears it given null. Absent over WebSocket, which cannot. */
  setSessionCookie?: (secret: string | null) => void;
}

export interface Context extends RequestScope {
  caller: () => Caller | null;
  scenarios: DataLoader<string, Scenario | null>;
  revisions: DataLoader<RevisionKey, Revision | null>;
}

// The loaders batch but do not cache: a cache would go stale between mutations, and grow under a subscription.
const BATCH_ONLY = { cache: false };

export function createContext(scope: RequestScope): Context {
  const { db, identity } = scope;
  return {
    ...scope,
    caller: () => identity.caller,
    scenarios: new DataLoader((ids) => findScenarios(db, identity.caller, ids), BATCH_ONLY),
    revisions: new DataLoader((keys) => findRevisions(db, identity.caller, keys), BATCH_ONLY),
  };
}
