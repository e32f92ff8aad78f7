// The checks on bounds in the other tests mean something only while a real miss gets through.
import { expect, it, vi } from "vitest";
import { schedule } from "../../src/engine/index.ts";
import { notAbove, notBelow } from "../../src/engine/support/index.ts";
import { OVERLOADED } from "../support/lines.ts";
import { walk } from "./walk.ts";

it("moves a value onto its bound only from within rounding", () => {
  expect([notBelow(100, 100 - 1e-12), notBelow(100, 99.999), notBelow(100, 101)]).toEqual([100, 99.999, 101]);
  expect([notAbove(0, 1e-12, 100), notAbove(0, 1e-3, 100), notAbove(0, -1, 100)]).toEqual([0, 1e-3, -1]);
});

it("does not hide a bound that is too high, or call its schedule optimal", async () => {
  const bound = await import("../../src/engine/machine/bound.ts");
  const fault = vi.spyOn(bound, "lowerBound").mockReturnValue({ cost: 1e6, price: 0 });
  const result = schedule(OVERLOADED);
  fault.mockRestore();
  expect(result.explanation).not.toContain("optimal");
  expect(() => walk(OVERLOADED, {}, result)).toThrow("lowerBound");
});
