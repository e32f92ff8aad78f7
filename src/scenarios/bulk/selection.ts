// An action on each scenario of a selection.
import { authorize, type Caller } from "../../accounts/access.ts";
import { invalid, notFound, Rejection } from "../../common/errors.ts";
import { sql, type Client, type Database } from "../../db/database.ts";
import {
  type BulkOutcome,
  type BulkRequest,
  inBatches,
  type Planned,
  type Planner,
  runBulk,
} from "../../records/bulk.ts";
import type { Intent } from "../../records/change-set.ts";
import { selectRecords } from "../../records/rows.ts";
import type { Planning } from "../../records/single.ts";
import { idList, matching, s, type ScenarioFilter } from "../filter.ts";
import { SCENARIOS } from "../kind.ts";
import type { Decided, Scenario } from "../types.ts";

export interface Selection {
  ids?: string[] | null;
  filter?: ScenarioFilter | null;
}

export interface SelectionRequest extends Omit<BulkRequest, "actor"> {
  caller: Caller | null;
  selection: Selection;
}

export interface SelectionAction {
  intent: Intent;
  /** What else tells it from another of its kind. */
  details?: unknown;
  /** Rejects bad arguments. It is called once the caller is known to be allowed. */
  check?: () => void;
  plan: (
    scenarios: Scenario[],
    planning: Planning,
  ) => Promise<Omit<Planned<Decided>, "seen">> | Omit<Planned<Decided>, "seen">;
}

export async function actOnSelection(
  request: SelectionRequest,
  { intent, details, check, plan }: SelectionAction,
): Promise<BulkOutcome> {
  const {
    db,
    teamId,
    selection: { ids, filter },
  } = request;
  const { actor } = authorize(request.caller, intent.permission, teamId);
  if (!ids === !filter) {
    const message = "selection needs exactly one of ids and filter. For every scenario, give filter: {}.";
    throw new Rejection(invalid(["selection"], message));
  }
  check?.();
  const filtered = matching(db, { teamId, filter, filterField: ["selection", "filter"] });

  // Passing over a mistyped exception would act on the scenario that it was meant to spare.
  if (filter?.exceptIds?.length) await ownIds(db, teamId, filter.exceptIds, ["filter", "exceptIds"]);

  const plannersFor = (selected: string[]): Planner<Decided>[] =>
    inBatches(selected).map((batch) => async (client) => {
      // The filter is asked again, since a scenario may have left it. Inside a CASE, it draws no index away from the ids.
      const found = await selectRecords(
        SCENARIOS,
        client,
        sql`WHERE ${s.id} IN (${idList(db, batch)}) AND CASE WHEN ${ids ? sql`true` : filtered} THEN true ELSE false END`,
      );
      return { ...(await plan(found, { db, client, teamId, actor })), seen: found, watched: batch };
    });

  async function matchingSince(client: Client, changeNumber: number): Promise<string[]> {
    const rows = await client.$queryRaw<{ id: string }[]>(sql`
      SELECT ${s.id} FROM "Scenario" s WHERE ${filtered} AND ${s.changeNumber} > ${changeNumber}`);
    return rows.map(({ id }) => id).sort();
  }

  return runBulk(SCENARIOS, { ...request, actor }, async () => {
    const selected = ids ? await ownIds(db, teamId, ids, ["ids"]) : await matchingSince(db.reader, 0);
    return {
      intent,
      planners: plannersFor(selected),
      fingerprint: () => details,
      async latecomers(client, changeNumber) {
        const known = new Set(selected);
        return ids
          ? []
          : plannersFor((await matchingSince(client, changeNumber)).filter((id) => !known.has(id)));
      },
    };
  });
}

/** The distinct ids, each of which must be one of the team's scenarios. */
async function ownIds(db: Database, teamId: string, ids: string[], field: string[]): Promise<string[]> {
  const rows = await db.reader.$queryRaw<{ id: string; teamId: string }[]>(sql`
    SELECT ${s.id}, ${s.teamId} FROM "Scenario" s WHERE ${s.id} IN (${idList(db, ids)})`);
  const own = new Set(rows.filter((row) => row.teamId === teamId).map(({ id }) => id));
  const stranger = ids.findIndex((id) => !own.has(id));
  if (stranger >= 0) throw notFound("scenario", ["selection", ...field, String(stranger)]);
  return [...own].sort();
}
