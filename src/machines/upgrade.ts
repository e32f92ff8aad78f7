// The part of a migration that SQL cannot do: it leaves `contentKey` empty, and the keys are worked out here.
import type { Client, Database } from "../db/database.ts";
import { requireRevisions } from "../records/rows.ts";
import { contentKeyOf } from "../scenarios/keys.ts";
import { SCENARIOS } from "../scenarios/kind.ts";
import { MACHINES, pinOf } from "./kind.ts";

/** Runs before the server serves. It may be stopped and started again, and several replicas may run it at once. */
export async function fillMachineKeys(db: Database): Promise<void> {
  for (const { id, teamId } of await db.reader.machine.findMany({ where: { contentKey: "" } }))
    await db.write(teamId, (transaction) => fillKeys(db, transaction, id));
}

async function fillKeys(db: Database, transaction: Client, id: string): Promise<void> {
  const machine = await transaction.machine.findUniqueOrThrow({ where: { id } });
  const versions = Array.from({ length: machine.version }, (_, index) => ({ id, version: index + 1 }));
  const reading = { db, client: transaction };
  const keys = new Map<number | null, string>();
  for (const revision of await requireRevisions(MACHINES, reading, versions)) {
    const pinned = revision.pins.map(({ scenarioId, version }) => ({ id: scenarioId, version }));
    const scenarios = await requireRevisions(SCENARIOS, reading, pinned);
    const pins = scenarios.map((scenario) => pinOf({ ...scenario, contentKey: contentKeyOf(scenario) }));
    const { version } = revision;
    await transaction.machineRevision.updateMany({
      where: { machineId: id, version },
      data: { pins: JSON.stringify(pins) },
    });
    keys.set(version, MACHINES.contentKeyOf({ ...revision, pins }));
  }
  await transaction.machine.update({
    where: { id },
    data: { contentKey: keys.get(machine.version), approvedKey: keys.get(machine.approvedVersion) },
  });
}
