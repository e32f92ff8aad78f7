// Reading change sets back.
import { authorize, requireCaller, type Caller } from "../accounts/access.ts";
import { isId } from "../common/ids.ts";
import type { Client, Database } from "../db/database.ts";
import type { ChangeEntry, Prisma } from "../db/generated/sqlite/client.ts";
import type { ChangeAction, ChangeSet } from "./change-set.ts";
import type { Effect } from "./effect.ts";
import { encodeCursor, isCounter, isKey, type PageRequest, type Slice, sliceOf, startOf } from "./paging.ts";
import type { KindName } from "./types.ts";

export interface ActivityFilter {
  authorId?: string | null;
  from?: Date | null;
  before?: Date | null;
  actions?: ChangeAction[] | null;
  /** Each of these must be among its records. */
  recordIds: (string | null | undefined)[];
}

type Numbered = ChangeSet & { number: number };

export type Entry = ChangeEntry & { kind: KindName };

async function selectChangeSets(
  client: Client,
  where: Prisma.ChangeSetWhereInput,
  take: number,
): Promise<Numbered[]> {
  const rows = await client.changeSet.findMany({
    where,
    take,
    orderBy: { number: "desc" },
    include: { author: { select: { id: true, name: true } } },
  });
  const undos = await client.changeSet.findMany({
    where: { undoesId: { in: rows.map(({ id }) => id) } },
    select: { undoesId: true },
  });
  const undone = new Set(undos.map(({ undoesId }) => undoesId));
  return rows.map((row) => ({
    ...(row as typeof row & Pick<ChangeSet, "kind" | "action" | "permission">),
    effect: row.effect === null ? null : (JSON.parse(row.effect) as Effect),
    wasUndone: undone.has(row.id),
  }));
}

/** Callers check access, by its team. */
export async function findChangeSet(
  db: Database,
  caller: Caller | null,
  id: string,
): Promise<ChangeSet | undefined> {
  requireCaller(caller);
  return isId(id) ? (await selectChangeSets(db.reader, { id }, 1))[0] : undefined;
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
  const last = startOf("ACTIVITY", request, isCounter);
  // Text that is no id matches nothing, and might not be fit to send.
  const asId = (text: string): string => (isId(text) ? text : "");
  const where: Prisma.ChangeSetWhereInput = {
    teamId,
    number: { lt: last },
    authorId: authorId ? asId(authorId) : undefined,
    createdAt: { gte: from ?? undefined, lt: before ?? undefined },
    action: actions?.length ? { in: [...new Set(actions)] } : undefined,
    AND: recordIds.flatMap((id) => (id ? { entries: { some: { recordId: asId(id) } } } : [])),
  };
  const found = await selectChangeSets(db.reader, where, request.first + 1);
  return sliceOf(found, request, ({ number }) => encodeCursor("ACTIVITY", [number]));
}

/** Those of a change set whose records' ids come after `afterId`, in that order. */
export function selectEntries(
  client: Client,
  changeSetId: string,
  afterId: string,
  count: number,
): Promise<ChangeEntry[]> {
  return client.changeEntry.findMany({
    where: { changeSetId, recordId: { gt: afterId } },
    orderBy: { recordId: "asc" },
    take: count,
  });
}

export async function listEntries(
  db: Database,
  { id, kind }: ChangeSet,
  request: PageRequest,
): Promise<Slice<Entry>> {
  const afterId = startOf("ENTRIES", request, isKey) ?? "";
  const found = await selectEntries(db.reader, id, afterId, request.first + 1);
  const entries = found.map((entry) => ({ ...entry, kind }));
  return sliceOf(entries, request, ({ recordId }) => encodeCursor("ENTRIES", [recordId]));
}
