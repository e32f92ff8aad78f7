// The actions that change a scenario's standing, and leave its content and version alone.
import type { Caller } from "../accounts/access.ts";
import type { Database } from "../db/database.ts";
import type { Prisma } from "../db/generated/sqlite/client.ts";
import { latestChangeNumber, type TeamWrite } from "./append.ts";
import type { Scenario } from "./types.ts";
import { loadScenario, rejectArchived, rejectUnknownVersion, writeScenario } from "./write-scenario.ts";

export function setArchived(
  db: Database,
  caller: Caller | null,
  id: string,
  archived: boolean,
): Promise<Scenario> {
  return writeScenario(db, caller, "save", id, async (write, current) => {
    if (archived === (current.archivedAt !== null)) return current;
    return change(write, id, { archived, archivedAt: archived ? new Date() : null });
  });
}

export function approveScenario(
  db: Database,
  caller: Caller | null,
  { id, version }: { id: string; version: number },
): Promise<Scenario> {
  return writeScenario(db, caller, "approve", id, async (write, current) => {
    rejectArchived(current);
    rejectUnknownVersion(current, version, ["version"]);
    if (current.approvedVersion === version) return current;
    return change(write, id, {
      approvedVersion: version,
      approvedById: write.actor.id,
      approvedAt: new Date(),
    });
  });
}

async function change(
  write: TeamWrite,
  id: string,
  data: Prisma.ScenarioUncheckedUpdateManyInput,
): Promise<Scenario> {
  const changeNumber = (await latestChangeNumber(write.transaction, write.teamId)) + 1;
  await write.transaction.scenario.updateMany({
    where: { id },
    data: { ...data, changeNumber, updatedAt: new Date() },
  });
  return loadScenario(write.transaction, id);
}
