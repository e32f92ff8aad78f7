import { setImmediate as nextTurn } from "node:timers/promises";
import { authorize, type Caller } from "../accounts/access.ts";
import { limitExceeded } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import { aliasOf } from "../db/columns.ts";
import { sql, type Database } from "../db/database.ts";
import type { Parameters } from "../engine/input/index.ts";
import { type GridInput, SweepTotals, type TotalsPoint } from "../engine/sweep/index.ts";
import { counted, fromView, s, shownVersion, type View } from "./filter.ts";
import { withDefaults } from "./stored.ts";

const r = aliasOf<"Revision">("r");

/** Scenarios times points. */
const MAX_DECISIONS = 100_000_000;

/** The most scenarios, and the most decisions, between two checkpoints. */
const BATCH = { scenarios: 2_000, decisions: 1_000_000 };

export interface LibrarySweep {
  scenarioCount: number;
  skippedCount: number;
  points: TotalsPoint[];
}

/**
 * One query fixes which revisions are swept, and those never change. Each answer is one JSON text, since Prisma takes
 * longer over a row than the engine does over its sweep.
 */
export async function sweepLibrary(
  { db, caller, checkpoint }: { db: Database; caller: Caller | null; checkpoint: () => void },
  view: View,
  grid: GridInput,
): Promise<LibrarySweep> {
  authorize(caller, "read", view.teamId);
  const totals = new SweepTotals(grid);
  const [listed] = await db.reader.$queryRaw<[{ keys: string | null }]>(sql`
    SELECT string_agg('["' || ${s.id} || '",' || ${shownVersion(view)} || ']', ' ') AS "keys" ${fromView(db, counted(view))}`);
  const keys = listed.keys?.split(" ") ?? [];
  if (keys.length * totals.pointCount > MAX_DECISIONS) {
    throw limitExceeded(
      `The sweep has ${grouped(keys.length)} scenarios × ${grouped(totals.pointCount)} points, and the limit is ${grouped(MAX_DECISIONS)}. Use fewer betas or rhos, or a filter.`,
    );
  }

  let scenarioCount = 0;
  const batchSize = Math.min(BATCH.scenarios, Math.ceil(BATCH.decisions / totals.pointCount));
  for (let start = 0; start < keys.length; start += batchSize) {
    checkpoint();
    const wanted = db.selectJson(
      { id: "text", version: "integer" },
      `[${keys.slice(start, start + batchSize).join()}]`,
    );
    const [{ items }] = await db.reader.$queryRaw<[{ items: string }]>(sql`
      SELECT string_agg(${r.parameters}, ',') AS "items" FROM (${wanted}) wanted
      JOIN "Revision" r ON ${r.scenarioId} = wanted."id" AND ${r.version} = wanted."version"`);
    for (const parameters of (JSON.parse(`[${items}]`) as Parameters[]).map(withDefaults)) {
      if (parameters.lostSaleCost === null) continue;
      totals.add(parameters);
      scenarioCount++;
    }
    await nextTurn();
  }
  return { scenarioCount, skippedCount: keys.length - scenarioCount, points: totals.points };
}
