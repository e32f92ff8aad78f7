import { expect, it } from "vitest";
import { nextRuns } from "../../src/engine/index.ts";
import { libraryOf } from "../support/library.ts";
import { machinesOf } from "../support/machines.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);
const teamId = await admin.newTeam();
const [library, machines] = [libraryOf(admin, teamId), machinesOf(admin, teamId)];

const stockDate = "2027-01-04";
const parameters = { demandRate: 3650, productionRate: 18_250, setupCost: 50, holdingCost: 2, setupHours: 6 };
const items = Object.entries({ A: 10, B: 40 }).map(([name, onHand]) => ({
  name,
  parameters,
  stock: { date: stockDate, onHand },
}));
const { runs } = nextRuns(items, { hoursPerDay: 16 });
const RUNS = "runs { item setupDay startDay endDay setupDate startDate endDate lotSize netStock }";

const scenarioIds = await machines.scenarios(["A", "B", "C"].map((name) => ({ name, parameters })));
const { id } = (
  await machines.create({ scenarioIds: scenarioIds.slice(0, 2), hoursPerDay: 16, maxRunsPerItem: 1 })
).machine;
const saved = async () =>
  (await machines.read(id, `nextRuns { obstacle plan { warnings ${RUNS} } }`)).nextRuns;

it("gives the library's runs over the API", async () => {
  const query = `query ($items: [NextRunsItemInput!]!) { nextRuns(items: $items, hoursPerDay: 16) { ${RUNS} items { shortage { fromDate } } } }`;
  expect(await admin.get(query, { items })).toEqual({
    runs,
    items: [{ shortage: null }, { shortage: null }],
  });
});

it("plans a saved machine from its stock, and names the items that have none", async () => {
  await library.importFiles({ "stock.csv": "Item,On hand\nA,10" }, { stockDate });
  expect(await saved()).toEqual({ plan: null, obstacle: expect.stringContaining('none is known for "B"') });
  await library.importFiles({ "stock.csv": "Item,On hand\nA,10\nB,40\nC,0" }, { stockDate });
  expect(await saved()).toMatchObject({ obstacle: null, plan: { runs } });
});

it("gives an approved machine's items its runs in the orders, and keeps them from the suppliers", async () => {
  const read = async () =>
    (await library.read('orders(dueBy: "2027-02-01") { totalCount suppliers { lineCount } }')).orders;
  expect(await read()).toEqual({ totalCount: 3, suppliers: [{ lineCount: 3 }] });
  await machines.change(`machineApprove(id: "${id}", version: 1)`);
  expect(await read()).toEqual({ totalCount: 1, suppliers: [{ lineCount: 1 }] });

  const { nodes } = (await library.read("orders { nodes { scenario { name } machine { name } } }")).orders;
  expect(nodes.map(({ scenario, machine }) => [scenario.name, machine?.name])).toEqual([
    ["C", undefined],
    ["A", "Press"],
    ["B", "Press"],
  ]);
  const rows = await (await library.download("json", "orders")).json();
  expect(rows[1]).toMatchObject({
    name: "A",
    machine: "Press",
    quantity: runs[0].lotSize,
    releaseDate: runs[0].setupDate,
  });
});
