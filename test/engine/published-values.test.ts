import { describe, expect, it } from "vitest";
import { decide } from "../../src/engine/index.ts";
import { expectPrinted } from "./assertions.ts";
import { BUSY_MACHINE, CLASSIC, PENTICO, STOJKOVSKA, ZHANG } from "./examples.ts";

describe("the figures in Stojkovska (2012)", () => {
  it.each([
    ["her own", STOJKOVSKA, "0.366171", "15.0258"],
    ["Zhang's", ZHANG, "-0.309715", "0.252638"],
    ["Pentico's", PENTICO, "0.765421", "-2.161"],
  ])("β* and β** for %s example", (_, item, betaStar, betaDoubleStar) => {
    const { thresholds } = decide({ ...item, beta: 0.5 });
    expectPrinted(thresholds?.betaStar, betaStar);
    expectPrinted(thresholds?.betaDoubleStar, betaDoubleStar);
  });

  it.each([
    [STOJKOVSKA, 0.5, 1, "PARTIAL_BACKORDERING", "1560.55"],
    [STOJKOVSKA, 0.3, 1, "MEET_ALL_DEMAND", "1584.57"],
    [ZHANG, 0.3, 1, "PARTIAL_BACKORDERING", "259.249"],
    [ZHANG, 0.2, 1, "LOSE_ALL_SALES", "264"],
    [ZHANG, 0.2, 1.5, "LOSE_ALL_SALES", "264"],
  ])("decision %#", (item, beta, rho, policy, totalCost) => {
    const decision = decide({ ...item, beta, rho });
    expect(decision.policy).toBe(policy);
    expectPrinted(decision.totalCost, totalCost);
  });

  it("the cycle and fill rate of section 2", () => {
    const { cycleTime, fillRate } = decide({ ...STOJKOVSKA, beta: 0.5 });
    expectPrinted(cycleTime, "0.395136");
    expectPrinted(fillRate, "0.865103");
  });

  it("the critical value and A of section 4", () => {
    const { thresholds } = decide({ ...ZHANG, beta: 0.2, rho: 1.5 });
    expectPrinted(thresholds?.criticalBeta, "0.251879");
    expectPrinted(1 / Number(thresholds?.betaDoubleStar) - 110 / 9200, "3.94628"); // (12)
  });
});

describe("values from other sources", () => {
  it("a numerical minimisation for a busy machine", () => {
    const decision = decide(BUSY_MACHINE);
    expect(decision.policy).toBe("PARTIAL_BACKORDERING");
    expectPrinted(decision.totalCost, "407.366473");
  });

  const stockpyl = { demandRate: 1300, setupCost: 8, holdingCost: 0.225 };

  it("stockpyl's EOQ", () => {
    const { lotSize, totalCost } = decide(stockpyl);
    expectPrinted(lotSize, "304.04678");
    expectPrinted(totalCost, "68.410526");
  });

  it("stockpyl's EOQ with backorders", () => {
    const { lotSize, fillRate, totalCost } = decide({ ...stockpyl, backorderCost: 5, beta: 1 });
    expectPrinted(lotSize, "310.812555");
    expectPrinted(1 - fillRate, "0.0430622");
    expectPrinted(totalCost, "66.921364");
  });

  it("SCperf's EPQ", () => {
    expect(decide(CLASSIC)).toMatchObject({ lotSize: 100, cycleTime: 0.5, maxInventory: 80, totalCost: 400 });
  });

  it("Inventorymodel's EPQ with backorders", () => {
    const item = { demandRate: 500, productionRate: 600, setupCost: 600, holdingCost: 9.6 };
    const { lotSize, maxBackorders, totalCost } = decide({ ...item, backorderCost: 100, beta: 1 });
    expectPrinted(lotSize, "641.0928");
    expectPrinted(maxBackorders, "9.359019");
    expectPrinted(totalCost, "935.9019");
  });
});
