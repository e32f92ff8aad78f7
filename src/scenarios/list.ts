import { authorize, type Caller } from "../accounts/access.ts";
import { empty, join, raw, sql, type Database, type Sql } from "../db/database.ts";
import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import { matching, type ScenarioFilter } from "./filter.ts";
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

export async function listScenarios(
  db: Database,
  caller: Caller | null,
  teamId: string,
  { first, after, filter, orderBy }: ListRequest,
): Promise<Page<Scenario>> {
  authorize(caller, "read", teamId);
  checkPageSize(first);
  const condition = matching(teamId, filter);
  const { columns, direction }: Order = ORDERS[orderBy];
  const sorting = raw(columns.map((column) => `s."${column}" ${direction}`).join(", "));
  const found = await selectScenarios(
    db.reader,
    sql`WHERE ${condition} ${after == null ? empty : beyond(orderBy, after)} ORDER BY ${sorting} LIMIT ${first + 1}`,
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
        SELECT COUNT(*) AS "count" FROM "Scenario" s WHERE ${condition}`;
      return Number(row.count);
    },
  };
}

function beyond(orderBy: ScenarioOrder, cursor: string): Sql {
  const { columns, direction }: Order = ORDERS[orderBy];
  const values = decodeCursor(
    orderBy,
    cursor,
    columns.map((column) => SORT_VALUE_CHECKS[column]),
  );
  const sortKey = columns.map((column) => `s."${column}"`).join(", ");
  return sql`AND ${raw(`(${sortKey}) ${direction === "ASC" ? ">" : "<"}`)} (${join(values)})`;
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
