import { expect, it } from "vitest";
import { libraryOf } from "../support/library.ts";
import { testServer } from "../support/server.ts";

const { admin } = await testServer();

const ITEMS =
  "Item,Machine,Supplier,Unit price,Holding rate,Order cost\nCog,Press,Acme,8,25%,50\nPin,,Zenith,4,25%,50";
const STOCK = "Item,Quantity on Hand\nCog,7";
const salesOf = (quantity: number) =>
  ["Date,Item,Quantity,Status", "2025-02-01,Cog,300,Draft"]
    .concat(
      [1, 2, 3].flatMap((month) =>
        ["Cog", "Pin"].map((name) => `2025-0${month}-01,${name},${quantity},Done`),
      ),
    )
    .join("\n");

async function newLibrary() {
  const library = libraryOf(admin, await admin.newTeam());
  return {
    ...library,
    items: async (filter = "{}") =>
      (
        await library.read(`scenarios(orderBy: NAME_ASC, filter: ${filter}) {
          nodes { name tags supplier parameters { demandRate setupCost unitCost } } }`)
      ).scenarios.nodes,
  };
}

it("brings items and their sales into a new library, as one change that can be undone", async () => {
  const library = await newLibrary();
  const files = { "sales.csv": salesOf(50), "stock-2025-04-01.csv": STOCK, "items.csv": ITEMS };
  const preview = await library.importFiles(files, { dryRun: true });
  expect(preview.files.map(({ role }) => role)).toEqual(["SALES", "STOCK", "ITEMS"]);
  expect(preview.files[1].notes.join()).toContain("that of 2025-04-01, by the file's name");
  expect(await library.items()).toEqual([]);

  const { changeSet } = await library.importFiles(files, { expectedBasis: preview.basis });
  expect(changeSet.scenarioCount).toBe(2);
  expect(await library.items()).toEqual([
    {
      name: "Cog",
      tags: ["Press"],
      supplier: "Acme",
      parameters: { demandRate: 600, setupCost: 50, unitCost: 8 },
    },
    {
      name: "Pin",
      tags: [],
      supplier: "Zenith",
      parameters: { demandRate: 600, setupCost: 50, unitCost: 4 },
    },
  ]);
  expect((await library.importFiles(files)).report).toMatchObject({ createdCount: 0, updatedCount: 0 });

  await library.undo(changeSet.id);
  expect(await library.items()).toEqual([]);
});

it("filters lists and exports by supplier", async () => {
  const library = await newLibrary();
  await library.importFiles({ "items.csv": ITEMS, "sales.csv": salesOf(50) });
  expect(await library.items('{ supplier: "zenith" }')).toMatchObject([{ name: "Pin" }]);
  const download = await library.download("json?supplier=Acme&columns=name,supplier,unitCost");
  expect(await download.json()).toEqual([{ name: "Cog", supplier: "Acme", unitCost: 8 }]);
});

it("names a bad file or row, and saves nothing", async () => {
  const library = await newLibrary();
  const unread = await library.importFiles({ "items.csv": ITEMS, "empty.csv": "" });
  expect(unread.userErrors).toMatchObject([
    { field: ["input", "files", "1", "file"], message: expect.stringContaining('"empty.csv"') },
  ]);
  const badRow = await library.importFiles({
    "items.csv": ITEMS,
    "sales.csv": `${salesOf(5)}\n2025-03-01,Pin,many,Done`,
  });
  expect(badRow.report.rowErrors).toEqual([{ file: '"sales.csv"', line: 9, column: "Quantity" }]);
  const tooMany = Object.fromEntries(Array.from({ length: 11 }, (_, at) => [at, ITEMS]));
  await expect(library.importFiles(tooMany)).rejects.toThrow("the limit is 10");
  expect(await library.items()).toEqual([]);
});

it("remembers which rows count, and a file's role", async () => {
  const library = await newLibrary();
  const columns = [{ header: "Status", counted: ["Done", "Draft"] }];
  const purchases = "Date,Item,Qty\n2025-01-01,Cog,9000\n2025-02-01,Cog,9000";
  const remember = { remember: true, forecast: false };
  await library.importFiles(
    { items: ITEMS, sales: [salesOf(50), { columns }], other: [purchases, { role: "OPEN_ORDERS" }] },
    remember,
  );
  const { files } = await library.importFiles({ sales: salesOf(100), other: purchases }, remember);
  expect(files[1].role).toBe("OPEN_ORDERS");
  expect((await library.items())[0].parameters.demandRate).toBe(4 * (300 + 300));
  const named = await library.importFiles({ "sales.csv": purchases }, { ...remember, dryRun: true });
  expect(named.files[0].role).toBe("SALES");
});

it("says that a new price alone leaves the holding cost as it is", async () => {
  const library = await newLibrary();
  await library.importFiles({ items: ITEMS, sales: salesOf(50) });
  const { report } = await library.importFiles({ prices: "Item,Unit price\nCog,16" });
  expect(report.notes.join()).toMatch(/holdingCost stays as it is: "Cog"/);
});

it("lets a remembered value fill a gap, and replace a saved one only when it is given again", async () => {
  const library = await newLibrary();
  const list = (...names) =>
    ["Item,Order cost,Holding cost", ...names.map((name) => `${name},50,2`)].join("\n");
  const values = [{ field: "demandRate", value: "1" }];
  const demands = async () => (await library.items()).map(({ parameters }) => parameters.demandRate);
  await library.importFiles({ items: [list("Cog", "Pin"), { values }] }, { remember: true });
  await library.importFiles({ sales: salesOf(50) });

  await library.importFiles({ items: list("Cog", "Pin", "Rod") }, { remember: true });
  expect(await demands()).toEqual([600, 600, 1]);
  await library.importFiles({ items: [list("Cog"), { values }] }, { remember: true });
  expect(await demands()).toEqual([1, 600, 1]);
});
