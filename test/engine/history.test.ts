import { expect, it } from "vitest";
import { deviationFrom, patternsIn } from "../../src/engine/uncertainty/index.ts";
import { seededNormal } from "../support/random.ts";

const noise = seededNormal(7);
const seriesOf = (length: number, level: (index: number) => number) =>
  Float64Array.from({ length }, (_, index) => level(index) + 10 * noise());
const shareOf = (count: number, test: () => boolean) =>
  Array.from({ length: count }, test).filter(Boolean).length / count;
const sum = (values: Float64Array) => values.reduce((a, b) => a + b, 0);

it("is the error of forecasting each lead time from the mean before it, where that is the larger", () => {
  // From the third period on, the errors of two periods are 0, −6, −12, −9.6 and −8.
  const series = Float64Array.from([8, 8, 8, 8, 2, 2, 2, 2]);
  expect(deviationFrom(series, 2)).toBeCloseTo(Math.sqrt((36 + 144 + 9.6 ** 2 + 64) / 5 / 2), 12);
  expect(deviationFrom(new Float64Array(12).fill(0.1), 3)).toBe(0);
});

it.each([
  ["steady", 0, 0.94, 0.975],
  ["drifting", 3, 0.93, 0.975],
])("keeps a promised 95%% for %s demand", (_, drift, least, most) => {
  const kept = shareOf(4_000, () => {
    let level = 200;
    const series = seriesOf(27, () => (level += drift * noise()));
    const past = series.subarray(0, 24);
    return sum(series.subarray(24)) <= sum(past) / 8 + 1.645 * Math.sqrt(3) * deviationFrom(past, 3);
  });
  expect(kept).toSatisfy((share) => share > least && share < most);
});

it.each([
  [24, 3],
  [730, 30],
])("pads a steady item of %d periods by under a third", (length, leadPeriods) => {
  expect(
    sum(
      Float64Array.from({ length: 300 }, () =>
        deviationFrom(
          seriesOf(length, () => 100),
          leadPeriods,
        ),
      ),
    ) / 300,
  ).toSatisfy((mean) => mean > 10 && mean < 13.3);
});

it.each([
  [12, 12],
  [24, 12],
  [36, 12],
  [104, 52],
  [730, 365],
])("tells a trend and a season from steady demand, in %d periods of %d a year", (length, perYear) => {
  const found = (pattern: string, level: (index: number) => number) =>
    shareOf(400, () => patternsIn(seriesOf(length, level), perYear)[pattern]);
  expect(
    Math.max(
      found("hasTrend", () => 60),
      found("hasSeason", () => 60),
    ),
  ).toBeLessThan(0.02);
  expect(found("hasTrend", (index) => 100 + (100 * index) / length)).toBeGreaterThan(0.95);
  expect(found("hasSeason", (index) => 100 + 50 * Math.cos((2 * Math.PI * index) / perYear))).toBeGreaterThan(
    0.7,
  );
});
