import DataLoader from "dataloader";
import type { Identity } from "../accounts/identity.ts";
import type { Database } from "../db/database.ts";
import type { Schedule } from "../engine/index.ts";
import { haveChanged } from "../machines/changes.ts";
import { MACHINES } from "../machines/kind.ts";
import { selectRevisions, selectSchedules } from "../machines/rows.ts";
import type { Machine, MachineRevision, Pin } from "../machines/types.ts";
import { findRecords } from "../records/find.ts";
import type { VersionKey } from "../records/types.ts";
import { findRevisions } from "../scenarios/find.ts";
import { SCENARIOS } from "../scenarios/kind.ts";
import type { Revision, RevisionKey, Scenario } from "../scenarios/types.ts";

export interface Loaders {
  loadScenario: (id: string) => Promise<Scenario | null>;
  loadRevision: (key: RevisionKey) => Promise<Revision | null>;
  loadMachine: (id: string) => Promise<Machine | null>;
  /** These three check no access, so their keys must come from a record that the caller may see. */
  loadMachineRevision: (key: VersionKey) => Promise<MachineRevision>;
  loadSchedule: (key: VersionKey) => Promise<Schedule>;
  hasChanged: (pin: Pin) => Promise<boolean>;
}

export function createLoaders(db: Database, identity: Identity): Loaders {
  return {
    loadScenario: batched((ids) => findRecords(SCENARIOS, db, identity.caller, ids)),
    loadRevision: batched((keys) => findRevisions(db, identity.caller, keys)),
    loadMachine: batched((ids) => findRecords(MACHINES, db, identity.caller, ids)),
    loadMachineRevision: batched((keys) => selectRevisions(db, db.reader, keys)),
    loadSchedule: batched((keys) => selectSchedules(db, keys)),
    hasChanged: batched((pins) => haveChanged(db, pins)),
  };
}

/** Batches, but does not cache: a cache would go stale between mutations, and grow under a subscription. */
function batched<Key, Value>(find: (keys: readonly Key[]) => Promise<Value[]>): (key: Key) => Promise<Value> {
  let loader: DataLoader<Key, Value> | undefined;
  return (key) => (loader ??= new DataLoader(find, { cache: false })).load(key);
}

/** For what another stored row points to, which is never deleted. */
export function present<T>(value: T | null): T {
  if (value === null) throw new Error("A stored reference leads nowhere.");
  return value;
}
