// An import's rows wait in temporary tables, so that the write lock is held only while the database copies them.
import { join, raw, sql, type Client, type Sql, type Staging } from "../../db/database.ts";
import {
  appendRevisions,
  REVISION_COLUMNS,
  rowsFor,
  SCENARIO_COLUMNS,
  type Save,
  type TeamWrite,
} from "../append.ts";
import { BATCH_SIZE } from "./match.ts";

const SCENARIOS = raw('"StagedScenario"');
const REVISIONS = raw('"StagedRevision"');

export const STAGING_TABLES: Staging["tables"] = {
  StagedScenario: { ...SCENARIO_COLUMNS, batch: "integer" },
  StagedRevision: { ...REVISION_COLUMNS, batch: "integer" },
};

export async function stage(write: TeamWrite, batch: number, saves: Save[]): Promise<void> {
  if (saves.length === 0) return;
  const { scenarios, revisions } = rowsFor(write, saves, batch * BATCH_SIZE);
  const insert = (table: Sql, rows: Sql): Promise<number> =>
    write.transaction
      .$executeRaw`INSERT INTO ${table} SELECT given.*, ${raw(String(batch))} FROM (${rows}) given`;
  await insert(SCENARIOS, scenarios);
  await insert(REVISIONS, revisions);
}

export async function unstage(transaction: Client, batches: number[]): Promise<void> {
  for (const table of [SCENARIOS, REVISIONS])
    await transaction.$executeRaw`DELETE FROM ${table} WHERE "batch" IN (${join(batches)})`;
}

export function saveStaged(write: TeamWrite): Promise<void> {
  return appendRevisions(write, {
    scenarios: sql`SELECT * FROM ${SCENARIOS}`,
    revisions: sql`SELECT * FROM ${REVISIONS}`,
  });
}
