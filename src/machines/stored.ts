// A revision is never rewritten, so its schedule may come from any earlier release. All of them are read through here.
import { z } from "zod";
import type { Database } from "../db/database.ts";
import { POLICIES } from "../engine/cycle/index.ts";
import type { Schedule } from "../engine/machine/index.ts";
import { present } from "../records/rows.ts";
import type { VersionKey } from "../records/types.ts";

const number = z.number();

const itemPlan = z.object({
  policy: z.enum(POLICIES),
  fillRate: number,
  totalCost: number,
  lostSalesRate: number,
  lotSize: number,
  cycleDays: number.nullable(),
});

/**
 * A new field of `Schedule` does not compile until it is here. Give it a default, or work it out in a transform:
 * the tests read the schedules of every release.
 */
const storedSchedule: z.ZodType<Schedule> = z.object({
  totalCost: number,
  lowerBound: number,
  independentCost: number,
  hourValue: number,
  cycleDays: number.nullable(),
  runs: z.array(
    z.object({
      item: z.string(),
      setupDay: number,
      startDay: number,
      endDay: number,
      lotSize: number,
      netStock: number,
    }),
  ),
  items: z.array(
    itemPlan.extend({
      name: z.string(),
      runCount: number,
      alone: itemPlan,
      stock: z.array(z.object({ day: number, netStock: number })),
    }),
  ),
  explanation: z.string(),
  daysPerPeriod: number,
  annualCost: number,
  load: number,
  idleShare: number,
});

/** The key's version is a `plannedVersion`. Callers check access. */
export async function loadSchedule({ reader }: Database, { id, version }: VersionKey): Promise<Schedule> {
  const row = await reader.machineRevision.findFirst({
    where: { machineId: id, version },
    select: { schedule: true },
  });
  return storedSchedule.parse(JSON.parse(present(row?.schedule)));
}
