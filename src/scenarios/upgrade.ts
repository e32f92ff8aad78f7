// The part of a migration that SQL cannot do: it leaves `sortName` empty, and the keys are worked out here.
import { raw, sql, type Client, type Database } from "../db/database.ts";
import { KEY_COLUMNS, keysOf } from "./keys.ts";
import { approvedPlans } from "./kind.ts";
import { requireRevisions, selectScenarios } from "./rows.ts";

const BATCH_SIZE = 2_000;

/** Runs before the server serves. It may be stopped and started again, and several replicas may run it at once. */
export async function fillMissingKeys(db: Database): Promise<void> {
  const teams = await db.reader.$queryRaw<{ id: string }[]>`
    SELECT t."id" FROM "Team" t WHERE EXISTS (
      SELECT 1 FROM "Scenario" s WHERE s."teamId" = t."id" AND s."archived" IN (false, true) AND s."sortName" = '')`;
  for (const { id } of teams) while (await db.write(id, (transaction) => fillBatch(db, transaction, id)));
}

/** False if none was left. */
async function fillBatch(db: Database, transaction: Client, teamId: string): Promise<boolean> {
  const scenarios = await selectScenarios(
    transaction,
    sql`WHERE s."teamId" = ${teamId} AND s."archived" IN (false, true) AND s."sortName" = '' LIMIT ${BATCH_SIZE}`,
  );
  if (scenarios.length === 0) return false;
  const { columns } = approvedPlans;
  const current = db.selectValues(
    columns,
    scenarios.map((scenario) => ({ id: scenario.id, ...keysOf(scenario) })),
  );
  const assignments = Object.keys(KEY_COLUMNS).map((name) => `"${name}" = given."${name}"`);
  await transaction.$executeRaw`
    UPDATE "Scenario" SET ${raw(assignments.join(", "))} FROM (${current}) given WHERE "Scenario"."id" = given."id"`;

  const plans = await requireRevisions(
    db,
    transaction,
    scenarios.flatMap(({ id, approvedVersion: version }) =>
      version === null ? [] : { scenarioId: id, version },
    ),
  );
  await transaction.$executeRaw(
    approvedPlans.statement(
      db.selectValues(
        columns,
        plans.map((plan) => ({ id: plan.scenarioId, ...keysOf(plan) })),
      ),
    ),
  );
  return true;
}
