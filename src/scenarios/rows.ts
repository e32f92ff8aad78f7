// Reading scenarios and revisions from their tables. Callers check access.
import { raw, sql, type Client, type Database, type Sql } from "../db/database.ts";
import type { Revision as RevisionRow } from "../db/generated/sqlite/client.ts";
import { APPROVER_JOIN, STANDING_COLUMNS, standingOf, type StandingRow } from "../records/standing.ts";
import { versionId } from "../records/types.ts";
import { decodeContent, type StoredContent } from "./stored.ts";
import type { Revision, RevisionKey, Scenario } from "./types.ts";

const CONTENT_COLUMNS = raw(`r."name", r."description", r."tags", r."whatIf", r."parameters", r."decision",
  r."engineVersion", s."forkedFromId", s."forkedFromVersion"`);

export function revisionId({ scenarioId, version }: RevisionKey): string {
  return versionId({ id: scenarioId, version });
}

const CURRENT_CONTENT = sql`LEFT JOIN "Revision" r ON r."scenarioId" = s."id" AND r."version" = s."version" ${APPROVER_JOIN}`;

function scenarioOf(row: StandingRow & StoredContent): Scenario {
  return Object.assign(standingOf(row), decodeContent(row));
}

/** `clauses` follow the FROM, in which `s` is the scenario. */
export async function selectScenarios(client: Client, clauses: Sql): Promise<Scenario[]> {
  const rows = await client.$queryRaw<(StandingRow & StoredContent)[]>(sql`
    SELECT ${STANDING_COLUMNS}, ${CONTENT_COLUMNS} FROM "Scenario" s ${CURRENT_CONTENT} ${clauses}`);
  return rows.map(scenarioOf);
}

/** The scenarios whose `id` and `sortValue` the query `listed` selects, each with that value. */
export async function selectListed(
  client: Client,
  listed: Sql,
  order: Sql,
): Promise<Map<Scenario, string | number>> {
  const rows = await client.$queryRaw<(StandingRow & StoredContent & { sortValue: string | number })[]>(sql`
    SELECT ${STANDING_COLUMNS}, ${CONTENT_COLUMNS}, listed."sortValue" FROM (${listed}) listed
    LEFT JOIN "Scenario" s ON s."id" = listed."id" ${CURRENT_CONTENT} ${order}`);
  return new Map(rows.map((row) => [scenarioOf(row), row.sortValue]));
}

export async function selectRevisions(
  db: Database,
  client: Client,
  keys: RevisionKey[],
): Promise<Revision[]> {
  if (keys.length === 0) return [];
  const wanted = db.selectValues({ scenarioId: "text", version: "integer" }, keys);
  const rows = await client.$queryRaw<
    (RevisionRow & StoredContent & { teamId: string; authorName: string })[]
  >(sql`
    SELECT r."scenarioId", r."version", r."message", r."authorId", r."createdAt", ${CONTENT_COLUMNS}, s."teamId",
      a."name" AS "authorName"
    FROM (${wanted}) wanted
    JOIN "Revision" r ON r."scenarioId" = wanted."scenarioId" AND r."version" = wanted."version"
    LEFT JOIN "Scenario" s ON s."id" = r."scenarioId"
    LEFT JOIN "Actor" a ON a."id" = r."authorId"`);
  return rows.map((row) => ({
    scenarioId: row.scenarioId,
    version: row.version,
    teamId: row.teamId,
    message: row.message,
    author: { id: row.authorId, name: row.authorName },
    createdAt: row.createdAt,
    ...decodeContent(row),
  }));
}

/** One for each key, in the same order. */
export async function requireRevisions(
  db: Database,
  client: Client,
  keys: RevisionKey[],
): Promise<Revision[]> {
  const found = new Map(
    (await selectRevisions(db, client, keys)).map((revision) => [revisionId(revision), revision]),
  );
  return keys.map((key) => {
    const revision = found.get(revisionId(key));
    if (!revision)
      throw new Error(`The revision ${revisionId(key)} is missing, though history is never trimmed.`);
    return revision;
  });
}
