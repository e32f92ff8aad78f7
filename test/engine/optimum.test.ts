import { describe, expect, it } from "vitest";
import { decide, type ParametersInput } from "../../src/engine/index.ts";
import { forAll, items } from "./arbitraries.ts";
import { expectNear } from "./assertions.ts";
import { BACKORDER_MODELS, BUSY_MACHINE, CLASSIC, PENTICO, STOJKOVSKA, TIED, ZHANG } from "./examples.ts";
import { bestCycle, bestWithWait, costOfLosingAll, lowestCost } from "./oracle.ts";

function expectOptimal(item: ParametersInput): void {
  expectNear(decide(item).totalCost, lowestCost(item), 1e-8);
}

describe("the optimum, against the oracle", () => {
  it("has the lowest cost and the same cycle, under every model and policy", () => {
    const seen = new Set<string>();
    forAll(items, 400, (item) => {
      const decision = decide(item);
      const cycle = bestCycle(item);
      seen.add(`${item.backorderModel} ${decision.policy}`);
      expectNear(decision.totalCost, Math.min(cycle.totalCost, costOfLosingAll(item)), 1e-8);
      if (decision.policy === "LOSE_ALL_SALES") return;

      expectNear(decision.cycleTime, cycle.cycleTime, 1e-4);
      expectNear(decision.fillRate, cycle.fillRate, 1e-4, 1);
      expectNear(decision.lostSalesRate, cycle.lostSalesRate, 1e-4, item.demandRate);
      for (const quantity of ["lotSize", "maxInventory", "maxBackorders"] as const) {
        expectNear(decision[quantity], cycle[quantity], 1e-4, cycle.lotSize);
      }
      for (const part of ["setup", "holding", "backorder", "lostSales"] as const) {
        expectNear(decision.costs[part], cycle.costs[part], 1e-4, cycle.totalCost);
      }
    });
    expect(seen.size).toBe(9);
  });

  it("holds without shortages, and with full backordering", () => {
    forAll(items, 40, (item) => {
      expectOptimal({ ...item, backorderCost: null, lostSaleCost: null, beta: null });
      expectOptimal({ ...item, lostSaleCost: null, beta: 1, rho: 1 });
    });
  });

  it("changes policy at the critical value, and nowhere else", () => {
    forAll(items, 150, (item) => {
      const { criticalBeta, policyBelow } = decide(item).thresholds ?? expect.fail();
      const costWithoutBackorders = Math.min(bestWithWait(item, 0).totalCost, costOfLosingAll(item));
      const betas = criticalBeta === null ? [] : [criticalBeta * 0.99, criticalBeta * 1.01];
      for (const beta of [0, 1 / item.rho, ...betas].filter((beta) => beta >= 0 && beta <= 1 / item.rho)) {
        const backorderingPays = bestCycle({ ...item, beta }).totalCost < costWithoutBackorders * (1 - 1e-13);
        const expected = criticalBeta !== null && beta > criticalBeta ? "PARTIAL_BACKORDERING" : policyBelow;
        expect(decide({ ...item, beta }).policy).toBe(expected);
        expect(backorderingPays).toBe(expected === "PARTIAL_BACKORDERING");
      }
    });
  });

  it("lists each open policy at its best, cheapest first", () => {
    forAll(items, 100, (item) => {
      const { policy, totalCost, alternatives } = decide(item);
      const costs = alternatives.map((alternative) => alternative.totalCost);
      expect(alternatives[0]).toEqual({ policy, totalCost });
      expect(costs).toEqual(costs.toSorted((a, b) => a - b));
      const oracle = {
        MEET_ALL_DEMAND: bestWithWait(item, 0).totalCost,
        PARTIAL_BACKORDERING: bestCycle(item).totalCost,
        LOSE_ALL_SALES: costOfLosingAll(item),
      };
      for (const alternative of alternatives)
        expectNear(alternative.totalCost, oracle[alternative.policy], 1e-8);
      const stockoutHelps =
        item.beta > 0 && oracle.PARTIAL_BACKORDERING < oracle.MEET_ALL_DEMAND * (1 - 1e-12);
      if (stockoutHelps) expect(alternatives).toHaveLength(3);
    });
  });
});

describe.each(BACKORDER_MODELS)("edges under %s", (backorderModel) => {
  const examples = [STOJKOVSKA, ZHANG, PENTICO].map((item) => ({ ...item, backorderModel }));

  it.each([0, 1e-6, 1])("β = %d", (beta) => {
    for (const item of examples) expectOptimal({ ...item, beta });
  });

  it.each([0, 0.01, 0.5])("β* = 0 and β = %d", (beta) => {
    const item = { ...TIED, backorderModel, beta };
    const { thresholds, policy } = decide(item);
    expect(thresholds).toMatchObject({ betaStar: 0, betaDoubleStar: 0, policyBelow: "MEET_ALL_DEMAND" });
    expect(policy).toBe(
      beta === 0 && backorderModel !== "LINEAR" ? "MEET_ALL_DEMAND" : "PARTIAL_BACKORDERING",
    );
    expectOptimal(item);
  });

  it.each([1e-3, 1e-6, 1e-9])("P is %d above D", (gap) => {
    for (const item of examples) {
      for (const beta of [0.5, 1])
        expectOptimal({ ...item, beta, productionRate: item.demandRate * (1 + gap) });
    }
  });

  it("does not backorder at the critical value itself, but does just above it", () => {
    const item = { ...ZHANG, backorderCost: 2.4, backorderModel };
    const critical = Number(decide({ ...item, beta: 0 }).thresholds?.criticalBeta);
    const above = decide({ ...item, beta: critical * (1 + Number.EPSILON) });
    expect(decide({ ...item, beta: critical }).policy).toBe("LOSE_ALL_SALES");
    expect(above.policy).toBe("PARTIAL_BACKORDERING");
    expectNear(above.totalCost, 264, 1e-14);
  });

  it("backorders when every customer waits, however dear a lost sale is", () => {
    const item = { ...STOJKOVSKA, setupCost: 1e-9, backorderModel, beta: 1 };
    expect(decide({ ...item, lostSaleCost: 1e12 }).totalCost).toBe(
      decide({ ...item, lostSaleCost: null }).totalCost,
    );
  });
});

describe("edges of the critical value", () => {
  it.each([1e-6, 1e-10, 1e-15])("tends to β** when ρ is %d above 1", (gap) => {
    const { criticalBeta, betaDoubleStar } =
      decide({ ...ZHANG, beta: 0.3, rho: 1 + gap }).thresholds ?? expect.fail();
    expectNear(criticalBeta, Number(betaDoubleStar), gap + 1e-15);
  });

  it.each([1.1, 3, 49])("ρβ = 1 at ρ = %d is the LIFO model", (rho) => {
    const item = { ...BUSY_MACHINE, beta: 1 / rho, rho };
    expectOptimal(item);
    expectNear(decide(item).totalCost, decide({ ...item, rho: 1, backorderModel: "LIFO" }).totalCost, 1e-14);
  });

  it("is null where LIFO always loses all sales", () => {
    const item = { ...BUSY_MACHINE, backorderCost: 50, backorderModel: "LIFO", beta: 1, rho: 1 } as const;
    expect(decide(item).thresholds).toMatchObject({ criticalBeta: null, policyBelow: "LOSE_ALL_SALES" });
    expectOptimal(item);
  });

  it("is null where LINEAR always backorders", () => {
    const item = { ...ZHANG, backorderModel: "LINEAR", beta: 0 } as const;
    expect(decide(item).thresholds).toMatchObject({
      criticalBeta: null,
      policyBelow: "PARTIAL_BACKORDERING",
    });
    expectOptimal(item);
  });
});

describe("a decision", () => {
  it("has no cycle when nothing is produced", () => {
    expect(decide({ ...ZHANG, beta: 0.2 })).toMatchObject({
      cycleTime: null,
      cycleDays: null,
      fillRate: 0,
      lotSize: 0,
      maxInventory: 0,
      maxBackorders: 0,
      lostSalesRate: 110,
      costs: { setup: 0, holding: 0, backorder: 0, lostSales: 264 },
      reorderPoint: null,
      timeline: [],
    });
  });

  it("offers only the policies that its fields open", () => {
    const policiesOf = (item: ParametersInput) => decide(item).alternatives.map(({ policy }) => policy);
    expect(policiesOf(CLASSIC)).toEqual(["MEET_ALL_DEMAND"]);
    expect(policiesOf({ ...CLASSIC, backorderCost: 1, beta: 1 })).toEqual([
      "PARTIAL_BACKORDERING",
      "MEET_ALL_DEMAND",
    ]);
    expect(policiesOf({ ...STOJKOVSKA, beta: 0.3 })).toEqual(["MEET_ALL_DEMAND", "LOSE_ALL_SALES"]);
    expect(decide(CLASSIC).thresholds).toBeNull();
  });

  it("counts days in its own period", () => {
    expect(decide({ ...CLASSIC, daysPerPeriod: 30 }).cycleDays).toBe(15);
  });
});
