import { expect, it } from "vitest";
import { decide, evaluate } from "../../src/engine/index.ts";
import { ITEM } from "../support/client.ts";

it.each([
  [365, 1],
  [250, 1],
  [7, 52],
  [5, 52],
  [30, 12],
  [1, 365],
  [50, 7.3],
])("counts a period of %d days %d times a year", (daysPerPeriod, times) => {
  const item = { ...ITEM, daysPerPeriod, currentLotSize: 1000 };
  const { totalCost, annualCost, annualSaving } = decide(item);
  expect(annualCost).toBeCloseTo(times * totalCost, 8);
  expect(annualSaving).toBeCloseTo(times * evaluate(item, { lotSize: 1000 }).excessCost, 8);
});

it("has no saving without a current lot, and the lot changes nothing else", () => {
  const [without, withLot] = [decide(ITEM), decide({ ...ITEM, currentLotSize: 1000 })];
  const { explanation, reasons } = without;
  expect({ ...withLot, annualSaving: null, expectedAnnualSaving: null, explanation, reasons }).toEqual({
    ...without,
  });
  expect(withLot.explanation).toBe(
    `${without.explanation} Against the current lot of 1000 with no shortages, the plan saves 270.98 a year.`,
  );
});

it("saves exactly nothing on the optimal lot", () => {
  const item = { demandRate: 1300, setupCost: 8, holdingCost: 0.225 };
  expect(decide({ ...item, currentLotSize: decide(item).lotSize }).annualSaving).toSatisfy(
    (saving) => saving >= 0 && saving < 1e-12,
  );
});

it.each([
  [{ minLotSize: 5000 }, "below the minimum of 5000"],
  [{ maxLotSize: 700 }, "above the maximum of 700"],
  [{ lotMultiple: 1200 }, "not a multiple of 1200"],
])("says why a lot that breaks %j is cheaper", (limits, reason) => {
  const { annualSaving, explanation } = decide({ ...ITEM, ...limits, currentLotSize: 1750 });
  expect(annualSaving).toBeLessThan(0);
  expect(explanation).toContain(`because that lot is ${reason}.`);
});
