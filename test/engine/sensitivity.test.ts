import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  decide,
  InputError,
  type ParametersInput,
  type Policy,
  type Sensitivity,
} from "../../src/engine/index.ts";
import { forAll, items, limitedItems } from "./arbitraries.ts";
import { expectNear } from "./assertions.ts";
import { CLASSIC, STOJKOVSKA, ZHANG } from "./examples.ts";

function valueOf(item: ParametersInput, parameter: string): number {
  return Number(item[parameter as keyof ParametersInput]);
}

/** Null where the value is not accepted. */
function decideWith(
  item: ParametersInput,
  parameter: string,
  value: number,
): { policy: Policy; totalCost: number } | null {
  try {
    return decide({ ...item, [parameter]: value });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function entryOf(item: ParametersInput, name: string): Sensitivity {
  return decide(item).sensitivity.find(({ parameter }) => parameter === name) ?? expect.fail(`no ${name}`);
}

/** The policy is another at each switch, and the same at `samples` points on the way there. */
function expectNearestSwitches(item: ParametersInput, samples: number): void {
  const { policy, sensitivity } = decide(item);
  for (const { parameter, switchesBelow, switchesAbove, policyBelow, policyAbove } of sensitivity) {
    const value = valueOf(item, parameter);
    for (const [found, next, direction] of [
      [switchesBelow, policyBelow, -1],
      [switchesAbove, policyAbove, 1],
    ] as const) {
      if (found !== null) {
        expect(Math.sign(found - value)).toBe(direction);
        expect(decide({ ...item, [parameter]: found }).policy).toBe(next);
        expect(next).not.toBe(policy);
      }
      const end = found === null ? value * 30 ** direction : found * (1 - direction * 1e-9);
      for (let step = 1; step <= samples; step++) {
        const between = value > 0 ? value * (end / value) ** (step / samples) : (end * step) / samples;
        const other = decideWith(item, parameter, between);
        if (other === null) break;
        if (other.policy !== policy) expect.fail(`${parameter} switches at ${between}, before ${found}`);
      }
    }
  }
}

describe("sensitivity", () => {
  it("covers the parameters of the cost function that the item has", () => {
    const namesOf = (item: ParametersInput) => decide(item).sensitivity.map(({ parameter }) => parameter);
    const classic = ["demandRate", "productionRate", "setupCost", "holdingCost"];
    const shortages = [...classic, "backorderCost", "lostSaleCost", "beta"];
    expect(namesOf(CLASSIC)).toEqual(classic);
    expect(namesOf({ ...ZHANG, beta: 0.5, backorderModel: "LIFO" })).toEqual(shortages);
    expect(namesOf({ ...ZHANG, beta: 0.5, leadTimeDays: 5, lotMultiple: 10 })).toEqual([...shortages, "rho"]);
  });

  it("follows the square-root law for the EOQ, whose policy never switches", () => {
    const { sensitivity } = decide({ ...CLASSIC, productionRate: null, holdingCost: 4 });
    expect(sensitivity).toEqual(
      ["demandRate", "setupCost", "holdingCost"].map((parameter) => ({
        parameter,
        elasticity: 0.5,
        switchesBelow: null,
        switchesAbove: null,
        policyBelow: null,
        policyAbove: null,
      })),
    );
  });

  it("has no elasticity for a parameter that cannot move", () => {
    const item = { ...CLASSIC, backorderCost: 2, beta: 1 };
    expect([entryOf(item, "beta").elasticity, entryOf(item, "rho").elasticity]).toEqual([null, null]);
  });

  it("has the elasticity that a small change shows", () => {
    const step = 1e-7;
    forAll(fc.oneof(items, limitedItems), 300, (item) => {
      const { totalCost, sensitivity } = decide(item);
      for (const { parameter, elasticity } of sensitivity) {
        const change = parameter === "beta" ? -step : step;
        const moved = decideWith(item, parameter, valueOf(item, parameter) * (1 + change));
        if (moved !== null) expectNear(elasticity, (moved.totalCost / totalCost - 1) / change, 1e-3, 1);
      }
    });
  });

  it("switches β at its critical value", () => {
    const item = { ...STOJKOVSKA, beta: 0.5 };
    expectNear(entryOf(item, "beta").switchesBelow, Number(decide(item).thresholds?.criticalBeta), 2e-12);
    expect(entryOf(item, "beta").switchesAbove).toBeNull();
  });

  it("finds the nearest switches", () => {
    forAll(items, 120, (item) => expectNearestSwitches(item, 20));
  });

  it("finds the nearest switches under lot limits", () => {
    forAll(limitedItems, 120, (item) => expectNearestSwitches(item, 20));
  });

  const base = { demandRate: 1000, setupCost: 100, rho: 1 };
  const lifo = { ...base, backorderModel: "LIFO" } as const;

  it.each<[string, ParametersInput]>([
    [
      "as demand rises",
      { ...lifo, productionRate: 3700, holdingCost: 3.8, backorderCost: 9.9, lostSaleCost: 1, beta: 0.32 },
    ],
    [
      "as production slows",
      {
        ...lifo,
        productionRate: 5800,
        holdingCost: 2.1,
        backorderCost: 0.15,
        lostSaleCost: 0.65,
        beta: 0.19,
      },
    ],
    [
      "at a fixed lot",
      {
        ...base,
        productionRate: 3700,
        holdingCost: 2.7,
        backorderCost: 48,
        lostSaleCost: 2.2,
        beta: 0.64,
        rho: 1.5,
        minLotSize: 137,
        maxLotSize: 412,
      },
    ],
    [
      "from one pack count to the next",
      {
        ...lifo,
        productionRate: 7200,
        holdingCost: 1.2,
        backorderCost: 0.61,
        lostSaleCost: 0.86,
        beta: 0.46,
        lotMultiple: 41,
      },
    ],
    [
      "within one pack count",
      {
        ...base,
        productionRate: 3300,
        holdingCost: 5.4,
        backorderCost: 3.3,
        lostSaleCost: 1.1,
        beta: 0.22,
        rho: 2.5,
        lotMultiple: 23,
      },
    ],
  ])("finds the nearest switch where the policy leaves and comes back %s", (_, item) => {
    expectNearestSwitches(item, 300);
  });
});
