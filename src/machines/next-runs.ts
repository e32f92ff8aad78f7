// A saved machine's next runs. They are worked out on reading, since they follow the stock.
import { listed, quoted } from "../common/phrases.ts";
import { type Database, sql } from "../db/database.ts";
import { InputError } from "../engine/input/index.ts";
import { type NextRuns, stoppableNextRuns } from "../engine/runs/index.ts";
import { stockInputOf, stockOf } from "../orders/position.ts";
import { FRESH_DAYS, isOld } from "../orders/table.ts";
import { requireRevisions, selectIds, selectRecords, s } from "../records/rows.ts";
import { SCENARIOS } from "../scenarios/kind.ts";
import { positionsOf } from "../scenarios/orders/stock.ts";
import type { Scenario } from "../scenarios/types.ts";
import { MACHINES } from "./kind.ts";
import type { MachineContent, MachineRevision } from "./types.ts";

export interface MachineRuns {
  plan: NextRuns | null;
  obstacle: string | null;
}

const named = (items: { name: string }[]): string => listed(items.map(({ name }) => quoted(name)));

/** Its items keep the names that the machine knows them by. Callers check access. */
export async function nextRunsOf(
  db: Database,
  { pins, hoursPerDay }: MachineContent,
  horizonDays: number | null,
  checkpoint: () => void,
): Promise<MachineRuns> {
  const reading = { db, client: db.reader };
  const ids = selectIds(
    db,
    pins.map(({ scenarioId }) => scenarioId),
  );
  const found = await selectRecords(SCENARIOS, db.reader, sql`WHERE ${s.id} IN (${ids})`);
  const all = pins.map(({ scenarioId, name }) => ({
    ...(found.find(({ id }) => id === scenarioId) as Scenario),
    name,
  }));
  const scenarios = all.filter(({ archivedAt }) => !archivedAt);
  if (scenarios.length === 0) return { plan: null, obstacle: "All its scenarios are archived." };
  const keys = scenarios.map(({ id, version, approvedVersion }) => ({
    id,
    version: approvedVersion ?? version,
  }));
  const [revisions, positions] = [
    await requireRevisions(SCENARIOS, reading, keys),
    await positionsOf(reading, scenarios),
  ];
  const items = revisions.flatMap(({ parameters }, at) => {
    const stock = stockOf(positions[at] ?? null, parameters);
    return stock ? { name: (scenarios[at] as Scenario).name, parameters, stock: stockInputOf(stock) } : [];
  });
  const uncounted = scenarios.filter((_, at) => !positions[at]?.count);
  if (uncounted.length > 0)
    return {
      plan: null,
      obstacle: `Dated runs start from every item's stock, and none is known for ${named(uncounted)}. Import it, or type it on each item's page.`,
    };

  try {
    const plan = stoppableNextRuns(items, { hoursPerDay, horizonDays }, checkpoint);
    const archived = all.filter(({ archivedAt }) => archivedAt);
    const pending = scenarios.filter(
      ({ approvedVersion, approvedKey, contentKey }) => approvedVersion && approvedKey !== contentKey,
    );
    if (isOld(plan.date))
      plan.warnings.push(`The stock is over ${FRESH_DAYS} days old, and the runs start from its date.`);
    if (archived.length > 0) plan.warnings.push(`Left out for being archived: ${named(archived)}.`);
    if (pending.length > 0)
      plan.warnings.push(`Changes to ${named(pending)} do not count until they are approved.`);
    return { plan, obstacle: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { plan: null, obstacle: error.message };
  }
}

/** The approved machine of each scenario that has one. Of several, the first by name. Callers check access. */
export async function approvedMachines(db: Database, teamId: string): Promise<Map<string, MachineRevision>> {
  const machines = await db.reader.machine.findMany({
    where: { teamId, archived: false, approvedVersion: { not: null } },
    select: { id: true, approvedVersion: true },
    orderBy: { nameKey: "desc" },
  });
  const keys = machines.map(({ id, approvedVersion }) => ({ id, version: approvedVersion as number }));
  const revisions = await requireRevisions(MACHINES, { db, client: db.reader }, keys);
  return new Map(
    revisions.flatMap((revision) => revision.pins.map(({ scenarioId }) => [scenarioId, revision] as const)),
  );
}
