// What ERPs and shops export: each file's role, and which of its rows are demand.
import { describe, expect, it } from "vitest";
import { itemsIn, read, readAll, remarksOn, workbook } from "./reading.ts";

const lines = (...rows: (string | string[])[]) => rows.flat().join("\n");
const monthly = (row: (date: string, month: number) => string) =>
  Array.from({ length: 12 }, (_, month) => row(`2025-${String(month + 1).padStart(2, "0")}-01`, month));

async function demandIn(file: string, options = {}) {
  const items = await itemsIn(file, options);
  return Object.fromEntries(items.map(({ name, demandRate }) => [name, Math.round(demandRate)]));
}

describe("a file's role", () => {
  it.each([
    ["STOCK", "Part,On hand,W1,W2,W3\nCog,60,10,20,30", '"Cog" 60'],
    ["STOCK", "Material,Plant,Storage Location,Unrestricted\nCog,1000,A,5\nCog,1000,B,7", '"Cog" 12'],
    ["STOCK", "Item Code,Warehouse,Actual Qty,Reserved Qty\nCog,Stores,40,3", '"Cog" 40'],
    ["STOCK", "Product,Location,Quantity On Hand,Inventory Date\nCog,WH,9,2025-03-01", '"Cog" 9'],
    [
      "OPEN_ORDERS",
      "Purchasing Document,Material,Delivery Date,Order Quantity\n45,Cog,2025-03-01,80",
      '"Cog" 80',
    ],
    ["OPEN_ORDERS", "Supplier,Item Code,Required By,Qty,Received Qty\nAcme,Cog,2025-03-01,80,30", '"Cog" 50'],
    [
      "STOCK",
      "Product,Incoming Date,Quantity,Reserved Quantity\nCog,2025-01-01,5,0\ncog,2025-02-01,3,1",
      '"Cog" 8',
    ],
    [
      "OPEN_ORDERS",
      "Order Reference,Vendor,Product,Order Date,Quantity\nP00007,Acme,Cog,2025-03-01,80",
      '"Cog" 80',
    ],
    [
      "OPEN_ORDERS",
      "Purchasing Document,Item,Material,Still to be delivered (qty)\n45,10,Cog,80",
      '"Cog" 80',
    ],
  ])("is %s for %j, which gives no demand", async (role, file, total) => {
    const content = await read(file);
    expect(content).toMatchObject({ role, items: [] });
    expect(content.notes.join(" ")).toContain(total);
    expect(content.notes.join(" ")).toMatch(/nothing is taken from it here/);
  });

  it.each([
    ["ITEMS", "SKU,Annual demand,On hand,Setup cost,Holding cost\nCog,100,5,50,2"],
    ["SALES", "SKU,W1,W2,W3,W4,On hand\nCog,5,6,7,8,100"],
    [
      "SALES",
      lines(
        "Date,Customer,SKU,Quantity,Outstanding Quantity",
        monthly((date) => `${date},Ann,Cog,5,0`),
      ),
    ],
    [
      "FORECAST",
      lines(
        "Date,SKU,Forecast quantity",
        monthly((date) => `${date},Cog,5`),
      ),
    ],
  ])("is %s for %j", async (role, file) => {
    expect(await read(file)).toMatchObject({ role, items: [{ name: "Cog" }] });
  });

  it("is settled by the user, or else by the file's name", async () => {
    const file = lines(
      "Date,SKU,Quantity",
      monthly((date) => `${date},Cog,5`),
    );
    expect((await readAll({ "export.csv": file })).roles).toEqual(["SALES"]);
    expect((await readAll({ "stock.csv": file })).roles).toEqual(["STOCK"]);
    expect((await readAll({ "stock.csv": file.replaceAll(",5", ",-5") })).roles).toEqual(["SALES"]);
    expect((await readAll({ "purchases.csv": file })).roles).toEqual(["OPEN_ORDERS"]);
    expect((await readAll({ "purchases.csv": file }, { role: "SALES" })).roles).toEqual(["SALES"]);
    expect(await read(file, { role: "OPEN_ORDERS" })).toMatchObject({ items: [] });
  });
});

describe("the rows that are demand", () => {
  it.each([
    [
      "issues beside a receipt",
      lines(
        "Date,Item,Qty",
        monthly((date) => `${date},Cog,-50`),
        "2025-05-01,Cog,900",
      ),
    ],
    [
      "issues alone",
      lines(
        "Posting Date,Item No.,Quantity",
        monthly((date) => `${date},Cog,-50`),
      ),
    ],
    [
      "SAP's movements",
      lines(
        "Posting Date,Material,Movement Type,Quantity",
        monthly((date) => `${date},Cog,261,-55`),
        ["2025-02-01,Cog,101,700", "2025-03-01,Cog,262,60", "2025-04-01,Cog,311,-300"],
      ),
    ],
    [
      "a cancelled order",
      lines(
        "Date,SKU,Quantity,Status",
        monthly((date) => `${date},Cog,50,Done`),
        "2025-06-01,Cog,400,Cancelled",
      ),
    ],
    [
      "a date of cancelling",
      lines(
        "Date,SKU,Quantity,Cancelled at",
        monthly((date) => `${date},Cog,50,`),
        "2025-06-01,Cog,400,2025-06-03",
      ),
    ],
    [
      "a column of returns",
      lines(
        "Date,SKU,Quantity,Returned qty",
        monthly((date) => `${date},Cog,60,10`),
      ),
    ],
    [
      "a shop's order numbers",
      lines(
        "Name,Created at,Lineitem quantity,Lineitem sku",
        monthly((date, at) => `#${at},${date},50,Cog`),
      ),
    ],
    [
      "items as section headings",
      lines(
        ",Date,Qty",
        "Cog,,",
        monthly((date) => `,${date},50`),
        "Total Cog,,600",
      ),
    ],
    [
      "a column for each side of a ledger",
      lines(
        "Date,Item,Item Name,In Qty,Out Qty,Balance Qty",
        "2025-01-01,Cog,Steel cog,900,0,900",
        monthly((date) => `${date},Cog,Steel cog,0,-50,1`),
      ),
    ],
    [
      "moves between places",
      lines(
        "Date,Product,From,To,Quantity",
        "2025-01-01,Cog,Partners/Vendors,WH/Stock,900",
        monthly((date) => `${date},Cog,WH/Stock,Partners/Customers,50`),
      ),
    ],
    [
      "SAP's rejected lines and returns",
      lines(
        "Document Date,Sales Document Type,Item,Material,Order Quantity,Reason for Rejection",
        monthly((date) => `${date},OR,10,Cog,55,`),
        "2025-02-01,OR,20,Cog,900,02",
        "2025-03-01,RE,10,Cog,60,",
      ),
    ],
    [
      "trailing minus signs",
      lines(
        "Posting Date,Material,Quantity",
        monthly((date) => `${date},Cog,50-`),
      ),
    ],
    [
      "a shop's report",
      lines(
        "Month,Product variant SKU,Net items sold,Gross sales",
        monthly((date) => `${date},Cog,50,999`),
      ),
    ],
    [
      "Odoo's order lines",
      lines(
        "Order Date,Order Lines/Product,Order Lines/Quantity",
        monthly((date) => `${date},Cog,50`),
      ),
    ],
    [
      "a month with only a receipt",
      lines(
        "Date,SKU,In,Out",
        monthly((date, at) => (at === 5 ? `${date},Cog,900,` : `${date},Cog,,${at ? 50 : 100}`)),
      ),
    ],
    [
      "a ledger's returned sale",
      lines(
        "Date,Item,Entry Type,Quantity",
        monthly((date) => `${date},Cog,Sale,-55`),
        "2025-03-01,Cog,Sale,60",
      ),
    ],
    [
      "a delivery that came back in",
      lines(
        "Date,Item,Voucher Type,In Qty,Out Qty",
        monthly((date) => `${date},Cog,Delivery Note,0,-55`),
        "2025-03-01,Cog,Delivery Note,60,0",
      ),
    ],
    [
      "moves within the warehouse, and back from a customer",
      lines(
        "Date,Product,From,To,Quantity",
        monthly((date) => `${date},Cog,WH/Stock,Partners/Customers,55`),
        "2025-01-01,Cog,WH/Stock,WH2/Shelf,400",
        "2025-02-01,Cog,Partners/Customers,WH/Stock,60",
      ),
    ],
    [
      "rejected rows",
      lines(
        "Date,SKU,Quantity,Rejected",
        monthly((date) => `${date},Cog,50,No`),
        "2025-06-01,Cog,400,Yes",
      ),
    ],
  ])("are found among %s", async (_, file) => {
    expect(await demandIn(file)).toEqual({ Cog: 600 });
  });

  it("are shown by their kind, and can be chosen", async () => {
    const file = lines(
      "Date,SKU,Quantity,State",
      monthly((date) => `${date},Cog,50,sale`),
      "2025-06-01,Cog,400,draft",
    );
    expect((await read(file)).columns.at(-1).values).toEqual([
      { value: "sale", count: 12, counted: true },
      { value: "draft", count: 1, counted: false },
    ]);
    const columns = [{ header: "State", counted: ["sale", "Draft"] }];
    expect(await demandIn(file, { columns })).toEqual({ Cog: 1000 });
  });

  it("take a shop order's date and state from its first line", async () => {
    const order = (date, at) => `#${at},${at === 3 ? "voided" : "paid"},${date},1,Pin\n#${at},,,50,Cog`;
    const file = lines("Name,Financial Status,Created at,Lineitem quantity,Lineitem sku", monthly(order));
    expect(await demandIn(file)).toEqual({ Pin: 11, Cog: 550 });
  });

  it.each([
    [
      lines(
        "Date,SKU,Quantity",
        monthly((date) => `${date},Cog,5`),
        "2024-06-01,Cog,5",
      ),
      "2024-06-01 lies far",
    ],
    [
      lines(
        "Date,SKU,Quantity,Stockout days",
        monthly((date) => `${date},Cog,5,3`),
      ),
      "Time out of stock",
    ],
    [
      lines(
        "Date,SKU,Quantity,Returns",
        monthly((date) => `${date},Cog,5,3`),
      ),
      "map it to returns",
    ],
  ])("come with a warning where their mean may be wrong", async (file, warning) => {
    expect(await remarksOn(file)).toContain(warning);
  });
});

describe("headers", () => {
  it.each([
    ["No.,Annual demand\nC-1,600\nC-2,5", { name: "C-1", demandRate: 600 }],
    ["No.,SKU,Annual demand\n1,Cog,600\n2,Pin,5", { name: "Cog", demandRate: 600 }],
    [
      "SKU,Annual demand,std_daily_demand,SL\nCog,600,2,0.95",
      { demandDeviation: expect.closeTo(2 * 365 ** 0.5), serviceLevel: 0.95 },
    ],
    [
      "SKU,Demanda mensal,Desvio mensal\nCog,50,3",
      { demandRate: 600, demandDeviation: expect.closeTo(3 * 12 ** 0.5) },
    ],
    ["SKU,2025,2025,2026\n,week 51,week 52,week 1\nCog,10,10,10", { name: "Cog", demandRate: 520 }],
    ["SKU,Sales Jan,Sales Feb,Sales Mar\nCog,50,50,50", { demandRate: 600 }],
    [
      "SKU,Annual demand,Unit cost,Carrying rate,Inventory holding cost\nCog,600,8,25%,900",
      { holdingCost: 2 },
    ],
  ])("are understood in %j", async (file, item) => {
    expect((await itemsIn(file))[0]).toMatchObject(item);
  });

  it("are never a row of data", async () => {
    const columns = [{ header: "1", unit: "month" }];
    const { items } = await read("SKU,1,2,3,4\n1,2,3,4,5\n2,10,10,10,10", { columns });
    expect(items.map(({ parameters }) => parameters.demandRate)).toEqual([42, 120]);
    await expect(read(lines(monthly((date) => `${date},Cog,5`)))).rejects.toThrow("Line 1 is a row of data");
  });

  it("leave an item that happens to be the sum of the others an item", async () => {
    const { items } = await read("SKU,Annual demand,Setup cost\nCog,10,5\nPin,30,5\nRod,40,");
    expect(items.map(({ name }) => name)).toEqual(["Cog", "Pin", "Rod"]);
    const withThird = (row) =>
      itemsIn(`SKU,Annual demand,Setup cost,Holding cost\nCog,10,5,1\nPin,30,5,1\n${row}`);
    expect(await withThird("Total Care Gel,40,4,1")).toHaveLength(3);
    expect(await withThird("Total parts,40,10,2")).toHaveLength(2);
  });
});

describe("several files", () => {
  const ITEMS =
    "Item,Category,Vendor,Unit price,Holding rate,Order cost\nCog,gears,Acme,8,25%,50\nPin,,Acme,4,25%,50";
  const SALES = lines(
    "Date,Item,Quantity",
    monthly((date) => `${date},cog,50\n${date},Rod,1`),
  );

  it("are joined by name, in any order, and say which names are in one alone", async () => {
    for (const files of [
      { "a.csv": ITEMS, "b.csv": SALES },
      { "b.csv": SALES, "a.csv": ITEMS },
    ]) {
      const { items, notes } = await readAll(files);
      expect(items).toMatchObject([
        {
          name: "Cog",
          supplier: "Acme",
          addedTags: ["gears"],
          parameters: { demandRate: 600, unitCost: 8, holdingCost: 2 },
        },
      ]);
      expect(notes.join("\n")).toMatch(/"Pin"/);
      expect(notes.join("\n")).toMatch(/"Rod"/);
    }
  });

  it("take a later file of sales as more of the same history", async () => {
    const { items } = await readAll({ a: ITEMS, b: SALES, c: "Date,Item,Quantity\n2026-01-01,Cog,180" });
    expect(items[0].parameters.demandRate).toBeCloseTo(((600 + 180) / 13) * 12);
  });

  it("may be the sheets of one workbook", async () => {
    const rows = (file) => file.split("\n").map((line) => line.split(","));
    const book = await workbook({ One: rows(SALES), Two: rows("Item,On hand\nCog,7"), Three: rows(ITEMS) });
    const { roles, items } = await readAll({ "plant.xlsx": book });
    expect(roles).toEqual(["ITEMS", "SALES", "STOCK"]);
    expect(items).toMatchObject([{ name: "Cog", parameters: { demandRate: 600 } }]);
  });

  it("may have a sheet for each year's sales", async () => {
    const year = (at, sold) => [
      ["Date", "Item", "Quantity"],
      ...monthly((date) => date).map((date) => [date.replace("2025", at), "Cog", sold]),
    ];
    const Items = ITEMS.split("\n").map((line) => line.split(","));
    const book = await workbook({ Items, "Sales 2025": year("2025", 40), "Sales 2026": year("2026", 60) });
    expect((await readAll({ book })).items).toMatchObject([{ parameters: { demandRate: 600 } }]);
  });

  it("warn of an item whose sales begin late", async () => {
    const file = lines(
      "Date,SKU,Quantity",
      monthly((date, at) => `${date},${at < 8 ? "Old" : "New"},90`),
    );
    expect((await read(file)).warnings.join()).toMatch(/"New" begin late/);
  });
});
