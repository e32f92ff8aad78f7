import type { Actor } from "../accounts/access.ts";
import { insertRows } from "../db/bulk.ts";
import { sql, type Client, type Database, type Sql } from "../db/database.ts";
import { ENGINE_VERSION } from "../engine/cycle/index.ts";
import { nameKey, searchText, tagKeys } from "./keys.ts";
import { decisionToSave } from "./stored.ts";
import type { Content, RevisionKey } from "./types.ts";

/** A revision to append. Version 1 also makes its scenario. */
export interface Save extends RevisionKey {
  content: Content;
  message: string | null;
  forkedFrom?: RevisionKey;
}

/** A transaction in one team's write scope. */
export interface TeamWrite {
  db: Database;
  transaction: Client;
  teamId: string;
  actor: Actor;
}

export const SCENARIO_COLUMNS = {
  id: "text",
  teamId: "text",
  version: "integer",
  changeNumber: "integer",
  nameKey: "text",
  searchText: "text",
  tagKeys: "text",
  policy: "text",
  totalCost: "real",
  archived: "boolean",
  forkedFromId: "text",
  forkedFromVersion: "integer",
  createdAt: "timestamp",
  updatedAt: "timestamp",
} as const;

export const REVISION_COLUMNS = {
  scenarioId: "text",
  version: "integer",
  name: "text",
  description: "text",
  tags: "text",
  parameters: "text",
  decision: "text",
  engineVersion: "text",
  message: "text",
  authorId: "text",
  createdAt: "timestamp",
} as const;

export async function latestChangeNumber(client: Client, teamId: string): Promise<number> {
  const [latest] = await client.$queryRaw<{ changeNumber: number }[]>`
    SELECT "changeNumber" FROM "Scenario" WHERE "teamId" = ${teamId} ORDER BY "changeNumber" DESC LIMIT 1`;
  return latest?.changeNumber ?? 0;
}

/** A SELECT for each table. */
export interface Rows {
  scenarios: Sql;
  revisions: Sql;
}

/** Decides each save. Its change number is its place in the write, in which `offset` saves come before these. */
export function rowsFor({ db, teamId, actor }: TeamWrite, saves: Save[], offset = 0): Rows {
  const now = new Date();
  const decided = saves.map((save) => ({ save, decision: decisionToSave(save.content.parameters) }));

  const scenarios = decided.map(({ save, decision }, index) => ({
    id: save.scenarioId,
    teamId,
    version: save.version,
    changeNumber: offset + index + 1,
    nameKey: nameKey(save.content.name),
    searchText: searchText(save.content),
    tagKeys: tagKeys(save.content.tags),
    policy: decision.policy,
    totalCost: decision.totalCost,
    archived: false,
    forkedFromId: save.forkedFrom?.scenarioId ?? null,
    forkedFromVersion: save.forkedFrom?.version ?? null,
    createdAt: now,
    updatedAt: now,
  }));

  const revisions = decided.map(({ save: { scenarioId, version, content, message }, decision }) => ({
    scenarioId,
    version,
    name: content.name,
    description: content.description,
    tags: content.tags,
    parameters: content.parameters,
    decision,
    engineVersion: ENGINE_VERSION,
    message,
    authorId: actor.id,
    createdAt: now,
  }));
  return {
    scenarios: db.selectValues(SCENARIO_COLUMNS, scenarios),
    revisions: db.selectValues(REVISION_COLUMNS, revisions),
  };
}

/** Every revision, from one edit or a whole import, is stored here. */
export async function appendRevisions({ transaction, teamId }: TeamWrite, rows: Rows): Promise<void> {
  const changeNumber = sql`"changeNumber" + ${await latestChangeNumber(transaction, teamId)}`;
  await transaction.$executeRaw(sql`${insertRows("Scenario", SCENARIO_COLUMNS, rows.scenarios, { changeNumber })}
    ON CONFLICT ("id") DO UPDATE SET "version" = excluded."version", "changeNumber" = excluded."changeNumber",
      "nameKey" = excluded."nameKey", "searchText" = excluded."searchText", "tagKeys" = excluded."tagKeys",
      "policy" = excluded."policy", "totalCost" = excluded."totalCost", "updatedAt" = excluded."updatedAt"`);
  await transaction.$executeRaw(insertRows("Revision", REVISION_COLUMNS, rows.revisions));
}
