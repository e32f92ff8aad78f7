import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide, evaluate, type ParametersInput, sweep } from "../../src/engine/index.ts";
import { between, forAll, items, logBetween } from "./arbitraries.ts";
import { expectNear } from "./assertions.ts";
import { BACKORDER_MODELS } from "./examples.ts";

const magnitude = fc.oneof(logBetween(1e-12, 1e12), fc.constantFrom(1e-12, 1, 1e12));
const share = fc.oneof(
  between(0, 1),
  logBetween(1e-300, 1),
  fc.constantFrom(0, Number.MIN_VALUE, 1 - Number.EPSILON, 1),
);
const rarely = fc.option(magnitude, { freq: 2 });

const extremeItems = fc
  .record({
    demandRate: magnitude,
    headroom: fc.option(fc.oneof(logBetween(Number.EPSILON, 1e24), fc.constant(Number.EPSILON))),
    setupCost: magnitude,
    holdingCost: magnitude,
    backorderCost: magnitude,
    lostSaleCost: magnitude,
    beta: share,
    rise: fc.oneof(fc.constant(1), logBetween(1, 1e12)),
    backorderModel: fc.constantFrom(...BACKORDER_MODELS),
    daysPerPeriod: magnitude,
    leadTimeDays: rarely,
    limits: fc.option(fc.tuple(rarely, rarely, rarely), { freq: 2 }),
  })
  .map(({ headroom, rise, limits, ...item }): ParametersInput => {
    const productionRate = headroom === null ? Infinity : item.demandRate * (1 + headroom);
    const [minLotSize, lotMultiple, room] = limits ?? [null, null, null];
    const maxLotSize = room === null ? Infinity : 2 * ((minLotSize ?? 0) + (lotMultiple ?? 0)) + room;
    return {
      ...item,
      productionRate: productionRate <= 1e12 ? productionRate : null,
      rho: item.backorderModel === "FIFO" ? Math.min(rise, 1 / item.beta) : 1,
      minLotSize,
      maxLotSize: maxLotSize <= 1e12 ? maxLotSize : null,
      lotMultiple,
    };
  });

function expectFinite(result: unknown): void {
  const text = JSON.stringify(result, (_, value) => (typeof value === "number" ? String(value) : value));
  expect(text.match(/.{0,60}(NaN|Infinity|undefined)/)?.[0]).toBeUndefined();
}

describe("over all accepted magnitudes", () => {
  it("a decision is finite and adds up", () => {
    forAll(extremeItems, 1000, (item) => {
      const decision = decide(item);
      const { setup, holding, backorder, lostSales } = decision.costs;
      expectFinite(decision);
      expect(
        Math.min(setup, holding, backorder, lostSales, decision.fillRate, 1 - decision.fillRate),
      ).toBeGreaterThanOrEqual(0);
      expectNear(setup + holding + backorder + lostSales, decision.totalCost, 1e-9);
    });
  });

  it("sweeps, evaluations and full backordering are finite", () => {
    forAll(fc.tuple(extremeItems, magnitude, share), 500, ([item, size, fillRate]) => {
      expectFinite(sweep(item, { betaCount: 3 }));
      expectFinite(evaluate(item, { cycleTime: size, fillRate }).costs);
      expectFinite(evaluate(item, { lotSize: size, fillRate: item.beta === 0 ? 1e-12 : fillRate }).costs);
      expectFinite(decide({ ...item, lostSaleCost: null, beta: 1, rho: 1 }));
    });
  });

  it("the units of money and of quantity do not matter", () => {
    forAll(fc.tuple(items, logBetween(1e-4, 1e4), logBetween(1e-4, 1e4)), 300, ([item, money, quantity]) => {
      const decision = decide(item);
      const converted = decide({
        ...item,
        demandRate: item.demandRate * quantity,
        productionRate: item.productionRate && item.productionRate * quantity,
        setupCost: item.setupCost * money,
        holdingCost: (item.holdingCost * money) / quantity,
        backorderCost: (item.backorderCost * money) / quantity,
        lostSaleCost: (item.lostSaleCost * money) / quantity,
      });
      expectNear(converted.totalCost, decision.totalCost * money, 1e-12);
      expectNear(converted.lotSize, decision.lotSize * quantity, 1e-10);
    });
  });
});
