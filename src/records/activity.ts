// Reading change sets back.
import { authorize, requireCaller, type Caller } from "../accounts/access.ts";
import { isId } from "../common/ids.ts";
import { join, sql, type Client, type Database, type Sql } from "../db/database.ts";
import type { ChangeEntry, ChangeSet as ChangeSetRow } from "../db/generated/sqlite/client.ts";
import type { ChangeAction, ChangeSet } from "./change-set.ts";
import type { Effect } from "./effect.ts";
import {
  checkPageSize,
  decodeCursor,
  encodeCursor,
  isCounter,
  isKey,
  type PageRequest,
  type Slice,
  sliceOf,
} from "./paging.ts";

export interface ActivityFilter {
  authorId?: string | null;
  from?: Date | null;
  before?: Date | null;
  actions?: ChangeAction[] | null;
  /** Each of these must be among its records. */
  recordIds: (string | null | undefined)[];
}

type Numbered = ChangeSet & { number: number };

export type Entry = ChangeEntry & { kind: string };

async function selectChangeSets(client: Client, clauses: Sql): Promise<Numbered[]> {
  const rows = await client.$queryRaw<(ChangeSetRow & { authorName: string; undoId: string | null })[]>(sql`
    SELECT c.*, a."name" AS "authorName", (SELECT MIN(u."id") FROM "ChangeSet" u WHERE u."undoesId" = c."id") AS "undoId"
    FROM "ChangeSet" c LEFT JOIN "Actor" a ON a."id" = c."authorId" ${clauses}`);
  return rows.map(({ authorId, authorName, undoId, ...row }) => ({
    ...row,
    action: row.action as ChangeAction,
    permission: row.permission as ChangeSet["permission"],
    author: { id: authorId, name: authorName },
    effect: row.effect === null ? null : (JSON.parse(row.effect) as Effect),
    wasUndone: undoId !== null,
  }));
}

/** Callers check access, by its team. */
export async function findChangeSet(
  db: Database,
  caller: Caller | null,
  id: string,
): Promise<ChangeSet | undefined> {
  requireCaller(caller);
  return isId(id) ? (await selectChangeSets(db.reader, sql`WHERE c."id" = ${id}`))[0] : undefined;
}

/** A page of the team's change sets, newest first. */
export async function listActivity(
  db: Database,
  caller: Caller | null,
  teamId: string,
  request: PageRequest,
  { authorId, from, before, actions, recordIds }: ActivityFilter,
): Promise<Slice<Numbered>> {
  authorize(caller, "read", teamId);
  checkPageSize(request.first);
  const instant = (at: Date): Sql => sql`(${db.selectValues({ at: "timestamp" }, [{ at }])})`;
  // Text that is no id matches nothing, and might not be fit to send.
  const asId = (text: string): string => (isId(text) ? text : "");

  const conditions = [sql`c."teamId" = ${teamId}`];
  if (request.after != null)
    conditions.push(sql`c."number" < ${decodeCursor("ACTIVITY", request.after, [isCounter])[0]}`);
  if (authorId) conditions.push(sql`c."authorId" = ${asId(authorId)}`);
  if (from) conditions.push(sql`c."createdAt" >= ${instant(from)}`);
  if (before) conditions.push(sql`c."createdAt" < ${instant(before)}`);
  if (actions?.length) conditions.push(sql`c."action" IN (${join([...new Set(actions)])})`);
  for (const id of recordIds)
    if (id)
      conditions.push(
        sql`c."id" IN (SELECT "changeSetId" FROM "ChangeEntry" WHERE "recordId" = ${asId(id)})`,
      );

  const found = await selectChangeSets(
    db.reader,
    sql`WHERE ${join(conditions, " AND ")} ORDER BY c."number" DESC LIMIT ${request.first + 1}`,
  );
  return sliceOf(found, request, ({ number }) => encodeCursor("ACTIVITY", [number]));
}

/** Those of a change set whose records' ids come after `afterId`, in that order. */
export function selectEntries(
  client: Client,
  changeSetId: string,
  afterId: unknown,
  count: number,
): Promise<ChangeEntry[]> {
  return client.$queryRaw<ChangeEntry[]>`
    SELECT * FROM "ChangeEntry" WHERE "changeSetId" = ${changeSetId} AND "recordId" > ${afterId}
    ORDER BY "recordId" LIMIT ${count}`;
}

export async function listEntries(
  db: Database,
  { id, kind }: ChangeSet,
  request: PageRequest,
): Promise<Slice<Entry>> {
  checkPageSize(request.first);
  const [afterId] = request.after == null ? [""] : decodeCursor("ENTRIES", request.after, [isKey]);
  const found = await selectEntries(db.reader, id, afterId, request.first + 1);
  return sliceOf(
    found.map((entry) => ({ ...entry, kind })),
    request,
    ({ recordId }) => encodeCursor("ENTRIES", [recordId]),
  );
}
