import { authorize, type Caller } from "../accounts/access.ts";
import { empty, join, raw, sql, type Database, type Sql } from "../db/database.ts";
import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import { matching, readsEveryRow, type ScenarioFilter } from "./filter.ts";
import {
  checkPageSize,
  decodeCursor,
  encodeCursor,
  isCounter,
  isKey,
  type Page,
  type PageRequest,
} from "./paging.ts";
import { selectScenarios } from "./rows.ts";
import type { Scenario } from "./types.ts";

const SORT_VALUE_CHECKS = { changeNumber: isCounter, nameKey: isKey, totalCost: Number.isFinite, id: isKey };

/** Leaves a column's value as it is. The index by change number follows the table, so it may be used. */
const UNINDEXED = { changeNumber: "", nameKey: " || ''", totalCost: " + 0", id: "" };

interface Order {
  columns: (keyof typeof SORT_VALUE_CHECKS)[];
  direction: "ASC" | "DESC";
}

/** Each order is total and has an index, so any page is one seek. */
const ORDERS = {
  UPDATED_DESC: { columns: ["changeNumber"], direction: "DESC" },
  NAME_ASC: { columns: ["nameKey"], direction: "ASC" },
  TOTAL_COST_DESC: { columns: ["totalCost", "id"], direction: "DESC" },
} satisfies Record<string, Order>;

export type ScenarioOrder = keyof typeof ORDERS;
export const SCENARIO_ORDERS = Object.keys(ORDERS) as ScenarioOrder[];

export interface ListRequest extends PageRequest {
  filter?: ScenarioFilter | null;
  orderBy: ScenarioOrder;
}

export interface PolicySummary {
  policy: Policy;
  scenarioCount: number;
  totalCost: number;
}

/**
 * The WHERE and ORDER BY of a list. Following an order's index jumps about the table, which is several times slower
 * than reading it through and sorting the matches. So a filter that may read every row sorts by expressions instead,
 * which no index serves.
 */
export function listClauses(teamId: string, { filter, orderBy, after }: Omit<ListRequest, "first">): Sql {
  const { columns, direction }: Order = ORDERS[orderBy];
  const keys = columns.map((column) => `s."${column}"${readsEveryRow(filter) ? UNINDEXED[column] : ""}`);
  const checks = columns.map((column) => SORT_VALUE_CHECKS[column]);
  const beyond =
    after == null
      ? empty
      : sql`AND ${raw(`(${keys.join(", ")}) ${direction === "ASC" ? ">" : "<"}`)} (${join(decodeCursor(orderBy, after, checks))})`;
  return sql`WHERE ${matching(teamId, filter)} ${beyond} ORDER BY ${raw(keys.map((key) => `${key} ${direction}`).join(", "))}`;
}

export async function listScenarios(
  db: Database,
  caller: Caller | null,
  teamId: string,
  request: ListRequest,
): Promise<Page<Scenario>> {
  const { first, after, filter, orderBy } = request;
  authorize(caller, "read", teamId);
  checkPageSize(first);
  const { columns, direction }: Order = ORDERS[orderBy];
  // The page is chosen before its revisions are joined, or a sort would carry every match's.
  const found = await selectScenarios(
    db.reader,
    sql`ORDER BY ${raw(columns.map((column) => `s."${column}" ${direction}`).join(", "))}`,
    sql`(SELECT * FROM "Scenario" s ${listClauses(teamId, request)} LIMIT ${first + 1})`,
  );
  return {
    nodes: found.slice(0, first),
    hasNextPage: found.length > first,
    hasPreviousPage: after != null,
    cursorOf: (scenario) =>
      encodeCursor(
        orderBy,
        columns.map((column) => scenario[column]),
      ),
    async count() {
      const [row] = await db.reader.$queryRaw<[{ count: bigint }]>`
        SELECT COUNT(*) AS "count" FROM "Scenario" s WHERE ${matching(teamId, filter)}`;
      return Number(row.count);
    },
  };
}

export async function summarize(
  db: Database,
  caller: Caller | null,
  teamId: string,
  filter: ScenarioFilter | null | undefined,
): Promise<PolicySummary[]> {
  authorize(caller, "read", teamId);
  const rows = await db.reader.$queryRaw<{ policy: Policy; count: bigint; total: number }[]>`
    SELECT s."policy", COUNT(*) AS "count", SUM(s."totalCost") AS "total"
    FROM "Scenario" s WHERE ${matching(teamId, filter)} GROUP BY s."policy"`;
  return rows
    .map(({ policy, count, total }) => ({ policy, scenarioCount: Number(count), totalCost: total }))
    .sort((a, b) => POLICIES.indexOf(a.policy) - POLICIES.indexOf(b.policy));
}
