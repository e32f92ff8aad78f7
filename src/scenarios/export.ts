import { authorize, type Caller } from "../accounts/access.ts";
import { sql, type Database } from "../db/database.ts";
import { requireRevisions } from "../records/rows.ts";
import type { VersionKey } from "../records/types.ts";
import { counted, s, shownVersion, type View } from "./filter.ts";
import { SCENARIOS } from "./kind.ts";
import { countScenarios, listClauses, type ScenarioOrder } from "./list.ts";
import type { Revision } from "./types.ts";

const PAGE_SIZE = 500;

export interface ExportRequest extends View {
  orderBy: ScenarioOrder;
}

export interface Export {
  revisions: AsyncIterable<Revision & { scenarioId: string }>;
  /** In an export of approved plans, the scenarios that match as they are now but have no approved version. */
  unapprovedCount: number;
}

/**
 * The list as it stood at one moment. One query fixes which revisions it holds, and those never change, so they can
 * be read a page at a time, as slowly as they are consumed, with no transaction held open.
 */
export async function exportScenarios(
  db: Database,
  caller: Caller | null,
  request: ExportRequest,
): Promise<Export> {
  authorize(caller, "read", request.teamId);
  const view = counted(request);
  const keys = await db.reader.$queryRaw<VersionKey[]>(
    sql`SELECT ${s.id}, ${shownVersion(view)} AS "version" ${listClauses(db, view, request.orderBy)}`,
  );
  const unapprovedCount =
    view.revision === "APPROVED" && view.filter?.approved !== true
      ? await countScenarios(db, { teamId: view.teamId, filter: { ...view.filter, approved: false } })
      : 0;

  async function* revisions(): Export["revisions"] {
    for (let start = 0; start < keys.length; start += PAGE_SIZE)
      for (const revision of await requireRevisions(
        SCENARIOS,
        { db, client: db.reader },
        keys.slice(start, start + PAGE_SIZE),
      ))
        yield Object.assign(revision, { scenarioId: revision.id });
  }
  return { revisions: revisions(), unapprovedCount };
}
