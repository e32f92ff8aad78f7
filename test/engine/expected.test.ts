import { expect, it } from "vitest";
import { decide, hedge } from "../../src/engine/index.ts";
import { daysApart } from "../../src/engine/uncertainty/index.ts";
import { hedged } from "../../src/web/scenario/hedged.ts";

const PAPER = {
  demandRate: 5000,
  productionRate: 9200,
  setupCost: 275,
  holdingCost: 2,
  backorderCost: 3.2,
  lostSaleCost: 0.5,
  beta: 0.5,
};
const PROMISED = { ...PAPER, leadTimeDays: 21, demandDeviation: 600, serviceLevel: 0.95 };

const meanOnHand = (points) =>
  points
    .slice(1)
    .reduce(
      (area, to, at) =>
        area +
        ((Math.max(0, points[at].netStock) + Math.max(0, to.netStock)) / 2) * (to.time - points[at].time),
      0,
    ) / points.at(-1).time;

it("has the steady figures where there is no safety stock", () => {
  const { annualCost, annualSaving, fillRate, ...rest } = decide({ ...PAPER, currentLotSize: 1000 });
  expect(rest).toMatchObject({
    expectedAnnualCost: annualCost,
    expectedAnnualSaving: annualSaving,
    expectedFillRate: fillRate,
    stockValue: null,
  });
});

it("puts the expected cost on a yearly footing", () => {
  const { expectedAnnualCost, safety } = decide({ ...PROMISED, daysPerPeriod: 7, leadTimeDays: 2 });
  expect(expectedAnnualCost).toBeCloseTo(52 * safety.expectedCost);
});

it.each([PAPER, PROMISED, { ...PROMISED, serviceLevel: null }])(
  "values the stock that its time line shows (%#)",
  (item) => {
    const { stockValue, timeline, safetyTimeline } = decide({ ...item, unitCost: 10 });
    expect(stockValue).toBeCloseTo(10 * meanOnHand(safetyTimeline.length > 0 ? safetyTimeline : timeline), 4);
  },
);

it("claims no saving from a shortage that the service level forbids", () => {
  const { annualSaving, expectedAnnualSaving, reasons } = decide({ ...PROMISED, currentLotSize: 1734.54 });
  expect(annualSaving).toBeGreaterThan(20);
  expect(expectedAnnualSaving).toBeLessThanOrEqual(0);
  expect(reasons[0]).toContain("the service level rules that out");
});

it("spaces the runs by the whole demand where no shortage is left", () => {
  const [steady, promised] = [decide(PAPER), decide(PROMISED)];
  expect(daysApart(steady)).toBe(steady.cycleDays);
  expect(daysApart(promised)).toBeCloseTo((365 * promised.lotSize) / PAPER.demandRate, 9);
});

it("gives reasons with no false precision", () => {
  expect(decide({ ...PAPER, maxLotSize: 1200, currentLotSize: 1000 }).reasons).toEqual([
    expect.stringMatching(/^Running short pays: 50% of customers wait, and it takes 36.\d%.$/),
    expect.stringMatching(/^Without its lot limits, the lot would be 1,842, and cost \d+ a year less.$/),
    "The saving is against today's lot of 1,000, with no shortages.",
  ]);
});

it.each([
  { beta: { from: 0.2, to: 0.8 } },
  { beta: { from: 0.4, to: 0.7 }, lostSaleCost: { from: 0.4, to: 0.7 } },
])("makes a hedge the item's own plan (%#)", (ranges) => {
  const plan = hedge(PAPER, ranges);
  const item = { ...PAPER, ...hedged(PAPER, plan, ranges) };
  const { lotSize, maxBackorders } = decide(item);
  expect(lotSize).toBeCloseTo(plan.lotSize, 0);
  expect((365 * maxBackorders) / (item.beta * item.demandRate)).toBeCloseTo(plan.waitDays, 1);
});
