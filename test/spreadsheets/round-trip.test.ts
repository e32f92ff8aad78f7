import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, it } from "vitest";
import { foldCase } from "../../src/common/text.ts";
import { optimum } from "../../src/engine/cycle/index.ts";
import { checkParameters, PARAMETER_NAMES } from "../../src/engine/input/index.ts";
import { writeItems } from "../../src/spreadsheets/index.ts";
import { read } from "./reading.ts";

const AWKWARD = [..."=+-@'\",;\t\n\r#é😀<&a0 ", "004410", "Total", "_x000D_", "1e5", "sep=;", "name"];
const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join("").trim())
  .filter(Boolean);
const amount = fc.oneof(
  fc.constantFrom(1.25, 1.234, 1250, 1e-7, 1e12, 0.1 + 0.2),
  fc.double({ min: 1e-6, max: 1e9, noNaN: true }),
);
const beta = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);

const item = fc.record({
  name: text,
  description: fc.option(text),
  tags: fc.subarray(["=a", "b c", "007"]),
  parameters: fc
    .record({
      demandRate: amount,
      setupCost: amount,
      holdingCost: amount,
      backorderCost: amount,
      lostSaleCost: amount,
      beta,
      daysPerPeriod: amount,
    })
    .map(checkParameters),
});

it.each([{ format: "csv" }, { format: "csv", decimal: "COMMA" }, { format: "xlsx" }])(
  "reads back exactly what it wrote as %j",
  async (options) => {
    const property = fc.asyncProperty(
      fc.uniqueArray(item, { selector: ({ name }) => foldCase(name), maxLength: 6 }),
      async (items) => {
        const rows = items.map((row) => ({ ...row, decision: optimum(row.parameters) }));
        expect(await read(await buffer(writeItems(rows, options)))).toMatchObject({ items, errors: [] });
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 150 });
  },
);

it("keeps the columns of release 1.0.0 in their places, and reads every parameter's column back", async () => {
  const file = await buffer(writeItems([], { format: "csv" }));
  expect(file.toString()).toMatch(
    new RegExp(
      "^\ufeffname,description,tags,version,demandRate,productionRate,setupCost,holdingCost,backorderCost,lostSaleCost," +
        "beta,rho,backorderModel,daysPerPeriod,leadTimeDays,minLotSize,maxLotSize,lotMultiple,policy,totalCost,lotSize," +
        "cycleTime,cycleDays,fillRate,reorderPoint,maxInventory,maxBackorders,lostSalesRate,criticalBeta\\b",
    ),
  );
  const { columns } = await read(file);
  for (const name of PARAMETER_NAMES)
    expect(columns).toContainEqual(expect.objectContaining({ header: name, field: name }));
});
