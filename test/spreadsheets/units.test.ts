import { expect, it } from "vitest";
import { PARAMETER_NAMES, PARAMETERS } from "../../src/engine/input/index.ts";
import { itemsIn, read } from "./reading.ts";

it("says of each unit whether it was stated, chosen or assumed", async () => {
  const { columns, items } = await read("SKU,Weekly demand,Holding cost,Lead time\nA,10,2,7200", {
    columns: [{ header: "Lead time", unit: "minutes" }],
  });
  expect(columns.slice(1)).toMatchObject([
    { unit: "per week", unitBasis: "STATED", doubtful: false },
    { unit: "per year", unitBasis: "ASSUMED", doubtful: true, note: expect.stringContaining("--unit") },
    { unit: "minutes", unitBasis: "CHOSEN" },
  ]);
  expect(items[0].parameters).toEqual({ demandRate: 520, holdingCost: 2, leadTimeDays: expect.closeTo(5) });
});

it.each([
  ["SKU,Demand last 73 days\nA,100", { demandRate: 500 }],
  [",Weekly\nSKU,Demand\nA,10", { demandRate: 520 }],
  ["SKU,Demand,Lead time\n,per quarter,weeks\nA,10,2", { demandRate: 40, leadTimeDays: 14 }],
  ["SKU,Demand,Lead time,Lead time unit\nA,10,2,weeks", { leadTimeDays: 14 }],
  ["SKU,Demand,Lead time\nA,10 per month,2 weeks", { demandRate: 120, leadTimeDays: 14 }],
  ["SKU,Demand,Price,Price unit,Holding rate\nA,10,500,1000,20%", { holdingCost: 0.1 }],
  ["SKU,Demand,Price,Per,Holding rate\nA,10,500,1000,20%", { holdingCost: 0.1 }],
  ...["k€", "$K", "kEUR", "TEUR"].map((unit) => [`SKU,Setup cost (${unit})\nA,0.5`, { setupCost: 500 }]),
  ...["Setup time (min)", "Changeover minutes", "Setup (mins)", "Rüstzeit (Minuten)"].map((header) => [
    `SKU,Demand,${header}\nA,10,90`,
    { setupHours: 1.5 },
  ]),
  ...["Setup hours", "setupHours", "Setup time [h]", "Setup time"].map((header) => [
    `SKU,Demand,${header}\nA,10,2`,
    { setupHours: 2 },
  ]),
  ["SKU,Demand,Setup time\nA,10,45 min", { setupHours: 0.75 }],
  ["SKU,Demand,Setup time,Setup time unit\nA,10,30,minutes", { setupHours: 0.5 }],
  ["SKU,Setup cost\nA,0.5 k€", { setupCost: 500 }],
  ["SKU,Setup cost,Holding cost,Currency\nA,0.5,0.002,kEUR", { setupCost: 0.5, holdingCost: 0.002 }],
  ["SKU,Demand\nA,１２００", { demandRate: 1200 }],
  [
    "Artículo,Demanda mensual,Costo de pedido,Plazo de entrega (semanas)\nA,10,5,2",
    { demandRate: 120, setupCost: 5, leadTimeDays: 14 },
  ],
  [
    "Produto,Consumo semanal,Custo de pedido,Prazo de entrega (dias)\nA,10,5,2",
    { demandRate: 520, setupCost: 5, leadTimeDays: 2 },
  ],
  [
    "Artikel,Jahresbedarf,Rüstkosten,Lieferzeit in Wochen\nA,10,5,2",
    { demandRate: 10, setupCost: 5, leadTimeDays: 14 },
  ],
  [
    "Produit,Demande mensuelle,Coût de commande,Délai de livraison (jours)\nA,10,5,2",
    { demandRate: 120, setupCost: 5, leadTimeDays: 2 },
  ],
  [
    "Articolo,Domanda mensile,Costo di ordinazione,Tempo di consegna (giorni)\nA,10,5,2",
    { demandRate: 120, setupCost: 5, leadTimeDays: 2 },
  ],
])("reads the units and words of %j", async (file, parameters) => {
  expect(await itemsIn(file)).toMatchObject([{ name: "A", ...parameters }]);
});

it.each(PARAMETER_NAMES)("takes the workbench's label for %s as a header", async (name) => {
  const { columns } = await read(
    `Name,${PARAMETERS[name].label}\nA,${name === "backorderModel" ? "FIFO" : 1}`,
  );
  expect(columns[1].field).toBe(name);
});

it.each([
  ["SKU,Annual demand,Lead time\nA,100,604800", /years/],
  ["SKU,Annual demand,Item value,Carrying cost\nA,100,80,0.25", /share/],
  ["SKU,Annual demand,UoM\nA,100,cases", /same unit/],
  ["SKU,Annual demand,UoM\nA,100,CS", /count in "CS"/],
  ["SKU,Setup cost,Currency\nA,0.5,kEUR", /converts nothing/],
  ["SKU,Annual demand\nA,100\n\nNote: figures in thousands", /thousands/],
  ["SKU,MOQ,Annual demand (M)\nA,1,12", /"m" was not understood/],
  ["SKU,Month,demandRate\nA,2026-01,5\nA,2026-02,5", /If it is a rate/],
  ["In thousands\nSKU,Annual demand\nA,100", /thousands/],
  ["SKU,Annual demand\nGroup,300\nA,100\nB,200", /subtotal/],
  ["SKU,Demand,Date\nA,1,2026-01-05\nB,1,2026-01-09", /history/],
  ["SKU,Annual demand,Production quantity\nA,100,500", /"quantity"/],
])("doubts %j", async (file, doubt) => {
  const { columns, items } = await read(file);
  expect(columns.at(-1)).toMatchObject({ doubtful: true, note: expect.stringMatching(doubt) });
  expect(items[0].parameters.productionRate).toBeUndefined();
});

it("refuses packs beside single units, until it is told what a pack holds", async () => {
  const file = "SKU,Demand (units),MOQ (pallets)\nA,9000,3";
  await expect(read(file)).rejects.toThrow("different units");
  expect(await itemsIn(file, { columns: [{ header: "MOQ (pallets)", unit: "40 units" }] })).toMatchObject([
    { minLotSize: 120 },
  ]);
});

it.each(["SKU,Setup cost (USD),Holding cost (GBP)\nA,5,2", "SKU,Setup cost,Holding cost\nA,$5,£2"])(
  "adds no two currencies in %j",
  async (file) => {
    await expect(itemsIn(file)).rejects.toThrow(/GBP|£/i);
  },
);

it("doubts a word that may be a scale, until the chosen unit has one", async () => {
  const withUnit = (unit: string) =>
    read("SKU,Demanda (mil un/mês)\nA,2", { columns: [{ header: "Demanda (mil un/mês)", unit }] });
  expect((await withUnit("month")).columns[1]).toMatchObject({
    doubtful: true,
    note: expect.stringContaining('"mil"'),
  });
  expect(await withUnit("thousands per month")).toMatchObject({
    columns: [{}, { doubtful: false }],
    items: [{ parameters: { demandRate: 24_000 } }],
  });
  await expect(read("SKU,Demand (kg/yr),Holding cost (EUR/t/yr)\nA,1,1")).rejects.toThrow("kg and tonne");
});

it("stops doubting a title's scale once one is chosen", async () => {
  const { columns } = await read("In thousands\nSKU,Annual demand\nA,2", {
    columns: [{ header: "Annual demand", unit: "thousands" }],
  });
  expect(columns[1]).toMatchObject({ doubtful: false, note: "Multiplied by 1000." });
});

it("doubts a setup time with no unit, and does not guess at one in days or at a bare Setup", async () => {
  expect((await read("SKU,Demand,Setup time\nA,10,2")).columns[2]).toMatchObject({
    unitBasis: "ASSUMED",
    doubtful: true,
  });
  for (const header of ["Setup time (days)", "Setup"])
    expect((await read(`SKU,Demand,${header}\nA,10,2`)).items[0].parameters).toEqual({ demandRate: 10 });
});

it.each([
  ["Production rate per hour", "8 hours a day", 146_000],
  ["Production rate", "per hour, 8 hours a day", 146_000],
  ["Production rate (units/h)", "7.5 h per day", 136_875],
  ["Production rate per minute", "8 hours a day", 8_760_000],
])("reads 50 under %j with the unit %j", async (header, unit, productionRate) => {
  const { items } = await read(`SKU,Annual demand,${header}\nA,10,50`, { columns: [{ header, unit }] });
  expect(items[0].parameters.productionRate).toBe(productionRate);
});

it("reads 1:30 as hours, but not in a column of minutes", async () => {
  const { items } = await read("SKU,Demand,Setup time\nA,10,1:30\nB,10,0:07:30");
  expect(items.map(({ parameters }) => parameters.setupHours)).toEqual([1.5, 0.125]);
  expect((await read("SKU,Demand,Setup time (min)\nA,10,1:30")).errors).toHaveLength(1);
});
