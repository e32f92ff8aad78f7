import { MAX_ORDERS, MAX_RECEIPTS, STOCK_STATUSES } from "../../engine/orders/index.ts";
import { approvedMachines } from "../../machines/next-runs.ts";
import { dueDateOf, planFor } from "../../orders/line.ts";
import { stockOf } from "../../orders/position.ts";
import { isOld } from "../../orders/table.ts";
import {
  hasStock,
  listOrders,
  MAX_SUPPLIERS,
  statusCounts,
  stockDates,
  supplierTotals,
  withoutStock,
} from "../../scenarios/orders/list.ts";
import { unapprovedIn } from "../../scenarios/export.ts";
import { markOrdered, MAX_MARKED, updateStock } from "../../scenarios/orders/save.ts";
import type { Decided } from "../../scenarios/types.ts";
import { pageInfo, totalCount } from "../connection.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { EFFORT, items, listSize, mayInTeam, type Price, priced, SCAN } from "../limits/price.ts";
import { PLAN_EFFORT } from "./calculations.ts";
import { bulkEffort, bulkPayload, bulkRequestOf, changingOne } from "./change-payloads.ts";
import { listPrice } from "./library.ts";
import { MACHINE_ROW } from "./machines.ts";

/** Four for each order, two for each receipt, and one for each day of a daily profile. */
const MAX_POINTS = 4 * MAX_ORDERS + 2 * MAX_RECEIPTS + 1_200;

const MARKING: Price = {
  allow: mayInTeam("save"),
  sizes: ({ lines }) => listSize("lines", lines, MAX_MARKED, ". Mark fewer at once."),
  effort: (sizes) => bulkEffort(sizes) + PLAN_EFFORT * sizes.items,
};

export const orderResolvers: Resolvers = {
  Mutation: {
    scenarioStockUpdate: priced(
      { effort: 2 * PLAN_EFFORT },
      changingOne<Decided, "scenario">("scenario")(updateStock),
    ),
    ordersMark: priced(MARKING, (_, { teamId, lines, reference, ...args }, context) =>
      bulkPayload(
        markOrdered({ ...bulkRequestOf(args, context), teamId, caller: context.caller() }, lines, reference),
      ),
    ),
  },

  Team: {
    orders: priced(
      listPrice(2 * EFFORT.row + PLAN_EFFORT),
      async ({ id: teamId }, { first, after, ...view }, { db, caller }) => {
        const machines = await approvedMachines(db, teamId);
        const onMachines = [...machines.keys()];
        const page = await listOrders(db, caller(), { teamId, ...view, onMachines }, { first, after });
        for (const line of page.nodes) line.machineId = machines.get(line.scenario.id)?.id;
        return page;
      },
    ),
    hasStock: priced({ effort: EFFORT.row }, ({ id }, _, { db }) => hasStock(db, id)),
  },
  OrderConnection: {
    nodes: priced({ length: items }),
    pageInfo,
    totalCount: priced(SCAN, totalCount),
    statusCounts: priced({ ...SCAN, length: STOCK_STATUSES.length }, ({ view }, _, { db }) =>
      statusCounts(db, view),
    ),
    suppliers: priced({ ...SCAN, length: MAX_SUPPLIERS }, ({ view }, _, { db }) => supplierTotals(db, view)),
    stockDates: priced(SCAN, ({ view }, _, { db }) => stockDates(db, view)),
    withoutStockCount: priced(SCAN, ({ view }, _, { db }) => withoutStock(db, view)),
    unapprovedCount: priced(SCAN, ({ view }, _, { db }) => unapprovedIn(db, view)),
  },
  OrderLine: {
    supplier: ({ content }) => content.supplier,
    unitCost: ({ content }) => content.parameters.unitCost,
    plan: priced({ effort: 0 }, ({ line }) => line().plan),
    stock: ({ line, scenario }) => ({ ...line().stock, basis: scenario.facts.stock ?? "" }),
    quantity: priced({ effort: 0 }, ({ line }) => line().quantity),
    value: ({ line }) => line().value,
    machine: priced(MACHINE_ROW, ({ machineId }, _, { machines }) =>
      machineId ? machines.record(machineId) : null,
    ),
    dueDate: ({ line, content }) => dueDateOf(line(), content.parameters),
  },
  StockDates: { isOld: ({ oldest }) => isOld(oldest) },

  Scenario: {
    stock: priced({ effort: EFFORT.row }, async (scenario, _, { positionOf }) => {
      const stock = stockOf(await positionOf(scenario), scenario.parameters);
      return stock && { ...stock, basis: scenario.facts.stock ?? "" };
    }),
    orderPlan: priced(
      { effort: 2 * EFFORT.row + PLAN_EFFORT },
      async (scenario, { revision, horizonDays }, { positionOf, scenarios }) => {
        const { id, approvedVersion: version } = scenario;
        const content =
          revision === "CURRENT" ? scenario : version && (await scenarios.revision({ id, version }));
        const stock = content && stockOf(await positionOf(scenario), content.parameters);
        return content && stock ? planFor(content.parameters, stock, horizonDays) : null;
      },
    ),
  },
  Stock: { receipts: priced({ length: MAX_RECEIPTS }), isOld: ({ date }) => isOld(date) },
  OrderPlan: {
    orders: priced({ length: MAX_ORDERS }),
    stock: priced({ length: MAX_POINTS }),
    explanation: priced({ effort: EFFORT.explanation }),
  },
};
