// The statements that are the same for every kind.
import { insertRows } from "../db/bulk.ts";
import { raw, sql, type Cell, type ColumnType, type Sql } from "../db/database.ts";
import { type Kind, type Named, type Save, UNMADE, type WriteContext, type Writer } from "./types.ts";

const ENTRY_COLUMNS = {
  recordId: "text",
  step: "text",
  version: "integer",
  originBefore: "integer",
  origin: "integer",
  approvedBefore: "integer",
  approvedByBefore: "text",
  approvedAtBefore: "timestamp",
  approved: "integer",
} as const;

/** Each step, with what an undo needs to take it back. */
export function entryWriter<Content>(): Writer<Content> {
  return {
    columns: ENTRY_COLUMNS,
    rowFor(step) {
      const approving = step.type === "APPROVAL" ? step : null;
      const { id, version } = step.type === "SAVE" ? step : step.before;
      return {
        recordId: id,
        step: step.type,
        version,
        originBefore: step.before?.origin ?? UNMADE,
        origin: step.origin,
        approvedBefore: approving?.before.approvedVersion ?? null,
        approvedByBefore: approving?.before.approvedBy?.id ?? null,
        approvedAtBefore: approving?.before.approvedAt ?? null,
        approved: approving?.approval?.version ?? null,
      };
    },
    statement: (rows, { changeSetId }) =>
      insertRows("ChangeEntry", ENTRY_COLUMNS, rows, { changeSetId: sql`${changeSetId}` }),
  };
}

/** Copies `columns` into the standings that the rows name by `id`, and marks those as changed. */
export function updateStandings(
  table: string,
  columns: string[],
  rows: Sql,
  { now, changeNumber }: WriteContext,
): Sql {
  const assignments = columns.map((name) => `"${name}" = given."${name}"`);
  return sql`UPDATE ${raw(`"${table}"`)} SET ${raw(assignments.join(", "))}, "changeNumber" = ${changeNumber}, "updatedAt" = ${now}
    FROM (${rows}) given WHERE ${raw(`"${table}"`)}."id" = given."id"`;
}

const APPROVAL_COLUMNS = {
  approvedVersion: "integer",
  approvedById: "text",
  approvedAt: "timestamp",
  approvedKey: "text",
} as const;

export function approvalWriter<Content extends Named>({
  table,
  contentKeyOf,
}: Kind<Content>): Writer<Content> {
  return {
    columns: { id: "text", ...APPROVAL_COLUMNS },
    rowFor(step) {
      if (step.type !== "APPROVAL") return null;
      const { version = null, byId = null, at = null } = step.approval ?? {};
      const [, plan] = step.plans;
      const approvedKey = plan && contentKeyOf(plan);
      return {
        id: step.before.id,
        approvedVersion: version,
        approvedById: byId,
        approvedAt: at,
        approvedKey,
      };
    },
    statement: (rows, context) => updateStandings(table, Object.keys(APPROVAL_COLUMNS), rows, context),
  };
}

export function archiveWriter<Content>(table: string): Writer<Content> {
  const columns = { origin: "integer", archived: "boolean", archivedAt: "timestamp" } as const;
  return {
    columns: { id: "text", ...columns },
    rowFor({ type, before, origin }) {
      if (type !== "ARCHIVE" && type !== "UNARCHIVE") return null;
      const archived = type === "ARCHIVE";
      return { id: before.id, origin, archived, archivedAt: archived ? new Date() : null };
    },
    statement: (rows, context) => updateStandings(table, Object.keys(columns), rows, context),
  };
}

/** A kind's own columns in one of its tables. */
export interface OwnColumns<Content> {
  table: string;
  columns: Record<string, ColumnType>;
  /** Null leaves the save to another writer. */
  valuesFor: (save: Save<Content>) => Record<string, Cell> | null;
}

/** Makes a standing, or brings one up to a save. A record that was unmade comes back, with any approval that it had. */
export function standingWriter<Content>({
  table,
  columns: own,
  valuesFor,
}: OwnColumns<Content>): Writer<Content> {
  const columns = { id: "text", version: "integer", origin: "integer", ...own } as const;
  return {
    columns,
    rowFor(step) {
      if (step.type !== "SAVE") return null;
      const values = valuesFor(step);
      return values && Object.assign(values, { id: step.id, version: step.version, origin: step.origin });
    },
    statement(rows, { teamId, changeNumber, now }) {
      const [lasting, changing] = [
        { teamId, createdAt: now },
        { changeNumber, updatedAt: now, archived: sql`false` },
      ];
      const updates = [...Object.keys(columns).slice(1), ...Object.keys(changing), "archivedAt"];
      const assignments = updates.map((name) => `"${name}" = excluded."${name}"`);
      return sql`${insertRows(table, columns, rows, { ...lasting, ...changing })}
        ON CONFLICT ("id") DO UPDATE SET ${raw(assignments.join(", "))}`;
    },
  };
}

/** Appends a revision. `owner` is the column that holds its record's id. */
export function revisionWriter<Content>(
  owner: string,
  { table, columns: own, valuesFor }: OwnColumns<Content>,
): Writer<Content> {
  const columns = { [owner]: "text", version: "integer", message: "text", ...own } as const;
  return {
    columns,
    rowFor(step) {
      if (step.type !== "SAVE") return null;
      const values = valuesFor(step);
      return (
        values && Object.assign(values, { [owner]: step.id, version: step.version, message: step.message })
      );
    },
    statement: (rows, { authorId, now }) => insertRows(table, columns, rows, { authorId, createdAt: now }),
  };
}
