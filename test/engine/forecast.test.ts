import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide, forecast } from "../../src/engine/index.ts";
import { seededNormal, seededRandom } from "../support/random.ts";
import { errorOf, refusalOf } from "./assertions.ts";
import { CLASSIC } from "./examples.ts";

const SEASON = [0.4, 0.4, 0.6, 0.8, 1, 1.4, 1.8, 1.8, 1.4, 1, 0.8, 0.6];
const times = (count: number, value: (index: number) => number | null) =>
  Array.from({ length: count }, (_, index) => value(index));
const of = (values, options = {}, step = "MONTH") => forecast({ start: "2024-01-01", step, values }, options);
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe("a forecast", () => {
  it.each([
    ["MONTH", 24, 1200, "2026-01-01"],
    ["QUARTER", 8, 400, "2026-01-01"],
    ["WEEK", 104, 5200, "2025-12-29"],
    ["DAY", 731, 36500, "2026-01-01"],
  ])("of steady sales by the %s is steady", (step, count, demandRate, start) => {
    const result = of(
      times(count, () => 100),
      {},
      step,
    );
    expect(result).toMatchObject({
      demandRate,
      demandProfile: null,
      demandDeviation: 0,
      patterns: [],
      series: { start, step },
    });
    expect(sum(result.series.values)).toBeCloseTo(demandRate);
  });

  it("follows a season, also across gaps", () => {
    for (const gaps of [[], [6, 19]]) {
      const result = of(times(36, (month) => (gaps.includes(month) ? null : 100 * SEASON[month % 12])));
      expect(result.patterns).toEqual(["SEASONAL"]);
      expect(result.demandRate / 1200).toBeCloseTo(1, 1);
      for (const [month, factor] of SEASON.entries())
        expect(result.demandProfile.values[month]).toBeCloseTo(factor, 1);
      expect(result.explanation).toMatch(/peak of 1.8 times the mean in (Jul|Aug) 2027/);
    }
  });

  it("keeps a sharp weekly peak, and does not take a closed season for an end", () => {
    const normal = seededNormal(1);
    const weekly = of(
      times(104, (week) => (week % 52 === 50 ? 500 : 100) * (1 + 0.1 * normal())),
      {},
      "WEEK",
    );
    expect(weekly.series.values[50]).toBeGreaterThan(420);
    expect(weekly.series.values[30]).toBeLessThan(130);
    const trees = of(times(33, (month) => (month % 12 >= 10 ? 600 : 0)));
    expect(trees.patterns).toEqual(["SEASONAL"]);
    expect(trees.series.values.slice(0, 4).map(Math.round)).toEqual([0, 600, 600, 0]);
  });

  it("carries on a trend, and never falls below 0", () => {
    const [rising, falling] = [
      of(times(24, (month) => 100 + 10 * month)),
      of(times(24, (month) => 240 - 10 * month)),
    ];
    expect([rising.patterns, falling.patterns]).toEqual([["RISING"], ["FALLING"]]);
    expect(rising.series.values[0]).toBeGreaterThan(330);
    expect(rising.series.values[11]).toBeGreaterThan(400);
    expect(falling.series.values[0]).toBeLessThan(12);
    expect(falling.series.values[11]).toBeGreaterThan(0);
  });

  it("counts a new item from its launch, and gives a stopped one nothing", () => {
    expect(of(times(12, (month) => (month < 9 ? 0 : 100)))).toMatchObject({
      demandRate: 1200,
      patterns: ["NEW", "SHORT_HISTORY"],
      explanation: expect.stringContaining("its sales began in Oct 2024"),
    });
    expect(of(times(24, (month) => (month < 19 ? 100 : 0)))).toMatchObject({
      demandRate: 0,
      patterns: ["STOPPED"],
      explanation: expect.stringContaining(
        "last sale was in Jul 2025, and it has sold nothing in the 5 months since",
      ),
    });
  });

  it("does not give up a slow mover in one of its pauses", () => {
    const result = of([0, 3, 0, 0, 0, 2, 0, 4, 0, 0, 0, 0, 3, 0, 0, 2, 0, 0, 5, 0, 0, 0, 0, 0]);
    expect(result.patterns).toEqual(["INTERMITTENT"]);
    expect(result.demandRate).toBeGreaterThan(6);
  });

  it("takes neither a step nor a relaunch for a season", () => {
    expect(of(times(36, (month) => (month < 28 ? 100 : 300))).patterns).not.toContain("SEASONAL");
    expect(of(times(36, (month) => (month < 12 || month >= 30 ? 100 : 0)))).toMatchObject({
      demandRate: 1200,
      patterns: ["NEW", "SHORT_HISTORY"],
    });
  });

  it("keeps up with a young item's climb, and is unsure of a first sale", () => {
    expect(of([20, 60, 110, 150, 200]).series.values[0]).toBeGreaterThan(200);
    expect(of([...Array(35).fill(0), 500]).demandDeviation).toBeGreaterThan(100);
  });

  it("points out a spike, and a silence", () => {
    expect(of(times(24, (month) => (month === 14 ? 3000 : 100))).explanation).toContain(
      "Mar 2025 were far above",
    );
    expect(of(times(24, (month) => (month < 22 ? 100 : 0))).explanation).toContain(
      "nothing in the last 2 months",
    );
  });

  it("answers plainly for too little", () => {
    expect(of([7])).toMatchObject({ demandRate: 84, demandDeviation: null, patterns: ["SHORT_HISTORY"] });
    expect(of([0, 0, 0])).toMatchObject({
      demandRate: 0,
      explanation: "Nothing was sold in 3 months, so no demand is forecast.",
    });
    expect(of([5, null, -2, 5]).explanation).toMatch(
      /passes over 1 month .* Returns passed the sales in 1 month/,
    );
  });

  it("rarely finds a pattern in noise", () => {
    const normal = seededNormal(2);
    const marked = times(300, () => of(times(30, () => 100 + 20 * normal())).patterns.length).filter(Boolean);
    expect(marked.length).toBeLessThan(18);
  });

  it.each([
    ["monthly, with a wandering level", "MONTH", 12, 2],
    ["weekly, with a wandering level", "WEEK", 52, 4],
  ])("keeps a promised 95%% on %s", (_, step, perYear, lead) => {
    const [normal, random] = [seededNormal(3), seededRandom(4)];
    const kept = times(250, () => {
      const [swing, phase] = [0.7 * random(), 7 * random()];
      let level = 200;
      const sales = times(3 * perYear + lead, (at) => {
        level *= Math.exp((0.1 * normal()) / Math.sqrt(perYear));
        return (
          level * (1 + swing * Math.sin(phase + (2 * Math.PI * at) / perYear)) * Math.exp(0.15 * normal())
        );
      });
      const leadTimeDays = (365 * lead) / perYear;
      const { demandRate, demandDeviation, demandProfile } = of(
        sales.slice(0, -lead),
        { leadTimeDays },
        step,
      );
      const { reorderPoint } = decide({
        setupCost: 1,
        holdingCost: 1,
        demandRate,
        demandDeviation,
        leadTimeDays,
        serviceLevel: 0.95,
      });
      const factor = demandProfile ? sum(demandProfile.values.slice(0, lead)) / lead : 1;
      return Number(sum(sales.slice(-lead)) <= reorderPoint * factor);
    });
    expect(sum(kept) / kept.length).toBeGreaterThan(0.92);
    expect(sum(kept) / kept.length).toBeLessThan(0.995);
  });

  it("is finite, agrees with itself and scales with its sales, whatever they are", () => {
    const value = fc.oneof(fc.constant(0), fc.constant(null), fc.integer({ min: -5, max: 50 }), fc.nat(1e6));
    fc.assert(
      fc.property(
        fc.array(value, { minLength: 1, maxLength: 130, size: "max" }),
        fc.constantFrom("DAY", "WEEK", "MONTH", "QUARTER"),
        fc.nat(400),
        (values, step, leadTimeDays) => {
          fc.pre(values.some((sold) => sold !== null));
          const result = of(values, { leadTimeDays }, step);
          const { series, low, high, demandRate, demandDeviation, demandProfile, explanation } = result;
          for (const number of [demandRate, demandDeviation ?? 0, ...low.values, ...high.values])
            expect(number >= 0 && number < Infinity).toBe(true);
          expect(explanation).not.toMatch(/NaN|undefined|Infinity/);
          if (step !== "DAY")
            expect(sum(series.values) / (demandRate || 1)).toBeCloseTo(Number(demandRate > 0), 9);
          if (demandProfile)
            expect(sum(demandProfile.values) / demandProfile.values.length).toBeCloseTo(1, 9);
          const larger = of(
            values.map((sold) => sold && 4 * sold),
            { leadTimeDays },
            step,
          );
          expect(larger.patterns).toEqual(result.patterns);
          expect(larger.demandRate / (demandRate || 1)).toBeCloseTo(demandRate > 0 ? 4 : 0, 6);
        },
      ),
      { seed: 22, numRuns: 300 },
    );
  });

  it("names each bad field", () => {
    expect(
      refusalOf(() => forecast({ start: "2026-02-30", step: "YEAR", values: [1, "2"] } as never)).map(
        (text) => text.split(":")[0],
      ),
    ).toEqual(["sales.start", "sales.step", "sales.values.1"]);
    expect(
      refusalOf(() => of([null], { periods: 1.5, leadTimeDays: -1 })).map((text) => text.split(":")[0]),
    ).toEqual(["leadTimeDays", "periods", "sales.values"]);
    expect(errorOf(() => of(times(1501, () => 1))).code).toBe("LIMIT_EXCEEDED");
  });
});

it("a profile is checked, and changes no decision", () => {
  const demandProfile = { start: "2027-01-01", step: "MONTH" as const, values: SEASON };
  expect(decide({ ...CLASSIC, demandProfile }).lotSize).toBe(decide(CLASSIC).lotSize);
  expect(
    refusalOf(() => decide({ ...CLASSIC, demandProfile: { ...demandProfile, values: [1, -1] } })),
  ).toEqual([
    "parameters.demandProfile: demandProfile is no sound series: values[1] must be a factor from 0 to 1,000, not -1.",
  ]);
});
