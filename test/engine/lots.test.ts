import { describe, expect, it } from "vitest";
import { decide } from "../../src/engine/index.ts";
import { forAll, limitedItems } from "./arbitraries.ts";
import { expectNear } from "./assertions.ts";
import { CLASSIC, STOJKOVSKA, ZHANG } from "./examples.ts";
import { bestCycleWithLot, costOfLosingAll, cycleWithLot } from "./oracle.ts";

const SETUP_COSTS = [0.001, 1, 100, 1e4, 1e6];

describe("lot limits", () => {
  it("give the best of every allowed lot, enumerated", () => {
    const seen = new Set<string>();
    forAll(
      limitedItems.filter((item) => item.lotMultiple !== null),
      250,
      (item) => {
        const decision = decide(item);
        const pack = Number(item.lotMultiple);
        const first = Math.max(1, Math.ceil((item.minLotSize ?? 0) / pack));
        const last = item.maxLotSize === null ? first + 150 : Math.floor(item.maxLotSize / pack);
        const lots = Array.from({ length: last - first + 1 }, (_, i) => (first + i) * pack);
        const cycles = lots.map((lot) => bestCycleWithLot(item, lot));
        const best = cycles.reduce((a, b) => (b.totalCost < a.totalCost ? b : a));
        seen.add(decision.policy);

        expectNear(decision.totalCost, Math.min(best.totalCost, costOfLosingAll(item)), 1e-8);
        const meetingAll = decision.alternatives.find(({ policy }) => policy === "MEET_ALL_DEMAND");
        expectNear(
          Number(meetingAll?.totalCost),
          Math.min(...lots.map((lot) => cycleWithLot(item, lot, 0).totalCost)),
          1e-10,
        );
        if (decision.policy === "LOSE_ALL_SALES") return;
        expectNear(decision.lotSize, best.lotSize, 1e-12);
        expectNear(decision.fillRate, best.fillRate, 1e-4, 1);
      },
    );
    expect(seen.size).toBe(3);
  });

  it("give a lot within a range that no other in it beats", () => {
    forAll(limitedItems, 100, (limited) => {
      const item = { ...limited, lotMultiple: null };
      const { policy, totalCost, lotSize } = decide(item);
      const min = item.minLotSize ?? 0;
      const max = item.maxLotSize ?? Infinity;
      const top = Math.min(max, 3 * (min + lotSize) + 1);
      for (let step = 1; step <= 20; step++) {
        const rival = bestCycleWithLot(item, min + ((top - min) * step) / 20);
        expect(totalCost).toBeLessThanOrEqual(rival.totalCost * (1 + 1e-10));
      }
      if (policy === "LOSE_ALL_SALES") return;
      expect(lotSize >= min && lotSize <= max).toBe(true);
      expectNear(totalCost, bestCycleWithLot(item, lotSize).totalCost, 1e-8);
    });
  });

  it("never go below 108 with a multiple of 12 and a minimum of 100", () => {
    const lots = SETUP_COSTS.map(
      (setupCost) => decide({ ...CLASSIC, setupCost, lotMultiple: 12, minLotSize: 100 }).lotSize,
    );
    expect(lots).toEqual([108, 108, 108, 996, 9996]);
  });

  it("never go above 300 with a multiple of 50 and a maximum of 320", () => {
    const lots = SETUP_COSTS.map(
      (setupCost) => decide({ ...CLASSIC, setupCost, lotMultiple: 50, maxLotSize: 320 }).lotSize,
    );
    expect(lots).toEqual([50, 50, 100, 300, 300]);
  });

  it.each([
    [0.1, 0.7],
    [0.1, 0.3],
    [0.01, 0.07],
    [1.1, 3.3],
    [1 / 3, 1],
  ])("make packs of %d into exactly %d", (lotMultiple, lot) => {
    expect(decide({ ...CLASSIC, lotMultiple, minLotSize: lot, maxLotSize: lot }).lotSize).toBe(lot);
  });

  it("leave no floating-point tail on a lot between the limits", () => {
    expect(decide({ ...CLASSIC, setupCost: 0.0049, lotMultiple: 0.1 }).lotSize).toBe(0.7);
  });

  it("can prefer the farther multiple, because cost rises more slowly above the best lot", () => {
    expect(decide({ ...CLASSIC, lotMultiple: 69 }).lotSize).toBe(138);
  });

  it("decide the policy afresh", () => {
    expect(decide({ ...STOJKOVSKA, beta: 0.3, minLotSize: 3000 }).policy).toBe("PARTIAL_BACKORDERING");
    expect(decide({ ...STOJKOVSKA, beta: 0.4, maxLotSize: 1400 }).policy).toBe("MEET_ALL_DEMAND");
    expect(decide({ ...ZHANG, beta: 0.3, maxLotSize: 100 }).policy).toBe("LOSE_ALL_SALES");
  });

  it("change nothing when they do not bind, and never change the thresholds", () => {
    const item = { ...STOJKOVSKA, beta: 0.5 };
    const { totalCost, lotSize, fillRate, thresholds } = decide(item);
    expect(decide({ ...item, minLotSize: 1, maxLotSize: 1e9 })).toMatchObject({
      totalCost,
      lotSize,
      fillRate,
    });
    expect(decide({ ...item, maxLotSize: 10 }).thresholds).toEqual(thresholds);
  });
});
