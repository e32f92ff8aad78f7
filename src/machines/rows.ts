// Reading machines, their revisions and their schedules. Callers check access.
import { raw, sql, type Client, type Database, type Sql } from "../db/database.ts";
import type { MachineRevision as Row } from "../db/generated/sqlite/client.ts";
import type { Schedule } from "../engine/machine/index.ts";
import { APPROVER_JOIN, STANDING_COLUMNS, standingOf, type StandingRow } from "../records/standing.ts";
import { versionId, type VersionKey } from "../records/types.ts";
import { decodeSchedule } from "./stored.ts";
import type { Machine, MachineContent, MachineRevision, Pin } from "./types.ts";

const CONTENT_COLUMNS = raw(
  `r."name", r."hoursPerDay", r."maxRunsPerItem", r."pins", r."annualCost", r."plannedVersion", r."engineVersion"`,
);

function contentOf({
  name,
  hoursPerDay,
  maxRunsPerItem,
  pins,
  annualCost,
  plannedVersion,
  engineVersion,
}: Row): MachineContent {
  return {
    name,
    hoursPerDay,
    maxRunsPerItem,
    pins: JSON.parse(pins) as Pin[],
    annualCost,
    plannedVersion,
    engineVersion,
  };
}

/** `clauses` follow the FROM, in which `s` is the machine. */
export async function selectMachines(client: Client, clauses: Sql): Promise<Machine[]> {
  const rows = await client.$queryRaw<(StandingRow & Row)[]>(sql`
    SELECT ${STANDING_COLUMNS}, ${CONTENT_COLUMNS} FROM "Machine" s
    JOIN "MachineRevision" r ON r."machineId" = s."id" AND r."version" = s."version" ${APPROVER_JOIN} ${clauses}`);
  return rows.map((row) => ({ ...standingOf(row), ...contentOf(row) }));
}

function revisionsWanted(db: Database, keys: readonly VersionKey[]): Sql {
  const distinct = new Map(keys.map(({ id, version }) => [versionId({ id, version }), { id, version }]));
  return sql`(${db.selectValues({ id: "text", version: "integer" }, [...distinct.values()])}) wanted
    JOIN "MachineRevision" r ON r."machineId" = wanted."id" AND r."version" = wanted."version"`;
}

/** One for each key, in the same order. Each must exist. */
export async function selectRevisions(
  db: Database,
  client: Client,
  keys: readonly VersionKey[],
): Promise<MachineRevision[]> {
  if (keys.length === 0) return [];
  const rows = await client.$queryRaw<(Row & { teamId: string; authorName: string })[]>(sql`
    SELECT r."machineId", r."version", r."message", r."authorId", r."createdAt", ${CONTENT_COLUMNS}, s."teamId",
      a."name" AS "authorName"
    FROM ${revisionsWanted(db, keys)}
    LEFT JOIN "Machine" s ON s."id" = r."machineId" LEFT JOIN "Actor" a ON a."id" = r."authorId"`);
  return inOrder(keys, rows).map((row) => ({
    id: row.machineId,
    version: row.version,
    teamId: row.teamId,
    message: row.message,
    author: { id: row.authorId, name: row.authorName },
    createdAt: row.createdAt,
    ...contentOf(row),
  }));
}

/** Each key's version is a `plannedVersion`. */
export async function selectSchedules(db: Database, keys: readonly VersionKey[]): Promise<Schedule[]> {
  const rows = await db.reader.$queryRaw<(Row & { schedule: string })[]>(
    sql`SELECT r."machineId", r."version", r."schedule" FROM ${revisionsWanted(db, keys)}`,
  );
  return inOrder(keys, rows).map(({ schedule }) => decodeSchedule(schedule));
}

function inOrder<Found extends Row>(keys: readonly VersionKey[], rows: Found[]): Found[] {
  const found = new Map(rows.map((row) => [versionId({ id: row.machineId, version: row.version }), row]));
  return keys.map((key) => {
    const row = found.get(versionId(key));
    if (!row) throw new Error(`The revision ${versionId(key)} is missing, though history is never trimmed.`);
    return row;
  });
}
