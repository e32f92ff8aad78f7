// Reading records and their revisions, of any kind. Callers check access.
import { isId } from "../common/ids.ts";
import { aliasOf, columnList, type Row, tableNamed } from "../db/columns.ts";
import { raw, sql, type Client, type Database, type Sql } from "../db/database.ts";
import {
  type AnyKind,
  type KindName,
  type RevisionTable,
  type Standing,
  type Stored,
  type Versioned,
  versionId,
  type VersionKey,
} from "./types.ts";

/** A kind, as far as reading goes. */
export type Readable<Content> = AnyKind & { decode: (row: never) => Content };

/** The standing, in the SQL of every kind. */
export const s = aliasOf<KindName>("s");
const [r, actor] = [aliasOf<RevisionTable>("r"), aliasOf<"Actor">("a")];

const STANDING_FIELDS = [
  "id",
  "teamId",
  "version",
  "origin",
  "changeNumber",
  "nameKey",
  "contentKey",
  "createdAt",
  "updatedAt",
  "archivedAt",
  "approvedVersion",
  "approvedKey",
  "approvedAt",
] as const;
const STANDING_COLUMNS = columnList<KindName>("s", [...STANDING_FIELDS, "approvedById", "facts"]);
const REVISION_COLUMNS = columnList<RevisionTable>("r", ["version", "message", "authorId", "createdAt"]);

/** Prisma's typed queries on a kind's standings. A machine has just the columns that every kind has. */
export function standingsOf({ table }: AnyKind, client: Client): Client["machine"] {
  const delegates = { Scenario: client.scenario, Machine: client.machine } satisfies Record<
    KindName,
    unknown
  >;
  return delegates[table] as Client["machine"];
}

export async function latestChangeNumber(kind: AnyKind, client: Client, teamId: string): Promise<number> {
  const latest = await standingsOf(kind, client).findFirst({
    where: { teamId },
    orderBy: { changeNumber: "desc" },
    select: { changeNumber: true },
  });
  return latest?.changeNumber ?? 0;
}

/**
 * Records with their current content, which Prisma cannot join. `clauses` follow the FROM, in which `s` is the
 * standing.
 */
export async function selectRecords<Content>(
  kind: Readable<Content>,
  client: Client,
  clauses: Sql,
  from = sql`${tableNamed(kind.table)} s`,
): Promise<Stored<Content>[]> {
  const rows = await client.$queryRaw<(Row<"Machine"> & { actorName: string })[]>(sql`
    SELECT ${STANDING_COLUMNS}, ${kind.contentColumns}, ${actor.name} AS "actorName" FROM ${from}
    LEFT JOIN ${tableNamed(kind.revisionTable)} r ON ${raw(`r."${kind.owner}"`)} = ${s.id} AND ${r.version} = ${s.version}
    LEFT JOIN "Actor" a ON ${actor.id} = ${s.approvedById} ${clauses}`);
  return rows.map((row) => {
    const standing: Record<string, unknown> = {};
    for (const field of STANDING_FIELDS) standing[field] = row[field];
    standing.facts = JSON.parse(row.facts);
    standing.approvedBy = row.approvedById === null ? null : { id: row.approvedById, name: row.actorName };
    return Object.assign(standing as unknown as Standing, kind.decode(row as never));
  });
}

/** Text that is no id matches nothing, and might not be fit to send. */
export function selectIds(db: Database, ids: readonly string[]): Sql {
  return db.selectValues(
    { id: "text" },
    [...new Set(ids)].filter(isId).map((id) => ({ id })),
  );
}

/** For each key, in the same order, its revision if there is one. */
export async function selectRevisions<Content>(
  kind: Readable<Content>,
  { db, client }: { db: Database; client: Client },
  keys: readonly VersionKey[],
): Promise<(Versioned<Content> | undefined)[]> {
  if (keys.length === 0) return [];
  const distinct = new Map(keys.filter(({ id }) => isId(id)).map((key) => [versionId(key), key]));
  const wanted = db.selectValues({ id: "text", version: "integer" }, [...distinct.values()]);
  const rows = await client.$queryRaw<
    (Row<RevisionTable> & { id: string; teamId: string; actorName: string })[]
  >(sql`
    SELECT ${s.id}, ${s.teamId}, ${REVISION_COLUMNS}, ${kind.contentColumns}, ${actor.name} AS "actorName"
    FROM (${wanted}) wanted
    JOIN ${tableNamed(kind.revisionTable)} r ON ${raw(`r."${kind.owner}"`)} = wanted."id" AND ${r.version} = wanted."version"
    LEFT JOIN ${tableNamed(kind.table)} s ON ${s.id} = wanted."id"
    LEFT JOIN "Actor" a ON ${actor.id} = ${r.authorId}`);
  const found = new Map(
    rows.map((row) => {
      const { id, version, teamId, message, createdAt } = row;
      const facts = {
        id,
        version,
        teamId,
        message,
        createdAt,
        author: { id: row.authorId, name: row.actorName },
      };
      return [versionId(row), Object.assign(facts, kind.decode(row as never))];
    }),
  );
  return keys.map((key) => found.get(versionId(key)));
}

/** The same, for keys that stored rows hold. */
export async function requireRevisions<Content>(
  kind: Readable<Content>,
  reading: { db: Database; client: Client },
  keys: readonly VersionKey[],
): Promise<Versioned<Content>[]> {
  return (await selectRevisions(kind, reading, keys)).map(present);
}

/** For what another stored row points to, which is never deleted. */
export function present<T>(value: T | null | undefined): T {
  if (value == null) throw new Error("A stored reference leads nowhere.");
  return value;
}
