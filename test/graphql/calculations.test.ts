import { describe, expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const client = (await testServer(ONE_THREAD)).anonymous();

describe("decide", () => {
  it("gives the paper's answer without credentials, and shows Zhang's mistake", async () => {
    const decision = await client.get(
      `query ($p: ParametersInput!) { decide(parameters: $p) {
        policy totalCost cycleTime fillRate procedures { procedure optimal totalCost } } }`,
      { p: ITEM },
    );
    expect(decision).toMatchObject({
      policy: "PARTIAL_BACKORDERING",
      totalCost: expect.closeTo(1560.55, 2),
      cycleTime: expect.closeTo(0.395136, 6),
      fillRate: expect.closeTo(0.865103, 6),
    });
    expect(decision.procedures.filter((verdict) => !verdict.optimal)).toEqual([
      { procedure: "ZHANG", optimal: false, totalCost: expect.closeTo(1584.57, 2) },
    ]);
  });

  it("names every bad field at once", async () => {
    const { errors } = await client.send(
      "query ($p: ParametersInput!) { decide(parameters: $p) { policy } }",
      {
        p: { ...ITEM, productionRate: 4000, beta: 50 },
      },
    );
    expect(errors).toHaveLength(1);
    expect(errors[0].extensions).toEqual({
      code: "BAD_USER_INPUT",
      field: ["parameters", "beta"],
      problems: [
        { field: ["parameters", "beta"], message: expect.stringContaining("0.5") },
        { field: ["parameters", "productionRate"], message: expect.stringContaining("demandRate") },
      ],
    });
  });

  it("names a variable of the wrong type", async () => {
    const { errors } = await client.send(
      "query ($p: ParametersInput!) { decide(parameters: $p) { policy } }",
      {
        p: { ...ITEM, beta: "half" },
      },
    );
    expect(errors[0].extensions).toEqual({ code: "BAD_USER_INPUT", field: ["p", "beta"] });
  });

  it("refuses a literal too large to be a number", async () => {
    const query = "{ decide(parameters: { demandRate: 1e999, setupCost: 1, holdingCost: 1 }) { totalCost } }";
    expect(await client.errorCode(query)).toBe("BAD_USER_INPUT");
  });
});

it("decideMany keeps a bad item from spoiling the others", async () => {
  const results = await client.get(
    "query ($items: [ParametersInput!]!) { decideMany(items: $items) { decision { policy } errors { code field } } }",
    { items: [ITEM, { ...ITEM, holdingCost: -1 }, { ...ITEM, beta: 0.3 }] },
  );
  expect(results).toEqual([
    { decision: { policy: "PARTIAL_BACKORDERING" }, errors: [] },
    { decision: null, errors: [{ code: "INVALID", field: ["items", "1", "holdingCost"] }] },
    { decision: { policy: "MEET_ALL_DEMAND" }, errors: [] },
  ]);
});

describe("sweep", () => {
  const query = `query ($p: ParametersInput!, $grid: GridInput) { sweep(parameters: $p, grid: $grid) {
    pointCount series { rho skippedCount beta totalCost segments { policy betaTo } } points { rho beta totalCost } } }`;

  it("gives the same points as columns and as rows, skipping β above 1/ρ", async () => {
    const sweep = await client.get(query, { p: ITEM, grid: { betaCount: 5, rhos: [1, 2] } });
    expect(sweep.pointCount).toBe(8);
    expect(sweep.series.map(({ skippedCount, beta }) => ({ skippedCount, beta }))).toEqual([
      { skippedCount: 0, beta: [0, 0.25, 0.5, 0.75, 1] },
      { skippedCount: 2, beta: [0, 0.25, 0.5] },
    ]);
    expect(sweep.series[0].segments).toEqual([
      { policy: "MEET_ALL_DEMAND", betaTo: expect.closeTo(0.366171, 6) },
      { policy: "PARTIAL_BACKORDERING", betaTo: 1 },
    ]);
    expect(sweep.points).toEqual(
      sweep.series.flatMap(({ rho, beta, totalCost }) =>
        beta.map((b, i) => ({ rho, beta: b, totalCost: totalCost[i] })),
      ),
    );
  });

  it("has 101 points by default", async () => {
    expect((await client.get(query, { p: ITEM })).pointCount).toBe(101);
  });
});

it("serves the planning fields", async () => {
  const evaluation = await client.get(`{
    evaluate(parameters: { demandRate: 730, setupCost: 50, holdingCost: 2, leadTimeDays: 30, lotMultiple: 50 }, plan: { lotSize: 365 }) {
      totalCost excessCost optimum { lotSize reorderPoint timeline { netStock } sensitivity { parameter } } } }`);
  expect(evaluation).toMatchObject({
    totalCost: expect.closeTo(465),
    excessCost: expect.closeTo(82.5),
    optimum: { lotSize: 200, reorderPoint: expect.closeTo(60) },
  });
  expect(evaluation.optimum.timeline).toContainEqual({ netStock: expect.closeTo(200) });
  expect(evaluation.optimum.sensitivity).toContainEqual({ parameter: "setupCost" });
});
