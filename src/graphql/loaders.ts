import DataLoader from "dataloader";
import type { Identity } from "../accounts/identity.ts";
import type { Database } from "../db/database.ts";
import { haveChanged } from "../machines/changes.ts";
import { MACHINES } from "../machines/kind.ts";
import type { MachineContent, Pin } from "../machines/types.ts";
import type { Position } from "../orders/position.ts";
import { findRecords, findRevisions } from "../records/find.ts";
import type { Kind, Named, Standing, Stored, Versioned, VersionKey } from "../records/types.ts";
import type { Sales } from "../sales/types.ts";
import { SCENARIOS } from "../scenarios/kind.ts";
import { positionsOf } from "../scenarios/orders/stock.ts";
import { salesOf } from "../scenarios/sales.ts";
import type { Decided } from "../scenarios/types.ts";

/** Each gives null for what does not exist, or what the caller may not see. */
export interface RecordLoaders<Content> {
  record: (id: string) => Promise<Stored<Content> | null>;
  revision: (key: VersionKey) => Promise<Versioned<Content> | null>;
}

export interface Loaders {
  scenarios: RecordLoaders<Decided>;
  machines: RecordLoaders<MachineContent>;
  /** It checks no access, so its pin must come from a machine that the caller may see. */
  hasChanged: (pin: Pin) => Promise<boolean>;
  /** Nor does this, so its scenario must be one that the caller may see. */
  salesOf: (scenario: Standing) => Promise<Sales | null>;
  positionOf: (scenario: Standing) => Promise<Position | null>;
}

export function createLoaders(db: Database, identity: Identity): Loaders {
  const loadersOf = <Content extends Named>(kind: Kind<Content>): RecordLoaders<Content> => ({
    record: batched((ids) => findRecords(kind, db, identity.caller, ids)),
    revision: batched((keys) => findRevisions(kind, db, identity.caller, keys)),
  });
  return {
    scenarios: loadersOf(SCENARIOS),
    machines: loadersOf(MACHINES),
    hasChanged: batched((pins) => haveChanged(db, pins)),
    salesOf: batched((scenarios) => salesOf({ db, client: db.reader }, scenarios)),
    positionOf: batched((scenarios) => positionsOf({ db, client: db.reader }, scenarios)),
  };
}

/** Batches, but does not cache: a cache would go stale between mutations, and grow under a subscription. */
function batched<Key, Value>(find: (keys: readonly Key[]) => Promise<Value[]>): (key: Key) => Promise<Value> {
  let loader: DataLoader<Key, Value> | undefined;
  return (key) => (loader ??= new DataLoader(find, { cache: false })).load(key);
}
