import { authorize, type Caller } from "../accounts/access.ts";
import { raw, sql, type Database } from "../db/database.ts";
import type { ScenarioFilter } from "./filter.ts";
import { findRevisions } from "./find.ts";
import { listClauses, type ScenarioOrder } from "./list.ts";
import type { Revision, RevisionKey } from "./types.ts";

const PAGE_SIZE = 500;

export interface ExportRequest {
  teamId: string;
  revision: "current" | "approved";
  filter: ScenarioFilter;
  orderBy: ScenarioOrder;
}

/**
 * The list as it stood at one moment. One query fixes which revisions it holds, and those never change, so they can
 * be read a page at a time, as slowly as they are consumed, with no transaction held open.
 */
export async function exportScenarios(
  db: Database,
  caller: Caller | null,
  request: ExportRequest,
): Promise<AsyncIterable<Revision>> {
  authorize(caller, "read", request.teamId);
  const version = raw(request.revision === "approved" ? 's."approvedVersion"' : 's."version"');
  const listed = await db.reader.$queryRaw<{ scenarioId: string; version: number | null }[]>(
    sql`SELECT s."id" AS "scenarioId", ${version} AS "version" FROM "Scenario" s ${listClauses(request.teamId, request)}`,
  );
  const keys = listed.filter((key): key is RevisionKey => key.version !== null);

  async function* revisions(): AsyncGenerator<Revision> {
    for (let start = 0; start < keys.length; start += PAGE_SIZE) {
      yield* (await findRevisions(db, caller, keys.slice(start, start + PAGE_SIZE))) as Revision[];
    }
  }
  return revisions();
}
