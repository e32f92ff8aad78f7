// Reading scenarios and revisions from their tables. Callers check access.
import { sql, type Client, type Database, type Sql } from "../db/database.ts";
import type { Revision as RevisionRow, Scenario as ScenarioRow } from "../db/generated/sqlite/client.ts";
import { decodeContent, type StoredContent } from "./stored.ts";
import type { Revision, RevisionKey, Scenario } from "./types.ts";

type ScenarioWithContent = ScenarioRow & StoredContent & { approverName: string };

/** `clauses` follow the FROM, in which `s` is the scenario. */
export async function selectScenarios(
  client: Client,
  clauses: Sql,
  from = sql`"Scenario"`,
): Promise<Scenario[]> {
  const rows = await client.$queryRaw<ScenarioWithContent[]>(sql`
    SELECT s."id", s."teamId", s."version", s."changeNumber", s."nameKey", s."totalCost", s."archivedAt",
      s."approvedVersion", s."approvedById", s."approvedAt", s."forkedFromId", s."forkedFromVersion",
      s."createdAt", s."updatedAt", r."name", r."description", r."tags", r."parameters", r."decision",
      a."name" AS "approverName"
    FROM ${from} s
    LEFT JOIN "Revision" r ON r."scenarioId" = s."id" AND r."version" = s."version"
    LEFT JOIN "Actor" a ON a."id" = s."approvedById"
    ${clauses}`);
  return rows.map((row) => ({
    id: row.id,
    teamId: row.teamId,
    version: row.version,
    changeNumber: row.changeNumber,
    nameKey: row.nameKey,
    totalCost: row.totalCost,
    approvedVersion: row.approvedVersion,
    approvedBy: row.approvedById === null ? null : { id: row.approvedById, name: row.approverName },
    approvedAt: row.approvedAt,
    forkedFrom:
      row.forkedFromId === null || row.forkedFromVersion === null
        ? null
        : { scenarioId: row.forkedFromId, version: row.forkedFromVersion },
    archivedAt: row.archivedAt,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    ...decodeContent(row),
  }));
}

export async function selectRevisions(
  db: Database,
  client: Client,
  keys: RevisionKey[],
): Promise<(Revision & { teamId: string })[]> {
  if (keys.length === 0) return [];
  const wanted = db.selectValues({ scenarioId: "text", version: "integer" }, keys);
  const rows = await client.$queryRaw<(RevisionRow & { teamId: string; authorName: string })[]>(sql`
    SELECT r.*, s."teamId", a."name" AS "authorName"
    FROM (${wanted}) wanted
    JOIN "Revision" r ON r."scenarioId" = wanted."scenarioId" AND r."version" = wanted."version"
    LEFT JOIN "Scenario" s ON s."id" = r."scenarioId"
    LEFT JOIN "Actor" a ON a."id" = r."authorId"`);
  return rows.map((row) => ({
    scenarioId: row.scenarioId,
    version: row.version,
    teamId: row.teamId,
    engineVersion: row.engineVersion,
    message: row.message,
    author: { id: row.authorId, name: row.authorName },
    createdAt: row.createdAt,
    ...decodeContent(row),
  }));
}
