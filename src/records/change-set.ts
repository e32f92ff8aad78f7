// Every change to a record, from one edit to a whole import, is stored through `storeChangeSet`.
import type { Actor } from "../accounts/access.ts";
import { newId } from "../common/ids.ts";
import { insertRows } from "../db/bulk.ts";
import { aliasOf, type ColumnTypes, tableNamed } from "../db/columns.ts";
import { sql, type Cell, type Database, type Sql } from "../db/database.ts";
import type { Effect } from "./effect.ts";
import { s } from "./rows.ts";
import type { Kind, KindName, Named, Step, TeamWrite, WriteContext, Writer } from "./types.ts";
import { approvalWriter, archiveWriter, entryWriter, factWriters } from "./writers.ts";

export type ChangeAction =
  "SAVE" | "IMPORT" | "EDIT" | "APPROVE" | "WITHDRAW" | "ARCHIVE" | "UNARCHIVE" | "UNDO";

/** What an actor sets out to do. */
export interface Intent {
  action: ChangeAction;
  /** What it takes to do it, and so to undo it. */
  permission: "save" | "approve";
  message: string | null;
  undoesId: string | null;
}

export interface ChangeSet extends Intent {
  id: string;
  teamId: string;
  kind: KindName;
  author: Actor;
  createdAt: Date;
  recordCount: number;
  /** Null for a save that release 1.0.0 made. */
  effect: Effect | null;
  wasUndone: boolean;
}

export function intent(action: Exclude<ChangeAction, "UNDO">, message: string | null = null): Intent {
  return {
    action,
    permission: action === "APPROVE" || action === "WITHDRAW" ? "approve" : "save",
    message,
    undoesId: null,
  };
}

const CHANGE_SET_COLUMNS = {
  id: "text",
  kind: "text",
  action: "text",
  permission: "text",
  message: "text",
  undoesId: "text",
  recordCount: "integer",
  effect: "text",
} satisfies ColumnTypes<"ChangeSet">;

const c = aliasOf<"ChangeSet">("c");

/** By name, in the order in which they run. */
export function writersOf<Content extends Named>(kind: Kind<Content>): [string, Writer<Content>][] {
  return Object.entries({
    ...kind.writers,
    approvals: approvalWriter(kind),
    archivals: archiveWriter<Content>(kind.table),
    ...factWriters<Content>(kind.table),
    entries: entryWriter<Content>(),
  });
}

/** A SELECT for each writer that has rows, by its name. `offset` steps come before these in their change set. */
export function rowsFor<Content extends Named>(
  db: Database,
  kind: Kind<Content>,
  steps: Step<Content>[],
  offset = 0,
): Map<string, Sql> {
  const selects = new Map<string, Sql>();
  for (const [name, { columns, rowFor }] of writersOf(kind)) {
    const rows: Record<string, Cell>[] = [];
    for (const [index, step] of steps.entries()) {
      for (const row of [rowFor(step) ?? []].flat())
        rows.push(Object.assign(row, { place: offset + index + 1 }));
    }
    if (rows.length > 0) selects.set(name, db.selectValues({ ...columns, place: "integer" }, rows));
  }
  return selects;
}

/** One statement for the change set, and one for each writer. They find their own numbers, which saves two round trips. */
export async function storeChangeSet<Content extends Named>(
  { db, transaction, teamId, actor }: TeamWrite,
  kind: Kind<Content>,
  { rows, effect, ...purpose }: Intent & { rows: Map<string, Sql>; effect: Effect },
): Promise<ChangeSet> {
  const createdAt = new Date();
  const row = { ...purpose, id: newId(), kind: kind.table, recordCount: effect.changedCount, effect };
  const context: WriteContext = {
    changeSetId: row.id,
    teamId: sql`${teamId}`,
    authorId: sql`${actor.id}`,
    now: sql`(${db.selectValues({ now: "timestamp" }, [{ now: createdAt }])})`,
    changeNumber: sql`given."place" + (
      SELECT COALESCE(MAX(${s.changeNumber}), 0) FROM ${tableNamed(kind.table)} s WHERE ${s.teamId} = ${teamId})`,
  };
  await transaction.$executeRaw(
    insertRows("ChangeSet", CHANGE_SET_COLUMNS, db.selectValues(CHANGE_SET_COLUMNS, [row]), {
      teamId: context.teamId,
      authorId: context.authorId,
      createdAt: context.now,
      number: sql`(SELECT COALESCE(MAX(${c.number}), 0) + 1 FROM "ChangeSet" c WHERE ${c.teamId} = ${teamId})`,
    }),
  );
  for (const [name, { statement }] of writersOf(kind)) {
    const own = rows.get(name);
    if (own) await transaction.$executeRaw(statement(own, context));
  }
  return { ...row, teamId, author: { id: actor.id, name: actor.name }, createdAt, wasUndone: false };
}
