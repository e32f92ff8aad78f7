import { describe, expect, it } from "vitest";
import { decide, type ParametersInput, type Procedure } from "../../src/engine/index.ts";
import { forAll, items } from "./arbitraries.ts";
import { expectPrinted } from "./assertions.ts";
import { BUSY_MACHINE, CLASSIC, STOJKOVSKA, TIED, ZHANG } from "./examples.ts";

const CONSTANT_BETA = ["PENTICO_2009", "ZHANG", "SIGN", "CORRECTED_P"];
const PHASE_DEPENDENT = ["PENTICO_2011", "MODIFIED_SIGN", "MODIFIED_P"];

function mistakes(item: ParametersInput): Procedure[] {
  return decide(item).procedures.flatMap(({ procedure, optimal }) => (optimal ? [] : [procedure]));
}

function verdictOf(item: ParametersInput, name: Procedure) {
  return decide(item).procedures.find(({ procedure }) => procedure === name) ?? expect.fail(`no ${name}`);
}

describe("the published procedures", () => {
  it.each<[string, ParametersInput, string[]]>([
    ["a constant β", { ...ZHANG, beta: 0.3 }, [...CONSTANT_BETA, ...PHASE_DEPENDENT]],
    ["ρ above 1", BUSY_MACHINE, PHASE_DEPENDENT],
    ["LIFO", { ...ZHANG, beta: 0.3, backorderModel: "LIFO" }, []],
    ["lot limits", { ...ZHANG, beta: 0.3, minLotSize: 1 }, []],
    ["full backordering", { ...CLASSIC, backorderCost: 1, beta: 1 }, []],
    ["no shortages", CLASSIC, []],
  ])("that apply to %s", (_, item, names) => {
    expect(decide(item).procedures.map(({ procedure }) => procedure)).toEqual(names);
  });

  it("Zhang's meets all demand where backordering is cheaper", () => {
    const item = { ...STOJKOVSKA, beta: 0.5 };
    const { policy, totalCost, excessCost, steps } = verdictOf(item, "ZHANG");
    expect(mistakes(item)).toEqual(["ZHANG"]);
    expect(policy).toBe("MEET_ALL_DEMAND");
    expectPrinted(totalCost, "1584.57");
    expectPrinted(excessCost, "24.03");
    expect(steps).toEqual([
      "Equation (1) gives β* = 0.366171.",
      "Equation (2) gives β** = 15.0258.",
      "β = 0.5 is not above max(β*, β**).",
      "Meeting all demand costs 1584.57, and losing all sales 2500.",
      "So meet all demand.",
    ]);
  });

  it("Pentico's of 2009 backorders where losing all sales is cheaper", () => {
    expect(mistakes({ ...ZHANG, beta: 0.2 })).toEqual(["PENTICO_2009"]);
    expect(verdictOf({ ...ZHANG, beta: 0.2 }, "PENTICO_2009").policy).toBe("PARTIAL_BACKORDERING");
  });

  it("Pentico's of 2009 costs the same as losing all sales when nobody waits", () => {
    expect(verdictOf({ ...ZHANG, beta: 0 }, "PENTICO_2009")).toMatchObject({
      policy: "PARTIAL_BACKORDERING",
      totalCost: 264,
      optimal: true,
      excessCost: 0,
    });
  });

  it("modified P and Pentico's of 2011 lose all sales when (7) has a negative denominator", () => {
    expect(mistakes(BUSY_MACHINE)).toEqual(["PENTICO_2011", "MODIFIED_P"]);
    expect(verdictOf(BUSY_MACHINE, "MODIFIED_P")).toMatchObject({ policy: "LOSE_ALL_SALES", totalCost: 500 });
  });

  it("say so when (2) or (7) divides by 0", () => {
    const halfLoaded = { ...TIED, productionRate: 200, holdingCost: 4, beta: 0.25 };
    const singular2 = { ...halfLoaded, lostSaleCost: 2, backorderCost: 16 / 3 };
    const singular7 = { ...halfLoaded, lostSaleCost: 0.5, rho: 3 };
    expect(decide(singular2).thresholds?.betaDoubleStar).toBeNull();
    expect(verdictOf(singular2, "ZHANG").steps).toContain("Equation (2) divides by 0, so β** sets no bound.");
    expect(verdictOf(singular7, "MODIFIED_P").steps).toContain(
      "Equation (7) divides by 0, so β*new sets no bound.",
    );
    expect([...mistakes(singular2), ...mistakes(singular7)]).toEqual([]);
  });

  it("are all optimal at a tie", () => {
    for (const item of [STOJKOVSKA, ZHANG, TIED]) {
      const beta = decide({ ...item, beta: 0 }).thresholds?.criticalBeta;
      expect(mistakes({ ...item, beta })).toEqual([]);
    }
  });

  it("are wrong in their known regions, and nowhere else", () => {
    const seen = new Set<Procedure>();
    forAll(items, 3000, (any) => {
      const item = { ...any, backorderModel: "FIFO" } as const;
      const { beta, rho } = item;
      const { policy, thresholds } = decide(item);
      const betaStar = Number(thresholds?.betaStar);
      const load = item.demandRate / (item.productionRate ?? Infinity);
      const backorders = policy === "PARTIAL_BACKORDERING";

      const expected: Procedure[] = [];
      if (rho === 1 && policy === "LOSE_ALL_SALES" && beta > 0) expected.push("PENTICO_2009");
      if (rho === 1 && backorders && beta <= Number(thresholds?.betaDoubleStar)) expected.push("ZHANG");
      if (backorders && 1 + (rho - 1) * load * betaStar < 0) expected.push("PENTICO_2011", "MODIFIED_P");
      expect(mistakes(item)).toEqual(expected);
      for (const procedure of expected) seen.add(procedure);
    });
    expect(seen.size).toBe(4);
  });
});
