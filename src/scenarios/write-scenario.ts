import { authorize, requireCaller, type Action, type Caller } from "../accounts/access.ts";
import { invalid, Rejection } from "../common/errors.ts";
import { isId } from "../common/ids.ts";
import { sql, type Client, type Database } from "../db/database.ts";
import type { TeamWrite } from "./append.ts";
import { selectScenarios } from "./rows.ts";
import type { Scenario } from "./types.ts";

export async function loadScenario(transaction: Client, id: string): Promise<Scenario> {
  const [scenario] = await selectScenarios(transaction, sql`WHERE s."id" = ${id}`);
  if (!scenario) throw new Error(`Scenario ${id} is missing, though scenarios are never deleted.`);
  return scenario;
}

/** Checks access, then runs `work` on the scenario's current state with its team's write lock held. */
export async function writeScenario(
  db: Database,
  caller: Caller | null,
  action: Action,
  id: string,
  work: (write: TeamWrite, current: Scenario) => Promise<Scenario>,
): Promise<Scenario> {
  requireCaller(caller);
  const row = isId(id)
    ? await db.reader.scenario.findUnique({ where: { id }, select: { teamId: true } })
    : null;
  const { actor, team } = authorize(caller, action, row?.teamId, { what: "scenario", field: ["id"] });
  return db.write(team.id, async (transaction) =>
    work({ db, transaction, teamId: team.id, actor }, await loadScenario(transaction, id)),
  );
}

export function rejectArchived(scenario: Scenario): void {
  if (scenario.archivedAt)
    throw new Rejection(invalid(["id"], "This scenario is archived. Unarchive it first."));
}

export function rejectUnknownVersion(scenario: Scenario, version: number, field: string[]): void {
  if (version >= 1 && version <= scenario.version) return;
  const message = `There is no version ${version}. Give ${field.join(".")} from 1 to ${scenario.version}.`;
  throw new Rejection({ code: "NOT_FOUND", field, message });
}
