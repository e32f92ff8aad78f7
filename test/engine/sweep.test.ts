import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_SWEEP_POINTS } from "../../src/engine/sweep/index.ts";
import { decide, type GridInput, POLICIES, sweep, sweepColumns } from "../../src/engine/index.ts";
import { forAll, items, limitedItems } from "./arbitraries.ts";
import { errorOf, refusalOf } from "./assertions.ts";
import { CLASSIC, STOJKOVSKA, TIED, ZHANG } from "./examples.ts";

function betasOf(grid?: GridInput): readonly number[] | undefined {
  return sweep(ZHANG, grid).series[0]?.beta;
}

describe("a sweep", () => {
  it("equals decide at every point, as rows and as columns, with or without lot limits", () => {
    forAll(fc.oneof(items, limitedItems), 150, (item) => {
      const rhos = item.backorderModel === "FIFO" ? [1, 1.6] : [1];
      const { pointCount, points, series } = sweep(item, { betaCount: 11, rhos });
      const expected = points.map(({ rho, beta }) => {
        const { policy, totalCost, cycleTime, fillRate, lotSize } = decide({ ...item, rho, beta });
        return { rho, beta, policy, totalCost, cycleTime, fillRate, lotSize };
      });
      expect(points).toEqual(expected);
      expect(pointCount).toBe(rhos.length === 2 ? 18 : 11);
      for (const column of ["beta", "policy", "totalCost", "cycleTime", "fillRate", "lotSize"] as const) {
        expect(series.flatMap((one): readonly unknown[] => one[column])).toEqual(
          expected.map((point) => point[column]),
        );
      }
    });
  });

  it("has segments that cover 0 to 1/ρ and agree with its points, even at the critical value", () => {
    forAll(items, 300, (item) => {
      const { segments, maxBeta, thresholds } = sweep(item).series[0] ?? expect.fail();
      const edges = segments?.flatMap(({ betaFrom, betaTo }) => [betaFrom, betaTo]) ?? [];
      const { criticalBeta } = thresholds;
      expect([
        [0, maxBeta],
        [0, criticalBeta, criticalBeta, maxBeta],
      ]).toContainEqual(edges);
      expect(thresholds).toEqual(decide(item).thresholds);

      const betas = [
        item.beta,
        ...edges.flatMap((edge) => [edge, Math.min(maxBeta, edge * (1 + Number.EPSILON))]),
      ];
      for (const { beta, policy } of sweep(item, { betas }).points) {
        expect(policy).toBe(segments?.find(({ betaTo }) => beta <= betaTo)?.policy);
      }
    });
  });

  it("keeps a segment of no width when the critical value is 0", () => {
    expect(sweep(TIED).series[0]?.segments).toEqual([
      { policy: "MEET_ALL_DEMAND", betaFrom: 0, betaTo: 0 },
      { policy: "PARTIAL_BACKORDERING", betaFrom: 0, betaTo: 1 },
    ]);
  });

  it("has no segments under lot limits", () => {
    expect(sweep({ ...ZHANG, lotMultiple: 10 }).series[0]?.segments).toBeNull();
  });

  it("skips and counts values of β above 1/ρ, and keeps the order of the rest", () => {
    const { series, pointCount } = sweep(ZHANG, { betas: [0.9, 0.5, 0.6, 0.1], rhos: [1, 2, 20] });
    expect(pointCount).toBe(6);
    expect(series).toMatchObject([
      { rho: 1, maxBeta: 1, skippedCount: 0, beta: [0.9, 0.5, 0.6, 0.1] },
      { rho: 2, maxBeta: 0.5, skippedCount: 2, beta: [0.5, 0.1] },
      { rho: 20, maxBeta: 0.05, skippedCount: 4, beta: [], totalCost: [] },
    ]);
  });

  it("uses the parameters' own ρ, and ignores their β", () => {
    expect(sweep({ ...ZHANG, beta: 0.9, rho: 2 }).series).toMatchObject([{ rho: 2, skippedCount: 50 }]);
  });

  it("survives JSON whole", () => {
    const result = sweep(ZHANG, { betaCount: 3 });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result.series[0]?.cycleTime[0]).toBeNull();
  });

  it("is not changed by later changes to its arguments", () => {
    const betas = [0.5];
    const result = sweep(ZHANG, { betas });
    betas[0] = NaN;
    expect(result.points[0]?.beta).toBe(0.5);
  });
});

describe("a sweep as columns", () => {
  it("has the points of a sweep, in their order", () => {
    forAll(fc.oneof(items, limitedItems), 150, (item) => {
      const grid = {
        betas: [0.9, 0, 1e-300, 0.5, 1, 0.1],
        rhos: item.backorderModel === "FIFO" ? [1.6, 1] : [1],
      };
      const { policy, ...numbers } = sweepColumns(item, grid);
      const expected = sweep(item, grid).points.map(({ rho, beta }) => ({
        rho,
        beta,
        ...decide({ ...item, rho, beta }),
      }));
      expect(policy).toEqual(Uint8Array.from(expected, (point) => POLICIES.indexOf(point.policy)));
      expect(Object.keys(numbers)).toEqual(["rho", "beta", "totalCost", "cycleTime", "fillRate", "lotSize"]);
      for (const [name, column] of Object.entries(numbers))
        expect(column).toEqual(Float64Array.from(expected, (point) => point[name] ?? NaN));
    });
  });

  it("keeps its order of keys, and lets `rho` and `beta` be copied and replaced", () => {
    const columns = sweepColumns(ZHANG, { betas: [0.5] });
    expect(Object.keys(columns).slice(0, 3)).toEqual(["rho", "beta", "policy"]);
    expect(structuredClone(columns).beta).toEqual(Float64Array.of(0.5));
    columns.rho = Float64Array.of(2);
    expect(columns.rho).toEqual(Float64Array.of(2));
  });

  it("codes the policies as 0, 1 and 2", () => {
    expect(POLICIES).toEqual(["MEET_ALL_DEMAND", "PARTIAL_BACKORDERING", "LOSE_ALL_SALES"]);
  });

  it("may have 10,000,000 points, and no more", () => {
    expect(sweepColumns(ZHANG, { betaCount: 250_001 }).lotSize).toHaveLength(250_001);
    expect(errorOf(() => sweepColumns(ZHANG, { betaCount: 10_000_001 })).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("a grid", () => {
  it("is every hundredth by default, with no floating-point tails", () => {
    expect(betasOf()).toEqual(Array.from({ length: 101 }, (_, i) => Number((i / 100).toFixed(2))));
    expect(betasOf({ betaFrom: 0.1, betaTo: 0.7, betaCount: 7 })).toEqual([
      0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7,
    ]);
  });

  it("keeps both ends exact, and does not round what is no short decimal", () => {
    expect(betasOf({ betaFrom: 1 / 7, betaTo: 2 / 3, betaCount: 2 })).toEqual([1 / 7, 2 / 3]);
    expect(betasOf({ betaCount: 4 })).toEqual([0, 1 / 3, 2 / 3, 1]);
    expect(betasOf({ betaFrom: 0.4, betaCount: 1 })).toEqual([0.4]);
  });

  it("may have 250,000 points, and no more", () => {
    expect(sweep(ZHANG, { betaCount: MAX_SWEEP_POINTS }).pointCount).toBe(250_000);
    expect(errorOf(() => sweep(ZHANG, { betaCount: 125_001, rhos: [1, 2] }))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      problems: [
        {
          field: ["grid"],
          message:
            "grid has 125001 × 2 points (beta × rho), over the limit of 250000. Use fewer values, or split the sweep.",
        },
      ],
    });
  });

  it("is refused before it is allocated", () => {
    expect(errorOf(() => sweep(ZHANG, { betaCount: 2 ** 53 })).code).toBe("LIMIT_EXCEEDED");
  });

  it.each<[object, string]>([
    [{ betaFrom: 0.6, betaTo: 0.4 }, "grid.betaFrom: betaFrom (0.6) is above betaTo (0.4). Swap them."],
    [{ betaCount: 0 }, "grid.betaCount: betaCount must be a whole number from 1 up, not 0."],
    [{ betaCount: 2.5 }, "grid.betaCount: betaCount must be a whole number from 1 up, not 2.5."],
    [{ betas: [] }, "grid.betas: betas is empty. Give at least one value, or leave it out."],
    [{ betas: [0.1, 20] }, "grid.betas.1: betas[1] must be a share from 0 to 1, not 20. For 20%, use 0.2."],
    [{ rhos: 2 }, "grid.rhos: rhos must be a list of numbers, not 2."],
    [{ rhos: [1, 2, null] }, "grid.rhos.2: rhos[2] must be a number of at least 1, not null."],
    [{ rho: 2 }, "grid.rho: rho is not a known field. Use one of: betaFrom, betaTo, betaCount, betas, rhos."],
  ])("refuses %j", (grid, refusal) => {
    expect(refusalOf(() => sweep(STOJKOVSKA, grid))).toEqual([refusal]);
  });

  it("names the bad fields of both arguments at once", () => {
    expect(refusalOf(() => sweep({ ...CLASSIC, backorderModel: "LINEAR" }, { rhos: [1, 2] }))).toEqual([
      "parameters.backorderCost: backorderCost is missing. A sweep needs both shortage costs.",
      "parameters.lostSaleCost: lostSaleCost is missing. A sweep needs both shortage costs.",
      "grid.rhos.1: rhos[1] applies to FIFO only. Set it to 1, or change backorderModel from LINEAR to FIFO.",
    ]);
  });

  it("stops listing bad values after 20", () => {
    const refusal = refusalOf(() => sweep(ZHANG, { betas: new Array<number>(1000).fill(-1) }));
    expect(refusal.slice(20)).toEqual([
      "grid.betas: betas was not checked past its first 20 bad values. Mend those first.",
    ]);
  });
});
