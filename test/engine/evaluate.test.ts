import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide, evaluate, type PlanInput } from "../../src/engine/index.ts";
import { forAll, items, limitedItems, logBetween } from "./arbitraries.ts";
import { expectNear, refusalOf } from "./assertions.ts";
import { CLASSIC, STOJKOVSKA } from "./examples.ts";
import { simulate } from "./oracle.ts";

describe("evaluate", () => {
  it("charges a quarter more for twice the classic lot", () => {
    expect(evaluate(CLASSIC, { lotSize: 200 })).toEqual({
      totalCost: 500,
      costs: { setup: 100, holding: 400, backorder: 0, lostSales: 0 },
      excessCost: 100,
      lotSize: 200,
      cycleTime: 1,
      cycleDays: 365,
      optimum: decide(CLASSIC),
    });
  });

  it("prices any physical cycle, given by its lot or by its length", () => {
    forAll(fc.tuple(items, logBetween(0.001, 2), logBetween(1, 1e4)), 200, ([item, wait, peak]) => {
      const { lotSize, cycleTime, fillRate, costs, totalCost } = simulate(item, wait, peak);
      for (const plan of [
        { lotSize, fillRate },
        { cycleTime, fillRate },
        { cycleDays: 365 * cycleTime, fillRate },
      ]) {
        const evaluation = evaluate(item, plan);
        expectNear(evaluation.costs.backorder, costs.backorder, 1e-9, totalCost);
        expectNear(evaluation.lotSize, lotSize, 1e-9);
        expectNear(evaluation.cycleTime, cycleTime, 1e-9);
        expectNear(evaluation.totalCost, totalCost, 1e-9);
        expectNear(evaluation.excessCost, totalCost - decide(item).totalCost, 1e-9, totalCost);
      }
    });
  });

  it("finds nothing to save on the optimum, and never less than nothing", () => {
    forAll(fc.oneof(items, limitedItems), 300, (item) => {
      const { policy, lotSize, fillRate, totalCost } = decide(item);
      fc.pre(policy !== "LOSE_ALL_SALES");
      const { excessCost } = evaluate(item, { lotSize, fillRate });
      expect(excessCost).toBeGreaterThanOrEqual(0);
      expect(excessCost).toBeLessThan(1e-12 * totalCost);
    });
  });

  it("prices a plan that breaks the lot limits, and shows what it gains", () => {
    expect(evaluate({ ...CLASSIC, minLotSize: 200 }, { lotSize: 100 }).excessCost).toBe(-100);
  });

  it.each<[object, string]>([
    [{}, "plan.lotSize: lotSize is missing. Give it, or cycleDays, or cycleTime in periods."],
    [{ lotSize: 1, cycleTime: 1 }, "plan.cycleTime: cycleTime follows from lotSize. Give only one of them."],
    [
      { lotSize: 1, fillRate: 95 },
      "plan.fillRate: fillRate must be a share from 0 to 1, not 95. For 95%, use 0.95.",
    ],
    [
      { lotSize: 1, fillRate: 0.9 },
      "plan.fillRate: fillRate (0.9) means running short. Set it to 1, or give backorderCost, lostSaleCost and beta.",
    ],
  ])("refuses the plan %j", (plan, refusal) => {
    expect(refusalOf(() => evaluate(CLASSIC, plan as PlanInput))).toEqual([refusal]);
  });

  it("refuses a lot that would never be sold", () => {
    expect(refusalOf(() => evaluate({ ...STOJKOVSKA, beta: 0 }, { lotSize: 1, fillRate: 0 }))).toEqual([
      "plan.fillRate: fillRate (0) never sells the lot, because nobody waits at beta 0. Raise it.",
    ]);
  });

  it("names the bad fields of both arguments at once", () => {
    expect(refusalOf(() => evaluate({ ...CLASSIC, setupCost: 0 }, { lotSize: -1 }))).toEqual([
      "parameters.setupCost: setupCost must be a positive number, not 0.",
      "plan.lotSize: lotSize must be a positive number, not -1.",
    ]);
  });
});
