// Look-ups by key: one query for any number of keys, with null for what the caller may not see.
import { requireCaller, visibleTeam, type Caller } from "../accounts/access.ts";
import { sql, type Database } from "../db/database.ts";
import { s, selectIds, selectRecords, selectRevisions } from "./rows.ts";
import type { Kind, Named, Stored, Versioned, VersionKey } from "./types.ts";

export async function findRecords<Content extends Named>(
  kind: Kind<Content>,
  db: Database,
  caller: Caller | null,
  ids: readonly string[],
): Promise<(Stored<Content> | null)[]> {
  requireCaller(caller);
  const records = await selectRecords(kind, db.reader, sql`WHERE ${s.id} IN (${selectIds(db, ids)})`);
  const found = new Map(records.map((record) => [record.id, record]));
  return ids.map((id) => ifVisible(caller, found.get(id)));
}

export async function findRevisions<Content extends Named>(
  kind: Kind<Content>,
  db: Database,
  caller: Caller | null,
  keys: readonly VersionKey[],
): Promise<(Versioned<Content> | null)[]> {
  requireCaller(caller);
  return (await selectRevisions(kind, { db, client: db.reader }, keys)).map((found) =>
    ifVisible(caller, found),
  );
}

function ifVisible<Found extends { teamId: string }>(
  caller: Caller | null,
  found: Found | undefined,
): Found | null {
  return found && visibleTeam(caller, found.teamId) ? found : null;
}
