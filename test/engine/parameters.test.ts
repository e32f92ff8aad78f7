import { describe, expect, it } from "vitest";
import { decide, type ParametersInput } from "../../src/engine/index.ts";
import { checkParameters, PARAMETER_NAMES } from "../../src/engine/input/index.ts";
import { errorOf, refusalOf } from "./assertions.ts";
import { CLASSIC, STOJKOVSKA } from "./examples.ts";

const POSITIVE = "a positive number";

function refusalWith(changes: object): string[] {
  return refusalOf(() => decide({ ...STOJKOVSKA, beta: 0.5, ...changes }));
}

describe("parameters", () => {
  it("get their defaults, in the schema's order, whether absent, undefined or null", () => {
    const parameters = checkParameters({
      holdingCost: 3,
      setupCost: 2,
      demandRate: 1,
      rho: null,
      beta: undefined,
    });
    expect(Object.keys(parameters)).toEqual(PARAMETER_NAMES);
    expect(Object.values(parameters).slice(0, 14)).toEqual([
      1,
      null,
      2,
      3,
      null,
      null,
      null,
      1,
      "FIFO",
      365,
      0,
      null,
      null,
      null,
    ]);
  });

  it("allow ρβ to pass 1 by rounding error", () => {
    expect(checkParameters({ ...STOJKOVSKA, beta: 0.666666666666667, rho: 1.5 }).rho).toBe(1.5);
  });

  it.each<[object, string, string]>([
    [
      { productionRate: 5000 },
      "productionRate",
      "(5000) must be above demandRate (5000). Raise it, or clear it for instant delivery.",
    ],
    [{ beta: 50 }, "beta", "must be a share from 0 to 1, not 50. For 50%, use 0.5."],
    [{ beta: 33.3 }, "beta", "must be a share from 0 to 1, not 33.3. For 33.3%, use 0.333."],
    [{ beta: -0.1 }, "beta", "must be a share from 0 to 1, not -0.1."],
    [
      { rho: 4 },
      "rho",
      "(4) times beta (0.5) is a share of customers, so it cannot pass 1. Lower rho to 2, or beta to 0.25.",
    ],
    [
      { beta: 0.7, rho: 1.43 },
      "rho",
      "(1.43) times beta (0.7) is a share of customers, so it cannot pass 1. Lower rho to 1.428, or beta to 0.6993.",
    ],
    [{ minLotSize: 0 }, "minLotSize", `must be ${POSITIVE}, not 0. For no limit, clear it.`],
    [{ rho: 0.5 }, "rho", "must be a number of at least 1, not 0.5."],
    [
      { rho: 1.5, backorderModel: "LIFO" },
      "rho",
      "applies to FIFO only. Set it to 1, or change backorderModel from LIFO to FIFO.",
    ],
    [{ backorderModel: "fifo" }, "backorderModel", 'must be FIFO, LIFO or LINEAR, not the text "fifo".'],
    [
      { backorderCost: null },
      "backorderCost",
      "is missing. Give it, or clear lostSaleCost and beta to allow no shortages.",
    ],
    [
      { lostSaleCost: null },
      "lostSaleCost",
      "is missing. Give it, or set beta to 1 if every customer waits.",
    ],
    [{ beta: null }, "beta", "is missing. Give the share of customers who wait, from 0 to 1."],
    [{ demandRate: undefined }, "demandRate", `is missing. Give ${POSITIVE}.`],
    [{ demandRate: "5000" }, "demandRate", `must be ${POSITIVE}, not the text "5000".`],
    [{ setupCost: NaN }, "setupCost", `must be ${POSITIVE}, not NaN.`],
    [{ setupCost: 5n }, "setupCost", `must be ${POSITIVE}, not a bigint.`],
    [{ productionRate: Infinity }, "productionRate", `must be ${POSITIVE} from 1e-12 to 1e12, not Infinity.`],
    [{ holdingCost: 0 }, "holdingCost", `must be ${POSITIVE}, not 0.`],
    [
      { holdingCost: 1e-13 },
      "holdingCost",
      `must be ${POSITIVE} from 1e-12 to 1e12, not 1e-13. Use another unit.`,
    ],
    [{ leadTimeDays: -1 }, "leadTimeDays", "must be a number of at least 0, not -1."],
    [{ lotSize: 5 }, "lotSize", `is not a known field. Use one of: ${PARAMETER_NAMES.join(", ")}.`],
    [
      { minLotSize: 9, maxLotSize: 8 },
      "minLotSize",
      "(9) is above maxLotSize (8). Lower it, or raise maxLotSize.",
    ],
    [
      { lotMultiple: 50, maxLotSize: 49 },
      "lotMultiple",
      "(50) allows no lot up to maxLotSize (49). Change it, or raise maxLotSize to 50.",
    ],
    [
      { lotMultiple: 12, minLotSize: 100, maxLotSize: 105 },
      "lotMultiple",
      "(12) allows no lot from minLotSize (100) up to maxLotSize (105). Change it, or raise maxLotSize to 108.",
    ],
    [{ lotMultiple: -1, maxLotSize: 5 }, "lotMultiple", `must be ${POSITIVE}, not -1.`],
  ])("refuse %o", (changes, field, complaint) => {
    expect(refusalWith(changes)).toEqual([`parameters.${field}: ${field} ${complaint}`]);
  });

  it.each([
    [null, "null"],
    [undefined, "undefined"],
    [[], "a list"],
    [7, "7"],
  ])("refuse %o in place of an object", (input, shown) => {
    expect(refusalOf(() => decide(input as unknown as ParametersInput))).toEqual([
      `parameters: parameters must be an object, not ${shown}.`,
    ]);
  });

  it("name every bad field at once", () => {
    const error = errorOf(() =>
      decide({ ...CLASSIC, productionRate: 100, setupCost: -5, lostSaleCost: 1, beta: 50 }),
    );
    expect(error.problems.map(({ field }) => field)).toEqual(
      ["setupCost", "beta", "productionRate", "backorderCost"].map((name) => ["parameters", name]),
    );
    expect(error).toMatchObject({
      name: "InputError",
      message: error.problems.map(({ message }) => message).join(" "),
    });
  });
});
