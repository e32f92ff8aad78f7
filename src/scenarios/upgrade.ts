// The part of a migration that SQL cannot do: it leaves `sortName` empty, and the keys are worked out here.
import { raw, sql, type Client, type Database } from "../db/database.ts";
import { contentKeyOf, KEY_COLUMNS, keysOf } from "./keys.ts";
import { approvedPlans } from "./kind.ts";
import { requireRevisions, selectScenarios } from "./rows.ts";
import { isOutdated } from "./stored.ts";
import type { Scenario } from "./types.ts";

const BATCH_SIZE = 2_000;
const FILLED_COLUMNS = { ...KEY_COLUMNS, contentKey: "text", approvedKey: "text" } as const;

/**
 * Runs before the server serves. It may be stopped and started again, and several replicas may run it at once.
 * `onOutdated` hears of each team's scenarios whose saved results have been corrected since.
 */
export async function fillScenarioKeys(
  db: Database,
  onOutdated: (teamId: string, names: string[]) => void,
): Promise<void> {
  const teams = await db.reader.$queryRaw<{ id: string }[]>`
    SELECT t."id" FROM "Team" t WHERE EXISTS (
      SELECT 1 FROM "Scenario" s WHERE s."teamId" = t."id" AND s."archived" IN (false, true) AND s."sortName" = '')`;
  for (const { id } of teams) {
    const outdated: string[] = [];
    for (;;) {
      const filled = await db.write(id, (transaction) => fillBatch(db, transaction, id));
      if (filled.length === 0) break;
      outdated.push(...filled.filter(isOutdated).map(({ name }) => name));
    }
    if (outdated.length > 0) onOutdated(id, outdated);
  }
}

async function fillBatch(db: Database, transaction: Client, teamId: string): Promise<Scenario[]> {
  const scenarios = await selectScenarios(
    transaction,
    sql`WHERE s."teamId" = ${teamId} AND s."archived" IN (false, true) AND s."sortName" = '' LIMIT ${BATCH_SIZE}`,
  );
  const plans = await requireRevisions(
    db,
    transaction,
    scenarios.flatMap(({ id, approvedVersion: version }) =>
      version === null ? [] : { scenarioId: id, version },
    ),
  );
  const approvedKeys = new Map(plans.map((plan) => [plan.scenarioId, contentKeyOf(plan)]));
  const current = db.selectValues(
    { id: "text", ...FILLED_COLUMNS },
    scenarios.map((scenario) => ({
      id: scenario.id,
      ...keysOf(scenario),
      contentKey: contentKeyOf(scenario),
      approvedKey: approvedKeys.get(scenario.id) ?? null,
    })),
  );
  const assignments = Object.keys(FILLED_COLUMNS).map((name) => `"${name}" = given."${name}"`);
  await transaction.$executeRaw`
    UPDATE "Scenario" SET ${raw(assignments.join(", "))} FROM (${current}) given WHERE "Scenario"."id" = given."id"`;
  await transaction.$executeRaw(
    approvedPlans.statement(
      db.selectValues(
        approvedPlans.columns,
        plans.map((plan) => ({ id: plan.scenarioId, ...keysOf(plan) })),
      ),
    ),
  );
  return scenarios;
}
