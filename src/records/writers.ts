// The statements that are the same for every kind.
import { insertRows } from "../db/bulk.ts";
import {
  aliasOf,
  assignments,
  type Column,
  type ColumnTypes,
  type Table,
  tableNamed,
} from "../db/columns.ts";
import { join, raw, sql, type Cell, type Sql } from "../db/database.ts";
import { factsAfter } from "./facts.ts";
import {
  type Kind,
  type KindName,
  type Named,
  type RevisionTable,
  type Save,
  UNMADE,
  type WriteContext,
  type Writer,
} from "./types.ts";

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
  facts: "text",
} satisfies ColumnTypes<"ChangeEntry">;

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
        facts: step.facts?.changes ?? null,
      };
    },
    statement: (rows, { changeSetId }) =>
      insertRows("ChangeEntry", ENTRY_COLUMNS, rows, { changeSetId: sql`${changeSetId}` }),
  };
}

/** Copies `columns` into the standings that the rows name by `id`, and marks those as changed. */
export function updateStandings<Name extends KindName>(
  table: Name,
  columns: ColumnTypes<Name>,
  rows: Sql,
  { now, changeNumber }: WriteContext,
  computed: Partial<Record<Column<KindName>, Sql>> = {},
): Sql {
  const others: typeof computed = { ...computed, changeNumber, updatedAt: now };
  const settings = Object.entries(others).map(([name, value]) => sql`${raw(`"${name}"`)} = ${value}`);
  return sql`UPDATE ${tableNamed(table)} SET ${assignments("given", Object.keys(columns))}, ${join(settings)}
    FROM (${rows}) given WHERE ${aliasOf<KindName>(`"${table}"`).id} = given."id"`;
}

const APPROVAL_COLUMNS = {
  approvedVersion: "integer",
  approvedById: "text",
  approvedAt: "timestamp",
  approvedKey: "text",
} satisfies ColumnTypes<KindName>;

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
    statement: (rows, context) => updateStandings(table, APPROVAL_COLUMNS, rows, context),
  };
}

export function archiveWriter<Content>(table: KindName): Writer<Content> {
  const columns = { origin: "integer", archived: "boolean" } satisfies ColumnTypes<KindName>;
  return {
    columns: { id: "text", ...columns },
    rowFor: ({ type, before, origin }) =>
      type === "ARCHIVE" || type === "UNARCHIVE"
        ? { id: before.id, origin, archived: type === "ARCHIVE" }
        : null,
    statement: (rows, context) =>
      updateStandings(table, columns, rows, context, {
        archivedAt: sql`CASE WHEN given."archived" THEN ${context.now} END`,
      }),
  };
}

/** They run after the standings have been made. */
export function factWriters<Content>(table: KindName): Record<string, Writer<Content>> {
  const rowColumns = { id: "text", value: "text" } satisfies ColumnTypes<"Fact">;
  return {
    factRows: {
      columns: rowColumns,
      rowFor: ({ facts }) => facts?.rows.map((row) => ({ ...row })) ?? null,
      statement: (rows) => sql`${insertRows("Fact", rowColumns, rows)} ON CONFLICT DO NOTHING`,
    },
    facts: {
      columns: { id: "text", facts: "text" },
      rowFor: (step) =>
        step.facts ? { id: step.type === "SAVE" ? step.id : step.before.id, facts: factsAfter(step) } : null,
      statement: (rows, context) => updateStandings(table, { facts: "text" }, rows, context),
    },
  };
}

/** A kind's own columns in one of its tables. */
interface OwnColumns<Content, Name extends Table> {
  table: Name;
  columns: ColumnTypes<Name>;
  /** Null leaves the save to another writer. */
  valuesFor: (save: Save<Content>) => Partial<Record<Column<Name>, Cell>> | null;
}

/** Makes a standing, or brings one up to a save. A record that was unmade comes back, with any approval that it had. */
export function standingWriter<Content, Name extends KindName>(
  own: OwnColumns<Content, Name>,
): Writer<Content> {
  const changing = { version: "integer", origin: "integer", ...own.columns } satisfies ColumnTypes<KindName>;
  const columns = { id: "text", ...changing } satisfies ColumnTypes<KindName>;
  const renewed: Column<KindName>[] = ["changeNumber", "updatedAt", "archived", "archivedAt"];
  return {
    columns,
    rowFor(step) {
      if (step.type !== "SAVE") return null;
      const values = own.valuesFor(step);
      return values && Object.assign(values, { id: step.id, version: step.version, origin: step.origin });
    },
    statement(rows, { teamId, changeNumber, now }) {
      const computed = { teamId, createdAt: now, changeNumber, updatedAt: now, archived: sql`false` };
      return sql`${insertRows<KindName>(own.table, columns, rows, computed)}
        ON CONFLICT ("id") DO UPDATE SET ${assignments("excluded", [...Object.keys(changing), ...renewed])}`;
    },
  };
}

/** Appends a revision. `owner` is the column that holds its record's id. */
export function revisionWriter<Content, Name extends RevisionTable>(
  owner: Column<Name>,
  own: OwnColumns<Content, Name>,
): Writer<Content> {
  const columns = { [owner]: "text", version: "integer", message: "text", ...own.columns } as const;
  return {
    columns,
    rowFor(step) {
      if (step.type !== "SAVE") return null;
      const values = own.valuesFor(step);
      return (
        values && Object.assign(values, { [owner]: step.id, version: step.version, message: step.message })
      );
    },
    statement: (rows, { authorId, now }) =>
      insertRows<RevisionTable>(own.table, columns, rows, { authorId, createdAt: now }),
  };
}
