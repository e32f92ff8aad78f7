// What has changed: between two versions of a machine, and in its scenarios since it was planned.
import type { Database } from "../db/database.ts";
import { asText, type Change, type FieldValue } from "../scenarios/changes.ts";
import type { MachineContent, Pin } from "./types.ts";

export function changesBetween(before: MachineContent, after: MachineContent): Change[] {
  const ids = new Set([...before.pins, ...after.pins].map(({ scenarioId }) => scenarioId));
  const pinned = ({ pins }: MachineContent, id: string): FieldValue => {
    const pin = pins.find(({ scenarioId }) => scenarioId === id);
    return pin ? `${pin.name}, version ${pin.version}` : null;
  };
  const change = (field: string, old: FieldValue, current: FieldValue): Change[] =>
    old === current ? [] : [{ field, before: asText(old), after: asText(current) }];
  return [
    ...(["name", "hoursPerDay", "maxRunsPerItem"] as const).flatMap((field) =>
      change(field, before[field], after[field]),
    ),
    ...[...ids].flatMap((id) => change("scenario", pinned(before, id), pinned(after, id))),
  ];
}

/** For each pin, whether its scenario is archived, or has other content now. */
export async function haveChanged(db: Database, pins: readonly Pin[]): Promise<boolean[]> {
  const rows = await db.reader.scenario.findMany({
    where: { id: { in: [...new Set(pins.map(({ scenarioId }) => scenarioId))] }, archivedAt: null },
    select: { id: true, contentKey: true },
  });
  const keys = new Map(rows.map(({ id, contentKey }) => [id, contentKey]));
  return pins.map(({ scenarioId, contentKey }) => keys.get(scenarioId) !== contentKey);
}
