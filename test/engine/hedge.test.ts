import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide, hedge, type ParametersInput } from "../../src/engine/index.ts";
import { ITEM } from "../support/client.ts";
import { between, forAll, items, limitedItems } from "./arbitraries.ts";
import { simulate } from "./oracle.ts";

const SLOW = { ...ITEM, demandRate: 110, backorderCost: 0.7, lostSaleCost: 2.4 };
const range = (from: number, to: number) => ({ from, to });

it.each([
  [ITEM, range(0.2, 0.8), { lotSize: 1822.8, waitDays: 12.01, worstRegret: 44.427, middleRegret: 52.475 }],
  [
    { ...ITEM, rho: 1.25 },
    range(0.2, 0.8),
    { lotSize: 1852.6, waitDays: 15.32, worstRegret: 55.308, middleRegret: 63.902 },
  ],
  [SLOW, range(0.1, 0.6), { lotSize: 207.4, worstRegret: 20.972, middleRegret: 25.34 }],
])("holds the model's values for %j", (item, beta, values) => {
  const result = hedge(item, { beta });
  for (const [field, value] of Object.entries(values))
    expect(result[field]).toBeCloseTo(value, String(value).split(".")[1].length);
});

it("would regret losing all of the slow item's sales by 38.138", () => {
  const { points } = hedge(SLOW, { beta: range(0.1, 0.6) });
  expect(Math.max(...points.map(({ optimalCost }) => 110 * 2.4 - optimalCost))).toBeCloseTo(38.138, 3);
});

it("says what not knowing costs, in which case, and how simpler plans fare", () => {
  expect(hedge(ITEM, { beta: range(0.2, 0.8) }).explanation).toMatch(
    /^Make 1822.78 units .* 12.01 days after .* at most 44.43 a year.* who wait is 0.[28]\. .* middle .* 52.48 .* never running out .* 174.51 .* worth the trouble only if/,
  );
  expect(hedge(ITEM, { beta: range(0, 0.3) })).toMatchObject({
    policy: "MEET_ALL_DEMAND",
    worstRegret: 0,
    explanation: expect.stringContaining("would save nothing"),
  });
});

it("gives decide's plan and no regret for a range of no width", () => {
  forAll(fc.oneof(items, limitedItems), 300, (item) => {
    const { policy, lotSize } = decide(item);
    expect(hedge({ ...item, beta: null }, { beta: range(item.beta, item.beta) })).toMatchObject({
      policy,
      lotSize,
      worstRegret: 0,
    });
  });
});

it.each([
  [{ ...ITEM, rho: 1.5 }, { beta: range(0.2, 0.8) }, ["ranges", "beta", "to"], "End it at 0.6666"],
  [ITEM, { beta: range(0.8, 0.2) }, ["ranges", "beta"], "runs backwards"],
  [ITEM, { lostSaleCost: range(0, 1) }, ["ranges", "lostSaleCost", "from"], "range of lostSaleCost"],
  [ITEM, { beta: 0.5 }, ["ranges", "beta"], "from and to"],
  [ITEM, {}, ["ranges"], "is empty"],
  [{ ...ITEM, lostSaleCost: null }, { beta: range(0.2, 1) }, ["parameters", "lostSaleCost"], "is missing"],
])("names what is wrong with %j over %j", (item, ranges, field, words) => {
  expect(() => hedge(item, ranges)).toThrow(
    expect.objectContaining({ problems: [{ field, message: expect.stringContaining(words) }] }),
  );
});

describe("against a search of plans and cases by brute force", () => {
  const steps = (count: number, { from, to }) =>
    Array.from({ length: from === to ? 1 : count }, (_, i) => from + ((to - from) * i) / (count - 1));
  const spread = fc.oneof(fc.constant(1), between(1, 2));
  const uncertain = fc
    .tuple(
      fc.oneof(items, limitedItems),
      fc.oneof(fc.constant(0), between(0, 1)),
      fc.oneof(fc.constant(1), between(0, 1)),
      spread,
      spread,
    )
    .map(([item, a, b, lost, late]) => ({
      item,
      ranges: {
        beta: range(Math.min(a, b) / item.rho, Math.max(a, b) / item.rho),
        lostSaleCost: range(item.lostSaleCost / lost, item.lostSaleCost * lost),
        backorderCost: range(item.backorderCost / late, item.backorderCost * late),
      },
    }));

  /** By the simulated cycle. It is infinite where the run cannot clear its backlog. */
  function costOf(item: ParametersInput, lotSize: number, wait: number) {
    if (lotSize === 0) return item.lostSaleCost * item.demandRate;
    const forStock = lotSize - simulate(item, wait, 0).lotSize;
    if (forStock < -1e-9 * lotSize) return Infinity;
    return simulate(item, wait, Math.max(0, forStock) / simulate(item, 0, 1).lotSize).totalCost;
  }

  it("has the regret that it claims, and no plan has less", () => {
    forAll(uncertain, 120, ({ item, ranges }) => {
      const casesOf = (betaCount: number, costCount: number) =>
        steps(betaCount, ranges.beta).flatMap((beta) =>
          steps(costCount, ranges.lostSaleCost).flatMap((lostSaleCost) =>
            steps(costCount, ranges.backorderCost).map((backorderCost) => ({
              ...item,
              beta: Math.min(beta, ranges.beta.to),
              lostSaleCost,
              backorderCost,
            })),
          ),
        );
      const result = hedge(item, ranges);
      const cases = [{ ...item, ...result.worstCase }, ...casesOf(2, 3), ...casesOf(61, 2)].map((one) => ({
        one,
        best: decide(one).totalCost,
      }));
      const slack = 1e-7 * cases[0].best;
      const wait = result.waitDays / 365;
      const regrets = cases.map(({ one, best }) => costOf(one, result.lotSize, wait) - best);
      expect(Math.abs(Math.max(...regrets) - result.worstRegret)).toBeLessThan(slack);

      const allowed = (lot: number) => {
        const { lotMultiple, minLotSize, maxLotSize } = item;
        const size = lotMultiple ? Math.max(1, Math.round(lot / lotMultiple)) * lotMultiple : lot;
        return size >= (minLotSize ?? 0) * (1 - 1e-12) && size <= (maxLotSize ?? Infinity) * (1 + 1e-12)
          ? [size]
          : [];
      };
      const classic = decide({ ...item, beta: null, backorderCost: null, lostSaleCost: null }).lotSize;
      const near = (value: number) => [0.9, 0.98, 1, 1.02, 1.1].map((factor) => factor * value);
      const lots = [
        ...steps(25, range(-2, 2)).map((log) => classic * Math.exp(log)),
        ...near(result.lotSize || classic),
      ].flatMap(allowed);
      const waits = [
        0,
        ...steps(25, range(-6, 4)).map((log) => (classic / item.demandRate) * Math.exp(log)),
        ...near(wait),
      ];
      const rivals = [[0, 0], ...lots.flatMap((lot) => waits.map((time) => [lot, time]))];
      // Its cases are a sample, so a rival may seem a little better than it is.
      const bar = result.worstRegret * (1 - 1e-3) - slack;
      expect(
        rivals.filter(([lot, time]) => cases.every(({ one, best }) => costOf(one, lot, time) - best < bar)),
      ).toEqual([]);
      if (result.lotSize > 0) expect(allowed(result.lotSize)).toEqual([expect.closeTo(result.lotSize, 6)]);
    });
  });
});
