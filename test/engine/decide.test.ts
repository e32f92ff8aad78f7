import { describe, expect, it, vi } from "vitest";
import { decisionOf } from "../../src/engine/analysis/index.ts";
import { optimum } from "../../src/engine/cycle/index.ts";
import { checkParameters } from "../../src/engine/input/index.ts";
import { lazyFields } from "../../src/engine/support/index.ts";
import * as library from "../../src/engine/index.ts";
import { forAll, limitedItems } from "./arbitraries.ts";

describe("the library", () => {
  it("exports its functions, their error and the policies", () => {
    expect(Object.keys(library).sort()).toEqual([
      "InputError",
      "POLICIES",
      "decide",
      "evaluate",
      "forecast",
      "hedge",
      "nextRuns",
      "planOrders",
      "schedule",
      "sweep",
      "sweepColumns",
    ]);
  });

  it("rebuilds the same decision from an optimum stored as JSON", () => {
    forAll(limitedItems, 50, (item) => {
      const parameters = checkParameters(item);
      const stored = JSON.parse(JSON.stringify(optimum(parameters)));
      expect({ ...decisionOf(parameters, stored) }).toStrictEqual({ ...library.decide(item) });
    });
  });
});

describe("lazy fields", () => {
  it("are computed on first read, once for each object", () => {
    const double = vi.fn((source: number) => 2 * source);
    const withDouble = lazyFields<number, { double: number }>({ double });
    const [three, four] = [withDouble({}, 3), withDouble({}, 4)];
    expect(double).not.toHaveBeenCalled();
    expect([three.double, three.double, four.double]).toEqual([6, 6, 8]);
    expect(double).toHaveBeenCalledTimes(2);
  });

  it("look like plain data to JSON, spread and structuredClone", () => {
    const value = lazyFields<number, { double: number }>({
      double: (source: number) => 2 * source,
    })({ name: "three" }, 3);
    for (const copy of [JSON.parse(JSON.stringify(value)), { ...value }, structuredClone(value)]) {
      expect(copy).toStrictEqual({ name: "three", double: 6 });
    }
  });
});
