// Reading what every kind's table of standings holds.
import { createHash } from "node:crypto";
import { raw, sql, type Client } from "../db/database.ts";
import type { Kind, Named, Standing, Stored } from "./types.ts";

export type StandingRow = Omit<Standing, "approvedBy"> & {
  approvedById: string | null;
  approverName: string;
};

/** They need `s` to be the standing, and `APPROVER_JOIN`. */
export const STANDING_COLUMNS =
  raw(`s."id", s."teamId", s."version", s."origin", s."changeNumber", s."nameKey",
  s."archivedAt", s."approvedVersion", s."approvedById", s."approvedAt", s."contentKey", s."approvedKey", s."createdAt", s."updatedAt",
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
    contentKey: row.contentKey,
    approvedKey: row.approvedKey,
    archivedAt: row.archivedAt,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
  };
}

export function digestOf(facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 22);
}

/** Whether the current content could be approved, and is other than the plan of record's. */
export function hasChangesToApprove<Content extends Named>(
  kind: Kind<Content>,
  record: Stored<Content>,
): boolean {
  return record.contentKey !== record.approvedKey && kind.whyNotApprovable(record) === null;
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
