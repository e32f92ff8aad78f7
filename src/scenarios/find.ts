// Look-ups by key: one query for any number of keys, with null for what the caller may not see.
import { requireCaller, visibleTeam, type Caller } from "../accounts/access.ts";
import { isId } from "../common/ids.ts";
import { sql, type Database } from "../db/database.ts";
import { idList } from "./filter.ts";
import { revisionId, selectRevisions, selectScenarios } from "./rows.ts";
import type { Revision, RevisionKey, Scenario } from "./types.ts";

export async function findScenarios(
  db: Database,
  caller: Caller | null,
  ids: readonly string[],
): Promise<(Scenario | null)[]> {
  requireCaller(caller);
  const found = visibleBy(
    caller,
    await selectScenarios(db.reader, sql`WHERE s."id" IN (${idList(db, [...new Set(ids)])})`),
    ({ id }) => id,
  );
  return ids.map((id) => found.get(id) ?? null);
}

export async function findRevisions(
  db: Database,
  caller: Caller | null,
  keys: readonly RevisionKey[],
): Promise<(Revision | null)[]> {
  requireCaller(caller);
  const distinct = new Map(keys.filter((key) => isId(key.scenarioId)).map((key) => [revisionId(key), key]));
  const found = visibleBy(caller, await selectRevisions(db, db.reader, [...distinct.values()]), revisionId);
  return keys.map((key) => found.get(revisionId(key)) ?? null);
}

function visibleBy<Row extends { teamId: string }>(
  caller: Caller | null,
  rows: Row[],
  keyOf: (row: Row) => string,
): Map<string, Row> {
  return new Map(rows.filter((row) => visibleTeam(caller, row.teamId)).map((row) => [keyOf(row), row]));
}
