// The part of a migration that SQL cannot do: it leaves `sortName` empty, and the keys are worked out here.
import { assignments, type ColumnTypes } from "../db/columns.ts";
import { sql, type Client, type Database } from "../db/database.ts";
import { requireRevisions, selectRecords } from "../records/rows.ts";
import { s } from "./filter.ts";
import { contentKeyOf, KEY_COLUMNS, keysOf } from "./keys.ts";
import { approvedPlans, SCENARIOS } from "./kind.ts";
import { isOutdated } from "./stored.ts";
import type { Scenario } from "./types.ts";

const BATCH_SIZE = 2_000;
const FILLED_COLUMNS = {
  ...KEY_COLUMNS,
  contentKey: "text",
  approvedKey: "text",
} satisfies ColumnTypes<"Scenario">;

/**
 * Runs before the server serves. It may be stopped and started again, and several replicas may run it at once.
 * `onOutdated` hears of each team's scenarios whose saved results have been corrected since.
 */
export async function fillScenarioKeys(
  db: Database,
  onOutdated: (teamId: string, names: string[]) => void,
): Promise<void> {
  // Naming both states of `archived` lets the database use the index of sort names.
  const unfilled = {
    OR: [
      { archived: false, sortName: "" },
      { archived: true, sortName: "" },
    ],
  };
  const teams = await db.reader.team.findMany({ where: { scenarios: { some: unfilled } } });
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
  const scenarios = await selectRecords(
    SCENARIOS,
    transaction,
    sql`WHERE ${s.teamId} = ${teamId} AND ${s.archived} IN (false, true) AND ${s.sortName} = '' LIMIT ${BATCH_SIZE}`,
  );
  const plans = await requireRevisions(
    SCENARIOS,
    { db, client: transaction },
    scenarios.flatMap(({ id, approvedVersion: version }) => (version === null ? [] : { id, version })),
  );
  const approvedKeys = new Map(plans.map((plan) => [plan.id, contentKeyOf(plan)]));
  const current = db.selectValues(
    { id: "text", ...FILLED_COLUMNS },
    scenarios.map((scenario) => ({
      id: scenario.id,
      ...keysOf(scenario),
      contentKey: contentKeyOf(scenario),
      approvedKey: approvedKeys.get(scenario.id) ?? null,
    })),
  );
  await transaction.$executeRaw`
    UPDATE "Scenario" SET ${assignments("given", Object.keys(FILLED_COLUMNS))} FROM (${current}) given WHERE "Scenario"."id" = given."id"`;
  await transaction.$executeRaw(
    approvedPlans.statement(
      db.selectValues(
        approvedPlans.columns,
        plans.map((plan) => ({ id: plan.id, ...keysOf(plan) })),
      ),
    ),
  );
  return scenarios;
}
