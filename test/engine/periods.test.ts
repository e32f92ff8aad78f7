import { expect, it } from "vitest";
import { decide, schedule } from "../../src/engine/index.ts";
import { ITEM } from "../support/client.ts";
import { refusalOf } from "./assertions.ts";

const timesAYear = (calendar: object) => {
  const { annualCost, totalCost } = decide({ ...ITEM, ...calendar });
  return annualCost / totalCost;
};

it.each([
  [1, 365, "1 calendar day, so a year has 365 periods"],
  [5, 52, "5 working days, or a week"],
  [7, 52, "7 calendar days"],
  [14, 26, "14 calendar days"],
  [21, 12, "21 working days, or a month"],
  [28, 13, "28 calendar days, so a year has 13 periods"],
  [30, 12, "30 calendar days, or a month"],
  [56, 6.5, "56 calendar days"],
  [60, 365 / 60, "60 calendar days"],
  [63, 4, "63 working days, or a quarter"],
  [84, 52 / 12, "84 calendar days"],
  [91, 4, "91 calendar days, or a quarter"],
  [252, 1, "252 working days, so a year has 1 period."],
  [730, 0.5, "730 calendar days"],
])("counts %d days %d times a year, and says what it assumed", (daysPerPeriod, times, words) => {
  expect(timesAYear({ daysPerPeriod })).toBeCloseTo(times, 9);
  expect(decide({ ...ITEM, daysPerPeriod }).explanation).toContain(words);
});

it.each([
  [1, 250],
  [21, 365],
  [60, 240],
  [250, 365],
])("lets daysPerYear settle a period of %d days, and then assumes nothing", (daysPerPeriod, daysPerYear) => {
  expect(timesAYear({ daysPerPeriod, daysPerYear })).toBeCloseTo(daysPerYear / daysPerPeriod, 9);
  expect(decide({ ...ITEM, daysPerPeriod, daysPerYear }).explanation).not.toContain("daysPerYear");
});

it("refuses where working days are given for the year and not for the period", () => {
  expect(() => decide({ ...ITEM, daysPerYear: 250 })).toThrow("set daysPerPeriod to 250 too");
  expect(decide({ ...ITEM, daysPerYear: 250, daysPerPeriod: 250 }).explanation).toContain("1560.55 a year");
});

it("counts a machine's year as its items do, and refuses items that disagree", () => {
  const line = (...calendars: object[]) =>
    schedule(
      calendars.map((calendar, index) => ({
        name: `Item ${index}`,
        parameters: { ...ITEM, productionRate: 50_000, setupHours: 1, ...calendar },
      })),
    );
  const inferred = line({ daysPerPeriod: 28 });
  expect([inferred.annualCost / inferred.totalCost, inferred.explanation]).toEqual([
    expect.closeTo(13),
    expect.stringContaining("28 calendar days"),
  ]);
  const stated = line({ daysPerPeriod: 60, daysPerYear: 240 }, { daysPerPeriod: 20 });
  expect(stated.annualCost / stated.totalCost).toBeCloseTo(4);
  expect(refusalOf(() => line({ daysPerPeriod: 21, daysPerYear: 365 }, { daysPerPeriod: 21 }))).toEqual([
    expect.stringContaining("Give both the same daysPerYear"),
  ]);
});
