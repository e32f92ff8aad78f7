// Look-ups by key: one query for any number of keys, with null for what the caller may not see.
import { requireCaller, visibleTeam, type Caller } from "../accounts/access.ts";
import { isId } from "../common/ids.ts";
import { sql, type Database, type Sql } from "../db/database.ts";
import type { Kind, Named, Stored } from "./types.ts";

/** Text that is no id matches nothing, and might not be fit to send. */
export function selectIds(db: Database, ids: readonly string[]): Sql {
  return db.selectValues(
    { id: "text" },
    [...new Set(ids)].filter(isId).map((id) => ({ id })),
  );
}

export function findRecords<Content extends Named>(
  kind: Kind<Content>,
  db: Database,
  caller: Caller | null,
  ids: readonly string[],
): Promise<(Stored<Content> | null)[]> {
  const select = (): Promise<Stored<Content>[]> =>
    kind.select(db.reader, sql`WHERE s."id" IN (${selectIds(db, ids)})`);
  return findVisible(caller, ids, select, ({ id }) => id);
}

/** For each key, the row that `select` finds. */
export async function findVisible<Row extends { teamId: string }>(
  caller: Caller | null,
  keys: readonly string[],
  select: () => Promise<Row[]>,
  keyOf: (row: Row) => string,
): Promise<(Row | null)[]> {
  requireCaller(caller);
  const visible = (await select()).filter((row) => visibleTeam(caller, row.teamId));
  const found = new Map(visible.map((row) => [keyOf(row), row]));
  return keys.map((key) => found.get(key) ?? null);
}
