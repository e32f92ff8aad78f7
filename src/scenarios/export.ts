import { setImmediate as nextTurn } from "node:timers/promises";
import type { Caller } from "../accounts/access.ts";
import type { Database } from "../db/database.ts";
import type { ScenarioFilter } from "./filter.ts";
import { findRevisions } from "./find.ts";
import { listScenarios, type ScenarioOrder } from "./list.ts";
import type { Page } from "./paging.ts";
import type { Revision, Scenario } from "./types.ts";

const PAGE_SIZE = 500;

export interface ExportRequest {
  revision: "current" | "approved";
  filter: ScenarioFilter;
  orderBy: ScenarioOrder;
}

/**
 * The whole list, read a page at a time as it is consumed. The first page is read before this returns, so
 * that a refusal comes before any output.
 */
export async function exportScenarios(
  db: Database,
  caller: Caller | null,
  teamId: string,
  { revision, filter, orderBy }: ExportRequest,
): Promise<AsyncIterable<Scenario | Revision>> {
  const pageAfter = (after?: string): Promise<Page<Scenario>> =>
    listScenarios(db, caller, teamId, { first: PAGE_SIZE, after, filter, orderBy });

  async function approvedRevisions(scenarios: Scenario[]): Promise<Revision[]> {
    const keys = scenarios.flatMap(({ id, approvedVersion: version }) =>
      version === null ? [] : { scenarioId: id, version },
    );
    return (await findRevisions(db, caller, keys)).filter((found) => found !== null);
  }

  async function* rowsFrom(page: Page<Scenario>): AsyncGenerator<Scenario | Revision> {
    for (;;) {
      yield* revision === "approved" ? await approvedRevisions(page.nodes) : page.nodes;
      const last = page.nodes.at(-1);
      if (!last || !page.hasNextPage) return;
      await nextTurn();
      page = await pageAfter(page.cursorOf(last));
    }
  }

  return rowsFrom(await pageAfter());
}
