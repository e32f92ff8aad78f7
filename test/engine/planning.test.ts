import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide, type Decision, type ParametersInput, type StockPoint } from "../../src/engine/index.ts";
import { between, forAll, items, limitedItems } from "./arbitraries.ts";
import { expectNear } from "./assertions.ts";
import { CLASSIC, STOJKOVSKA } from "./examples.ts";
import { simulate, type SimulatedCycle } from "./oracle.ts";

const producedItems = fc
  .oneof(items, limitedItems)
  .filter((item) => decide(item).policy !== "LOSE_ALL_SALES");

/** The physical cycle with a decision's two peaks. */
function replay(item: ParametersInput, { maxBackorders, maxInventory }: Decision): SimulatedCycle {
  return simulate(item, maxBackorders && maxBackorders / simulate(item, 1, 0).maxBackorders, maxInventory);
}

function area(timeline: StockPoint[], side: 1 | -1): number {
  return timeline.slice(1).reduce((sum, to, i) => {
    const from = timeline[i] ?? to;
    return (
      sum +
      ((to.time - from.time) * (Math.max(0, side * from.netStock) + Math.max(0, side * to.netStock))) / 2
    );
  }, 0);
}

describe("the reorder point", () => {
  it("is the demand of the lead time when there are no shortages", () => {
    expect(decide({ demandRate: 730, setupCost: 10, holdingCost: 1, leadTimeDays: 30 }).reorderPoint).toBe(
      60,
    );
  });

  it("is the peak backlog, negated, without a lead time", () => {
    const { reorderPoint, maxBackorders } = decide({ ...STOJKOVSKA, beta: 0.5 });
    expect(reorderPoint).toBe(-maxBackorders);
  });

  it("is net stock plus what is on order at the moment of release, for up to four cycles of lead time", () => {
    forAll(fc.tuple(producedItems, between(0.001, 3.999)), 300, ([item, cycles]) => {
      const { cycleTime, lotSize, netStock } = replay(item, decide(item));
      const leadTime = cycles * cycleTime;
      const sinceLastRun = cycleTime - (leadTime % cycleTime);
      const stillToMake = Math.max(0, lotSize - (item.productionRate ?? Infinity) * sinceLastRun);
      const position = netStock(sinceLastRun) + stillToMake + Math.floor(cycles) * lotSize;
      expectNear(
        decide({ ...item, daysPerPeriod: 7, leadTimeDays: 7 * leadTime }).reorderPoint,
        position,
        1e-9,
        lotSize,
      );
    });
  });
});

describe("the timeline", () => {
  it("is a triangle for the classic EPQ", () => {
    expect(decide(CLASSIC).timeline).toEqual([
      { time: 0, netStock: 0 },
      { time: 0.1, netStock: 80 },
      { time: 0.5, netStock: 0 },
    ]);
  });

  it("starts with a vertical edge for instant delivery", () => {
    expect(decide({ ...CLASSIC, productionRate: null, holdingCost: 4 }).timeline).toEqual([
      { time: 0, netStock: 0 },
      { time: 0, netStock: 100 },
      { time: 0.5, netStock: 0 },
    ]);
  });

  it("has 5 corners with a stockout, and 36 points with LINEAR's curve", () => {
    expect(decide({ ...STOJKOVSKA, beta: 0.5 }).timeline).toHaveLength(5);
    expect(decide({ ...STOJKOVSKA, beta: 0.5, backorderModel: "LINEAR" }).timeline).toHaveLength(36);
  });

  it("lies on the physical cycle, and its areas give the holding and backorder costs", () => {
    forAll(producedItems, 300, (item) => {
      const decision = decide(item);
      const { timeline, costs, totalCost } = decision;
      const cycle = replay(item, decision);
      expect(timeline.at(-1)).toEqual({ time: decision.cycleTime, netStock: timeline[0]?.netStock });
      for (const { time, netStock } of timeline.slice(1))
        expectNear(netStock, cycle.netStock(time), 1e-9, cycle.lotSize);

      const holding = (item.holdingCost * area(timeline, 1)) / cycle.cycleTime;
      const backorder = (item.backorderCost * area(timeline, -1)) / cycle.cycleTime;
      expectNear(holding, costs.holding, 1e-9, totalCost);
      expectNear(backorder, costs.backorder, item.backorderModel === "LINEAR" ? 5e-4 : 1e-9);
    });
  });
});
