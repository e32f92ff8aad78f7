import type { Caller } from "../accounts/access.ts";
import { isId } from "../common/ids.ts";
import type { Database } from "../db/database.ts";
import { findVisible } from "../records/find.ts";
import { revisionId, selectRevisions } from "./rows.ts";
import type { Revision, RevisionKey } from "./types.ts";

export function findRevisions(
  db: Database,
  caller: Caller | null,
  keys: readonly RevisionKey[],
): Promise<(Revision | null)[]> {
  const distinct = new Map(keys.filter((key) => isId(key.scenarioId)).map((key) => [revisionId(key), key]));
  const select = (): Promise<Revision[]> => selectRevisions(db, db.reader, [...distinct.values()]);
  return findVisible(caller, keys.map(revisionId), select, revisionId);
}
