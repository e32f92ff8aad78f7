import erfc from "@stdlib/math-base-special-erfc";
import gammainc from "@stdlib/math-base-special-gammainc";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { leadTimeDemand } from "../../src/engine/uncertainty/index.ts";
import { decide } from "../../src/engine/index.ts";
import { checkParameters } from "../../src/engine/input/index.ts";
import { ITEM } from "../support/client.ts";
import { between, forAll, items, limitedItems, logBetween } from "./arbitraries.ts";
import { shopItems, trial } from "./shop.ts";

const UNSURE = { ...ITEM, demandDeviation: 600, leadTimeDays: 21 };
const DAILY = { demandRate: 100, daysPerPeriod: 1, setupCost: 100, holdingCost: 0.02, serviceLevel: 0.95 };
const R_Q = {
  demandRate: 1300,
  setupCost: 8,
  holdingCost: 0.225,
  backorderCost: 7.5,
  beta: 1,
  minLotSize: 328.5,
  maxLotSize: 328.5,
};

it.each([
  [
    { ...R_Q, demandDeviation: 150, leadTimeDays: 365 / 12 },
    126.86,
    { expectedCost: expect.closeTo(78.0711, 4) },
  ],
  [UNSURE, 39.87, { safetyStock: expect.closeTo(39.87 - 93.58, 1), expectedCost: expect.closeTo(1579.7) }],
  [
    { ...UNSURE, lostSaleCost: 5 },
    414.65,
    { safetyStock: expect.closeTo(414.65 - 287.67, 1), expectedCost: expect.closeTo(1996.41) },
  ],
  [
    { ...DAILY, demandDeviation: 10, leadTimeDays: 2 },
    223.26,
    { serviceLevel: expect.closeTo(0.95, 12), fillRate: expect.closeTo(1 - (0.020893 * 14.14214) / 1000, 7) },
  ],
  [
    { ...DAILY, demandDeviation: 20, leadTimeDays: 7, leadTimeDeviationDays: 2 },
    1040.29,
    { basis: "SERVICE_LEVEL" },
  ],
])("holds the model's values for %j", (item, reorderPoint, safety) => {
  expect(decide(item)).toMatchObject({ reorderPoint: expect.closeTo(reorderPoint), safety });
});

it("takes the higher of the two points", () => {
  const dear = { ...UNSURE, lostSaleCost: 5 };
  expect(decide({ ...dear, serviceLevel: 0.6 })).toMatchObject({
    reorderPoint: decide(dear).reorderPoint,
    safety: { basis: "SHORTAGE_COSTS" },
  });
  const { safety } = decide({ ...dear, serviceLevel: 0.99 });
  expect(safety).toMatchObject({ basis: "SERVICE_LEVEL", serviceLevel: expect.closeTo(0.99, 10) });
  expect(safety.expectedCost).toBeGreaterThan(decide(dear).safety.expectedCost);
});

it.each([
  [
    { ...DAILY, serviceLevel: null, demandDeviation: 10, leadTimeDays: 2 },
    "add serviceLevel, or the shortage costs",
  ],
  [{ ...DAILY, leadTimeDays: 2 }, "add demandDeviation"],
  [{ ...DAILY, demandDeviation: 10 }, "add leadTimeDays"],
])("says what %j lacks", (item, words) => {
  const { explanation, safety } = decide(item);
  expect([explanation, safety?.safetyStock ?? 0]).toEqual([expect.stringContaining(words), 0]);
});

it.each([0, 1, 95])("refuses a service level of %d", (serviceLevel) => {
  expect(() => decide({ ...DAILY, serviceLevel })).toThrow(
    "serviceLevel must be a share above 0 and below 1",
  );
});

it("moves only the reorder point, and is the steady plan when the deviation vanishes", () => {
  forAll(
    fc.tuple(fc.oneof(items, limitedItems), logBetween(1, 400), logBetween(1e-3, 30)),
    400,
    ([base, leadTimeDays, variation]) => {
      const item = { ...base, leadTimeDays };
      const steady = decide(item);
      const unsure = decide({ ...item, demandDeviation: variation * item.demandRate });
      expect(unsure).toMatchObject({
        policy: steady.policy,
        lotSize: steady.lotSize,
        totalCost: steady.totalCost,
      });
      if (steady.lotSize === 0) return void expect(unsure.safety).toBeNull();
      expect(
        Object.values(unsure.safety).filter((value) => typeof value === "number" && !Number.isFinite(value)),
      ).toEqual([]);
      if (item.beta === 0 && item.backorderModel !== "LINEAR")
        expect(unsure.reorderPoint).toBeGreaterThan(-1e-6);

      for (const demandDeviation of [0, 1e-8 * item.demandRate]) {
        const { safety } = decide({ ...item, demandDeviation });
        expect(safety.expectedCost / steady.totalCost).toBeCloseTo(1, 5);
        expect(safety.fillRate).toBeCloseTo(steady.fillRate, 4);
        expect(safety.safetyStock / steady.lotSize).toBeCloseTo(0, 3);
      }
    },
  );
});

it("keeps the promise for a very slow mover, whose quantile is next to nothing", () => {
  const { safety, explanation } = decide({
    demandRate: 1.7,
    setupCost: 5,
    holdingCost: 0.3,
    demandDeviation: 8,
    leadTimeDays: 3,
    serviceLevel: 0.95,
  });
  expect([safety.serviceLevel, explanation]).toEqual([
    expect.closeTo(0.95, 9),
    expect.stringContaining("fall to 0."),
  ]);
});

it.each([1e6, 1e9, 1e12])("never expects less than the steady cost, even at a deviation of %d", (size) => {
  for (const deviation of ["demandDeviation", "leadTimeDeviationDays"]) {
    const { safety, totalCost } = decide({ ...UNSURE, [deviation]: size });
    expect(safety.expectedCost).toBeGreaterThanOrEqual(totalCost * (1 - 1e-9));
  }
});

it("keeps any promise, at a cost that is positive, with a cycle that one lot makes", () => {
  const uncertain = fc.record({
    leadTimeDays: logBetween(0.1, 400),
    variation: logBetween(1e-2, 1e7),
    serviceLevel: between(0.5, 0.999),
    hasCosts: fc.boolean(),
  });
  forAll(fc.tuple(items, uncertain), 1_500, ([item, { variation, hasCosts, ...rest }]) => {
    const costs = hasCosts ? {} : { backorderCost: null, lostSaleCost: null, beta: null };
    const { safety, safetyTimeline, lotSize } = decide({
      ...item,
      ...rest,
      ...costs,
      demandDeviation: variation * item.demandRate,
    });
    if (!safety) return;
    expect([safety.serviceLevel >= rest.serviceLevel - 1e-9, safety.expectedCost > 0]).toEqual([true, true]);
    const stocks = safetyTimeline.map(({ netStock }) => netStock);
    expect(Math.max(...stocks) - Math.min(...stocks)).toBeLessThan(lotSize * (1 + 1e-6));
  });
});

it("draws the cycle that the reorder point gives", () => {
  const { safetyTimeline, lotSize, reorderPoint } = decide({ ...UNSURE, serviceLevel: 0.95 });
  const left = reorderPoint - (5000 * 21) / 365;
  expect(safetyTimeline).toEqual([
    { time: 0, netStock: expect.closeTo(left) },
    { time: expect.closeTo(lotSize / 9200, 9), netStock: expect.closeTo(left + lotSize * (1 - 5000 / 9200)) },
    { time: expect.closeTo(lotSize / 5000, 9), netStock: expect.closeTo(left) },
  ]);
  const steady = decide({ ...UNSURE, demandDeviation: 0 });
  expect(steady.safetyTimeline).toEqual(
    steady.timeline.map(({ time, netStock }) => ({
      time: expect.closeTo(time, 9),
      netStock: expect.closeTo(netStock, 6),
    })),
  );
});

it("does not jump where the normal gives way to the gamma", () => {
  const points = Array.from(
    { length: 101 },
    (_, step) => decide({ ...UNSURE, demandDeviation: 580 + step }).reorderPoint,
  );
  expect(Math.max(...points.slice(1).map((point, step) => Math.abs(point - points[step])))).toBeLessThan(1.5);
  expect(decide({ ...UNSURE, demandDeviation: 630, serviceLevel: 0.97 }).safety.serviceLevel).toBeCloseTo(
    0.97,
    9,
  );
});

describe("the distributions, against stdlib's far into the tails", () => {
  const demandWith = (demandDeviation: number) =>
    leadTimeDemand(checkParameters({ ...DAILY, demandRate: 1, leadTimeDays: 1, demandDeviation }));
  const chances = fc.oneof(
    logBetween(1e-100, 0.5),
    logBetween(1e-15, 0.5).map((tail) => 1 - tail),
  );

  it("normal", () => {
    const demand = demandWith(0.25);
    forAll(between(-35, 35), 1_000, (z) => {
      const { below, above } = demand.excessOver(1 + z / 4);
      expect([(2 * below) / erfc(-z / Math.SQRT2), (2 * above) / erfc(z / Math.SQRT2)]).toEqual([
        expect.closeTo(1, 10),
        expect.closeTo(1, 10),
      ]);
    });
    forAll(chances, 500, (chance) => {
      const z = 4 * (demand.quantile(chance) - 1);
      expect(erfc(Math.abs(z) / Math.SQRT2) / 2 / Math.min(chance, 1 - chance)).toBeCloseTo(1, 9);
    });
  });

  it("gamma", () => {
    forAll(
      fc.tuple(logBetween(0.55, 30), logBetween(1e-8, 500), between(0.7, 1 - 1e-9)),
      1_000,
      ([deviation, x, chance]) => {
        const [demand, shape] = [demandWith(deviation), deviation ** -2];
        const upper = (a: number, at: number) => gammainc(at, a, true, true);
        const { above, mean } = demand.excessOver(x / shape);
        expect(above / upper(shape, x)).toBeCloseTo(1, 8);
        expect(mean / (upper(shape + 1, x) - (x / shape) * upper(shape, x))).toBeCloseTo(1, 6);
        expect(upper(shape, demand.quantile(chance) * shape) / (1 - chance)).toBeCloseTo(1, 7);
      },
    );
  });
});

it.each(shopItems(12))("costs within 2% of a simulated shop's best, under $backorderModel", (item) => {
  expect(trial(item, 300_000).excess).toBeLessThan(0.02);
});

describe("more uncertainty", () => {
  const SLOW = { demandRate: 8085, setupCost: 50, holdingCost: 2, leadTimeDays: 5, serviceLevel: 0.95 };

  it.each([
    [1_000, 345.06, false],
    [3_000, 643.04, false],
    [11_100, 645.4, true],
    [1e12, 645.4, true],
  ])("of %d gives a reorder point of %d", (demandDeviation, point, isHeld) => {
    const { reorderPoint, safety, explanation } = decide({ ...SLOW, demandDeviation });
    expect([reorderPoint, safety.serviceLevel]).toEqual([expect.closeTo(point, 1), expect.closeTo(0.95, 9)]);
    expect([safety.isHeld, explanation.includes("it is held")]).toEqual([isHeld, isHeld]);
  });

  /** Fine through the fade from normal to gamma, and then far into the lumps. */
  const SPREADS = [
    0.01, 0.2, 0.49, 0.5, 0.503, 0.51, 0.52, 0.53, 0.545, 0.56, 0.7, 1, 1.5, 2.5, 4, 9, 40, 1e4,
  ];
  const decisionsFor = (item, spreads = SPREADS) =>
    spreads.map((spread) =>
      decide({ ...item, demandDeviation: spread * item.demandRate * Math.sqrt(item.leadTimeDays / 365) }),
    );
  function expectNoFall(points: number[], scale: number) {
    for (const [index, point] of points.slice(1).entries())
      expect(point).toBeGreaterThanOrEqual(points[index] - 1e-5 * (scale + Math.abs(point)));
  }
  const timed = fc.tuple(fc.oneof(items, limitedItems), logBetween(1, 400));

  it("never lowers the point for a service level of a half or more", () => {
    const levels = fc.oneof(fc.constant(0.5), between(0.5, 0.9), between(0.9, 0.9999));
    forAll(fc.tuple(levels, logBetween(1, 400)), 150, ([serviceLevel, leadTimeDays]) => {
      const points = decisionsFor({ ...SLOW, serviceLevel, leadTimeDays }).map((one) => one.reorderPoint);
      expectNoFall(points, points[0] / 100);
    });
  });

  it("never lowers it by the costs, where running short is dear", () => {
    forAll(
      fc.tuple(items, logBetween(1, 400), logBetween(10, 300)),
      120,
      ([base, leadTimeDays, dearness]) => {
        const { demandRate, productionRate, setupCost, holdingCost } = base;
        const spare = 1 - demandRate / (productionRate ?? Infinity);
        const item = {
          ...base,
          leadTimeDays,
          backorderCost: (dearness * holdingCost) / spare,
          lostSaleCost: dearness * Math.sqrt((2 * setupCost * holdingCost) / (demandRate * spare)),
          beta: base.beta / 2,
        };
        const points = decisionsFor(item).map((one) => one.reorderPoint);
        expectNoFall(points, (demandRate * leadTimeDays) / 365);
      },
    );
  });

  it("never takes back a slow mover's safety stock, whatever its costs", () => {
    let held = 0;
    forAll(timed, 200, ([base, leadTimeDays]) => {
      const stocks = decisionsFor({ ...base, leadTimeDays }, SPREADS.slice(3)).map(({ safety }) => safety);
      const scale = (base.demandRate * leadTimeDays) / 365;
      const first = stocks.findIndex((safety) => safety?.safetyStock > 1e-4 * scale);
      if (first < 0) return;
      held += Number(stocks.at(-1).isHeld);
      expectNoFall(
        stocks.slice(first).map(({ safetyStock }) => safetyStock),
        scale,
      );
    });
    expect(held).toBeGreaterThan(20);
  });
});
