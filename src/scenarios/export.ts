import { sql, type Database } from "../db/database.ts";
import { inBatches } from "../records/bulk.ts";
import { requireRevisions } from "../records/rows.ts";
import type { VersionKey } from "../records/types.ts";
import { counted, s, shownVersion, type View } from "./filter.ts";
import { SCENARIOS } from "./kind.ts";
import { countScenarios, listClauses, type ScenarioOrder } from "./list.ts";
import type { Revision } from "./types.ts";

export interface ExportRequest extends View {
  orderBy: ScenarioOrder;
}

/**
 * The list as it stood at one moment. One query fixes which revisions it holds, and those never change, so they can
 * be read a page at a time, as slowly as they are consumed, with no transaction held open. Callers check access.
 */
export async function exportScenarios(
  db: Database,
  request: ExportRequest,
): Promise<AsyncIterable<Revision & { scenarioId: string }>> {
  const view = counted(request);
  const keys = await db.reader.$queryRaw<VersionKey[]>(
    sql`SELECT ${s.id}, ${shownVersion(view)} AS "version" ${listClauses(db, view, request.orderBy)}`,
  );
  return (async function* () {
    for (const batch of inBatches(keys))
      for (const revision of await requireRevisions(SCENARIOS, { db, client: db.reader }, batch))
        yield Object.assign(revision, { scenarioId: revision.id });
  })();
}

/** In a view of approved plans, the scenarios that match as they are now but have no approved version. */
export async function unapprovedIn(db: Database, view: View): Promise<number> {
  if (view.revision !== "APPROVED" || view.filter?.approved === true) return 0;
  return countScenarios(db, { teamId: view.teamId, filter: { ...counted(view).filter, approved: false } });
}
