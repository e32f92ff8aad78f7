import { describe, expect, it } from "vitest";
import { decide, type ParametersInput } from "../../src/engine/index.ts";
import { CLASSIC, STOJKOVSKA, ZHANG } from "./examples.ts";

function sentencesOf(item: ParametersInput): string[] {
  return decide(item).explanation.split(/(?<=\.) /);
}

describe("the explanation", () => {
  it("says what to do, why, and what the next best policy costs", () => {
    expect(sentencesOf({ ...STOJKOVSKA, beta: 0.5 })).toEqual([
      "Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year.",
      "Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171.",
      "The next best policy, meeting all demand, would cost 1584.57.",
    ]);
  });

  it("can advise against stocking the item", () => {
    expect(sentencesOf({ ...ZHANG, beta: 0.2 })).toEqual([
      "Do not stock this item: lose all sales, at a cost of 264 a year.",
      "Backordering does not pay because the share of customers who wait (0.2) is not above the critical value 0.252638.",
      "The next best policy, backordering, would cost 268.96.",
    ]);
  });

  it("speaks of ordering when delivery is instant", () => {
    expect(sentencesOf({ ...CLASSIC, productionRate: null, holdingCost: 4, daysPerPeriod: 2 })).toEqual([
      "Order 100 units every 1 day and meet all demand from stock, at a cost of 400 per period.",
      "No shortage costs were given, so running out is not an option.",
      "The period is taken as 2 calendar days, so a year has 182.5 periods.",
      "If that is wrong, give daysPerYear.",
    ]);
  });

  it.each<[ParametersInput, string]>([
    [
      { ...CLASSIC, backorderCost: 15, beta: 1 },
      "Every customer waits, so some backlog is cheaper than the stock to prevent it.",
    ],
    [
      { ...ZHANG, beta: 0, backorderModel: "LINEAR" },
      "At these costs, running short and backordering pays whatever share of customers waits.",
    ],
    [
      { ...STOJKOVSKA, beta: 0.5, lostSaleCost: 0.1, rho: 2 },
      "At these costs, running short and backordering does not pay whatever share of customers waits.",
    ],
    [
      { ...STOJKOVSKA, beta: 0.5, lotMultiple: 0.1 },
      "The lot multiple of 0.1 adds next to nothing: without lot limits the best lot would be 1842.43 units.",
    ],
    [
      { ...CLASSIC, minLotSize: 200 },
      "The minimum lot size of 200 adds 100 a year: without lot limits the best lot would be 100 units.",
    ],
    [
      { ...CLASSIC, maxLotSize: 60, lotMultiple: 25 },
      "The maximum lot size of 60, in multiples of 25, adds 100 a year: without lot limits the best lot would be 100 units.",
    ],
    [
      { ...CLASSIC, lotMultiple: 69 },
      "The lot multiple of 69 adds 20.93 a year: without lot limits the best lot would be 100 units.",
    ],
    [
      { ...ZHANG, beta: 0.3, maxLotSize: 100 },
      "The maximum lot size of 100 adds 4.751 a year: without lot limits the best lot would be 237.93 units, backordering.",
    ],
  ])("gives the reason, or the limit that binds and its price (%#)", (item, reason) => {
    expect(sentencesOf(item)[1]).toBe(reason);
  });

  it("says when the lot limits do not bind", () => {
    expect(sentencesOf({ ...CLASSIC, lotMultiple: 50 })[2]).toBe("The lot limits cost nothing.");
    expect(sentencesOf({ ...STOJKOVSKA, beta: 0.5, minLotSize: 100 })[2]).toBe(
      "The lot limits cost nothing, and the next best policy, meeting all demand, would cost 1584.57.",
    );
  });

  it("groups the digits of large numbers", () => {
    expect(sentencesOf({ demandRate: 1e8, setupCost: 2e4, holdingCost: 3 })[0]).toBe(
      "Order 1,154,700.54 units every 4.215 days and meet all demand from stock, at a cost of 3,464,101.62 a year.",
    );
  });
});
