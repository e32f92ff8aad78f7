import { describe, expect, it } from "vitest";
import { decide, type ParametersInput } from "../../src/engine/index.ts";
import { CLASSIC, STOJKOVSKA, ZHANG } from "./examples.ts";

function sentencesOf(item: ParametersInput): string[] {
  return decide(item).explanation.split(/(?<=\.) /);
}

describe("the explanation", () => {
  it("says what to do, why, and what the next best policy costs", () => {
    expect(sentencesOf({ ...STOJKOVSKA, beta: 0.5 })).toEqual([
      "Make 1842.43 units every 144.225 days and serve 86.5103% of demand from stock, backordering for those who wait, at a cost of 1560.55 per period.",
      "Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171.",
      "The next best policy, meeting all demand, would cost 1584.57.",
    ]);
  });

  it("can advise against stocking the item", () => {
    expect(sentencesOf({ ...ZHANG, beta: 0.2 })).toEqual([
      "Do not stock this item: lose all sales, at a cost of 264 per period.",
      "Backordering does not pay because the share of customers who wait (β = 0.2) is not above the critical value 0.252638.",
      "The next best policy, backordering, would cost 268.965.",
    ]);
  });

  it("speaks of ordering when delivery is instant", () => {
    expect(sentencesOf({ ...CLASSIC, productionRate: null, holdingCost: 4, daysPerPeriod: 2 })).toEqual([
      "Order 100 units every 1 day and meet all demand from stock, at a cost of 400 per period.",
      "No shortage costs were given, so running out is not an option.",
    ]);
  });

  it.each<[ParametersInput, string]>([
    [
      { ...CLASSIC, backorderCost: 15, beta: 1 },
      "Every customer waits, so some backlog is cheaper than the stock to prevent it.",
    ],
    [
      { ...ZHANG, beta: 0, backorderModel: "LINEAR" },
      "At these costs, running short and backordering pays whatever β is.",
    ],
    [
      { ...CLASSIC, minLotSize: 200 },
      "The minimum lot size of 200 adds 100 per period: without lot limits the best lot would be 100 units.",
    ],
    [
      { ...CLASSIC, maxLotSize: 60, lotMultiple: 25 },
      "The maximum lot size of 60, in multiples of 25, adds 100 per period: without lot limits the best lot would be 100 units.",
    ],
    [
      { ...CLASSIC, lotMultiple: 69 },
      "The lot multiple of 69 adds 20.9275 per period: without lot limits the best lot would be 100 units.",
    ],
    [
      { ...ZHANG, beta: 0.3, maxLotSize: 100 },
      "The maximum lot size of 100 adds 4.75129 per period: without lot limits the best lot would be 237.931 units, backordering.",
    ],
  ])("gives the reason, or the limit that binds and its price (%#)", (item, reason) => {
    expect(sentencesOf(item)[1]).toBe(reason);
  });

  it("says when the lot limits do not bind", () => {
    expect(sentencesOf({ ...CLASSIC, lotMultiple: 50 })[2]).toBe("The lot limits cost nothing.");
  });
});
