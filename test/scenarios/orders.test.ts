import { afterAll, expect, it, vi } from "vitest";
import { libraryOf } from "../support/library.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2027-01-04T12:00Z"), shouldAdvanceTime: true });
afterAll(() => vi.useRealTimers());
const { admin } = await testServer(ONE_THREAD);

const stockDate = "2027-01-04";
const ITEMS = `Item,Supplier,Annual demand,Setup cost,Holding cost,Lead time (days),Unit price
Cog,Acme,3650,50,2,14,2
Nut,Acme,3650,50,2,14,1
Pin,Zenith,3650,50,2,14,
Rod,,3650,50,2,14,5`;
const STOCK = `Item,Location,Quantity on Hand,Qty. on Sales Order
Cog,MAIN,80,10
Cog,ANNEX,30,0
Cog,Quarantine,900,0
Nut,MAIN,300,0
Pin,MAIN,100,0
Ghost,MAIN,5,0`;
const HEADER = "Document No.,Item,Outstanding Quantity,Expected Receipt Date";
const OPEN = `${HEADER}\nPO-1,Pin,500,2027-01-29`;

async function plant() {
  const library = libraryOf(admin, await admin.newTeam());
  await library.importFile(ITEMS);
  const first = await library.importFiles({ "stock.csv": STOCK, "open.csv": OPEN }, { stockDate });
  expect(first.userErrors).toEqual([]);
  const orders = async (fields: string, args = "first: 50") =>
    (await library.read(`orders(${args}) { ${fields} }`)).orders;
  const lines = async (args?: string) =>
    (await orders("nodes { quantity scenario { name } plan { status } }", args)).nodes.map(
      ({ scenario, plan, quantity }) => `${scenario.name} ${plan.status} ${quantity}`,
    );
  const item = async (name: string) =>
    (
      await library.read(
        `scenarios(filter: { search: "${name}" }) { nodes { id version stock { basis date isOld onHand owed receipts { date quantity reference isMarked assumption } } } }`,
      )
    ).scenarios.nodes[0];
  const mark = ({ id, stock }, quantity: number) =>
    admin.get(`mutation { ordersMark(teamId: "${library.teamId}", lines: [{ scenarioId: "${id}", basis: "${stock.basis}", quantity: ${quantity} }]) {
      changeSet { id message } obstacles { name } userErrors { field } } }`);
  return { ...library, first, orders, lines, item, mark };
}

it("sums the locations, leaves out blocked stock, and lists what does not match", async () => {
  const { first, item } = await plant();
  expect(await item("Cog")).toMatchObject({
    version: 1,
    stock: { date: stockDate, isOld: false, onHand: 110, owed: 10, receipts: [] },
  });
  expect((await item("Rod")).stock).toBeNull();
  expect(first.files[0].notes.join()).toContain('locations or batches, for "Cog"');
  expect(first.files[0].preview.columns[1].note).toBe('Left out the rows that are "Quarantine" (1).');
  expect(first.report.notes.join()).toMatch(
    /no figure for "Rod".*not among the items, so not taken: "Ghost"/,
  );
});

it("lists the most urgent first, by pages, with its totals", async () => {
  const { lines, orders } = await plant();
  expect(await lines()).toEqual(["Pin HURRY_OPEN_ORDER 428", "Cog WILL_RUN_OUT 468", "Nut COVERED 428"]);
  const { pageInfo } = await orders("pageInfo { endCursor }", "first: 1");
  expect(await lines(`first: 1, after: "${pageInfo.endCursor}"`)).toEqual(["Cog WILL_RUN_OUT 468"]);
  expect(await lines("statuses: [COVERED]")).toEqual(["Nut COVERED 428"]);
  expect(await lines('dueBy: "2027-01-20", filter: { supplier: "acme" }')).toHaveLength(2);
  expect(await lines('dueBy: "2027-01-19"')).toHaveLength(1);
  expect(
    await orders(
      "totalCount withoutStockCount stockDates { oldest isOld } statusCounts { count } suppliers { supplier lineCount value unpricedCount }",
    ),
  ).toEqual({
    totalCount: 3,
    withoutStockCount: 1,
    stockDates: { oldest: stockDate, isOld: false },
    statusCounts: [{ count: 1 }, { count: 1 }, { count: 1 }],
    suppliers: [
      { supplier: "Acme", lineCount: 2, value: 2 * 468 + 428, unpricedCount: 0 },
      { supplier: "Zenith", lineCount: 1, value: 0, unpricedCount: 1 },
    ],
  });
});

it("keeps both lists in step with edits, approvals, new stock and undo", async () => {
  const { lines, orders, act, edit, undo, importFiles, first, read } = await plant();
  const nut = { filter: { search: "Nut" } };
  const both = async () =>
    [
      await lines('statuses: [WILL_RUN_OUT], filter: { search: "Nut" }'),
      await lines("statuses: [COVERED], revision: APPROVED"),
    ].map(({ length }) => length);
  expect(await orders("totalCount unapprovedCount", "revision: APPROVED")).toEqual({
    totalCount: 0,
    unapprovedCount: 4,
  });
  await act("Approve", nut);
  const longer = await edit(nut, { parameters: { leadTimeDays: 40 } });
  expect(await both()).toEqual([1, 1]);
  const recount = await importFiles({ "stock.csv": "Item,On hand\nNut,50" }, { stockDate });
  expect(await both()).toEqual([1, 0]);
  await undo(recount.changeSet.id);
  expect(await both()).toEqual([1, 1]);
  await undo(longer.changeSet.id);
  expect(await both()).toEqual([0, 1]);
  await undo(first.changeSet.id);
  expect([await lines(), await lines("revision: APPROVED"), await read("hasStock")]).toEqual([
    [],
    [],
    { hasStock: false },
  ]);
});

it("asks for the stock's date, and takes a missing item for zero only when told", async () => {
  const { importFiles, item } = await plant();
  expect((await importFiles({ "stock.csv": STOCK })).userErrors).toMatchObject([
    { field: ["input", "stockDate"] },
  ]);
  await importFiles({ "stock.csv": "Date,Item,On hand\n2026-12-01,Cog,999\n2026-12-21,Cog,7" });
  expect((await item("Cog")).stock).toMatchObject({ date: "2026-12-21", onHand: 7, isOld: true });
  expect((await item("Nut")).stock).toMatchObject({ date: stockDate, onHand: 300 });
  await importFiles(
    { "stock.csv": "Item,On hand\nCog,-4\nPin,many" },
    { stockDate, missingStockIsZero: true },
  );
  expect(await Promise.all(["Cog", "Nut", "Pin"].map(item))).toMatchObject([
    { stock: { onHand: 0, owed: 4 } },
    { stock: { onHand: 0 } },
    { stock: { onHand: 100 } },
  ]);
});

it("marks an order that is overdue or has no date, and drops one that is closed or has come", async () => {
  const { importFiles, item } = await plant();
  await importFiles({
    "open.csv": `${HEADER},Status\nPO-2,Cog,40,2019-05-01,Open\nPO-3,Cog,60,,Open\nPO-4,Cog,70,2027-02-01,Cancelled\nPO-5,Nut,80,2027-01-08,Open`,
  });
  expect((await item("Cog")).stock.receipts).toMatchObject([
    { reference: "PO-2", assumption: expect.stringMatching(/overdue.*5 Jan 2027/) },
    { date: "2027-01-18", assumption: expect.stringContaining("no date") },
  ]);
  expect((await item("Pin")).stock.receipts).toEqual([]);
  const { report } = await importFiles({ "stock.csv": STOCK }, { stockDate: "2027-01-11" });
  expect(report.notes.join()).toContain('taken to have arrived: "Nut"');
  expect([(await item("Nut")).stock.receipts.length, (await item("Cog")).stock.receipts.length]).toEqual([
    0, 2,
  ]);
});

it("takes stock from a list of items, but the released import only when it is given the date", async () => {
  const library = libraryOf(admin, await admin.newTeam());
  const file =
    "Item,Annual demand,Setup cost,Holding cost,On hand,Committed,On order\nCog,3650,50,2,100,5,40";
  const stock = async () =>
    (await library.read("scenarios { nodes { stock { onHand owed receipts { quantity } } } }")).scenarios
      .nodes[0].stock;
  await library.importFile(file);
  expect((await library.importFiles({ "items.csv": file })).files[0].notes.join()).toContain(
    "Its stock is not taken",
  );
  expect(await stock()).toBeNull();
  await library.importFile(file, { stockDate });
  expect(await stock()).toEqual({ onHand: 100, owed: 5, receipts: [{ quantity: 40 }] });
});

it("makes one order of two people's marks, which can be undone", async () => {
  const { mark, item, undo, orders, read } = await plant();
  const cog = await item("Cog");
  const results = await Promise.all([mark(cog, 468), mark(cog, 468)]);
  expect(results.flatMap(({ obstacles }) => obstacles)).toEqual([{ name: "Cog" }]);
  expect((await item("Cog")).stock.receipts).toMatchObject([
    { date: "2027-01-18", quantity: 468, isMarked: true },
  ]);
  expect((await orders("totalCount", `dueBy: "${stockDate}"`)).totalCount).toBe(0);
  await undo(results.find(({ changeSet }) => changeSet).changeSet.id);
  expect(await item("Cog")).toEqual(cog);
  const { activity } = await read("activity(first: 1) { nodes { message } }");
  expect(activity.nodes[0].message).toMatch(/^Undid a change of stock, orders or sales by/);
  expect((await mark(cog, 0)).userErrors).toEqual([{ field: ["lines", "0", "quantity"] }]);
});

it("does not count a marked order twice, and says what becomes of one that a file lacks", async () => {
  const { mark, item, importFiles } = await plant();
  for (const name of ["Cog", "Pin"]) await mark(await item(name), 468);
  const file = { "open.csv": `${OPEN}\nPO-9,Cog,470,2027-01-19` };
  expect((await importFiles(file, { stockDate })).report.notes.join()).toContain(
    'stay on order though the files lack them: "Pin"',
  );
  expect((await item("Cog")).stock.receipts).toMatchObject([{ quantity: 470, isMarked: false }]);
  expect((await item("Pin")).stock.receipts).toHaveLength(2);
  expect((await importFiles(file, { stockDate: "2027-01-11" })).report.notes.join()).toContain(
    'no longer on order: "Pin"',
  );
  expect((await item("Pin")).stock.receipts).toMatchObject([{ reference: "PO-1" }]);
});

it("takes a typed stock, unless that has moved meanwhile", async () => {
  const { item, lines } = await plant();
  const type = ({ id, stock }, text: string) =>
    admin.get(`mutation { scenarioStockUpdate(id: "${id}", stock: ${text}, expectedBasis: ${JSON.stringify(stock?.basis ?? null)}) {
      scenario { version orderPlan(horizonDays: 30) { orders { quantity } } } userErrors { code field } } }`);
  expect((await type(await item("Rod"), `{ date: "${stockDate}", onHand: 140 }`)).scenario).toEqual({
    version: 1,
    orderPlan: { orders: [{ quantity: expect.closeTo(427.2) }] },
  });
  const cog = await item("Cog");
  expect((await type(cog, `{ date: "${stockDate}", onHand: -1 }`)).userErrors).toEqual([
    { code: "INVALID", field: ["stock", "onHand"] },
  ]);
  await type(cog, "null");
  expect((await type(cog, `{ date: "${stockDate}", onHand: 1 }`)).userErrors).toMatchObject([
    { code: "VERSION_CONFLICT" },
  ]);
  expect(await lines()).toEqual(["Pin HURRY_OPEN_ORDER 428", "Rod ORDER_NOW 428", "Nut COVERED 428"]);
});

it("exports a supplier's order, with the planner's own quantities", async () => {
  const { download, item } = await plant();
  const response = await download(
    `json?supplier=Acme&columns=name,quantity,dueDate,value&quantities=${(await item("Cog")).id}:500`,
    "orders",
  );
  expect(response.headers.get("content-disposition")).toBe('attachment; filename="orders-acme.json"');
  expect(await response.json()).toEqual([
    { name: "Cog", quantity: 500, dueDate: "2027-01-18", value: 1000 },
    { name: "Nut", quantity: 428, dueDate: "2027-02-03", value: 428 },
  ]);
  expect((await download("csv?dueBy=soon", "orders")).status).toBe(400);
});

it("exports reorder points for an ERP, today's for a seasonal item, and warns of a planned shortage", async () => {
  const { download, edit } = await plant();
  await edit(
    { filter: { search: "Nut" } },
    { parameters: { demandProfile: { start: "2027-01-01", step: "QUARTER", values: [2, 1, 0.5, 0.5] } } },
  );
  await edit({ filter: { search: "Pin" } }, { parameters: { backorderCost: 1, beta: 1 } });
  const rows = async (erp: string) => (await (await download(`json?erp=${erp}`)).json()).map(Object.values);
  expect((await rows("odoo")).slice(0, 2)).toEqual([
    ["Cog", 140, 568, null],
    ["Nut", Math.ceil((14 * 1825) / 90), 284 + 428, expect.stringContaining("that of 2027-01-04")],
  ]);
  expect((await rows("erpnext&warehouse=Stores"))[0]).toEqual(["Cog", "Stores", 140, 428, "Purchase", null]);
  expect((await rows("business-central"))[2]).toEqual([
    "Pin",
    "Fixed Reorder Qty.",
    0,
    740,
    0,
    expect.stringMatching(/cannot follow.*written as 0/),
  ]);
});

it.each([
  ["No.,Inventory,Qty. on Purch. Order,Qty. on Prod. Order\nCog,300,200,1000", [300, 0, 1200]],
  [
    "Item Code,Actual Qty,Planned Qty,Reserved Qty,Reserved Qty for Production\nCog,300,50,20,100",
    [300, 120, 50],
  ],
  ["SKU,Unavailable (not editable),Committed (not editable),On hand (current)\nCog,30,20,300", [270, 20, 0]],
  ["Product,Location,Inventoried Quantity\nCog,WH/Stock,300\nCog,Partners/Customers,900", [300, 0, 0]],
])("reads what is on hand, owed and on order from %j", async (file, expected) => {
  const { importFiles, item } = await plant();
  await importFiles({ "stock.csv": file }, { stockDate });
  const { onHand, owed, receipts } = (await item("Cog")).stock;
  expect([onHand, owed, receipts[0]?.quantity ?? 0]).toEqual(expected);
});

it("takes only real purchases, in the item's own unit, and none from a file of headers", async () => {
  const { importFiles, item } = await plant();
  const header =
    "Document Type,Document No.,No.,Qty. per Unit of Measure,Outstanding Quantity,Expected Receipt Date";
  const rows = ["Order", "Quote", "Blanket Order", "Return Order"].map(
    (type) => `${type},P1,Cog,50,10,2027-02-01`,
  );
  await importFiles({ "purchases.csv": [header, ...rows].join("\n") });
  expect((await item("Cog")).stock.receipts).toMatchObject([{ quantity: 500 }]);
  await importFiles({ "purchases.csv": "PO,Item,Quantity,Due date\n" });
  expect((await item("Cog")).stock.receipts).toEqual([]);
});

it("says when an overdue order may be in the new count, or that count is older", async () => {
  const { importFiles } = await plant();
  await importFiles({ "open.csv": `${HEADER}\nPO-1,Pin,500,2026-12-01` });
  const said = async (date) => JSON.stringify(await importFiles({ "stock.csv": STOCK }, { stockDate: date }));
  expect(await said("2027-01-05")).toMatch(/still to come: ..Pin.*counts twice/);
  expect(await said("2026-01-05")).toContain("older than the one that it replaces");
  expect(await said("2028-01-05")).toContain("lies ahead");
});

it("says where a location or an order has no quantity", async () => {
  const { importFiles } = await plant();
  const files = {
    "stock.csv": "Item,Location,On hand\nCog,A,30\nCog,B,",
    "open.csv": `${HEADER}\nP1,Cog,5,2027-02-01\nP2,Cog,,2027-02-01`,
  };
  expect(JSON.stringify(await importFiles(files, { stockDate })).match(/blank at line 3/g)).toHaveLength(2);
});
