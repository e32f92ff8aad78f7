// Reading what every kind's table of standings holds.
import { raw, sql, type Client } from "../db/database.ts";
import type { Kind, Named, Standing, Stored } from "./types.ts";

export type StandingRow = Omit<Standing, "approvedBy"> & {
  approvedById: string | null;
  approverName: string;
};

/** They need `s` to be the standing, and `APPROVER_JOIN`. */
export const STANDING_COLUMNS =
  raw(`s."id", s."teamId", s."version", s."origin", s."changeNumber", s."nameKey",
  s."archivedAt", s."approvedVersion", s."approvedById", s."approvedAt", s."createdAt", s."updatedAt",
  a."name" AS "approverName"`);

export const APPROVER_JOIN = raw(`LEFT JOIN "Actor" a ON a."id" = s."approvedById"`);

export function standingOf(row: StandingRow): Standing {
  return {
    id: row.id,
    teamId: row.teamId,
    version: row.version,
    origin: row.origin,
    changeNumber: row.changeNumber,
    nameKey: row.nameKey,
    approvedVersion: row.approvedVersion,
    approvedBy: row.approvedById === null ? null : { id: row.approvedById, name: row.approverName },
    approvedAt: row.approvedAt,
    archivedAt: row.archivedAt,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
  };
}

/** Whether the current version is other than the plan of record. One that an undo brought back is no other. */
export function hasChangesToApprove({ approvedVersion, version, origin }: Standing): boolean {
  return approvedVersion !== version && approvedVersion !== origin;
}

export async function latestChangeNumber(
  { table }: { table: string },
  client: Client,
  teamId: string,
): Promise<number> {
  const [latest] = await client.$queryRaw<{ changeNumber: number }[]>(sql`
    SELECT "changeNumber" FROM ${raw(`"${table}"`)} WHERE "teamId" = ${teamId} ORDER BY "changeNumber" DESC LIMIT 1`);
  return latest?.changeNumber ?? 0;
}

export async function loadRecord<Content extends Named>(
  kind: Kind<Content>,
  client: Client,
  id: string,
): Promise<Stored<Content>> {
  const [record] = await kind.select(client, sql`WHERE s."id" = ${id}`);
  if (!record) throw new Error(`The ${kind.noun} ${id} is missing, though none is ever deleted.`);
  return record;
}
