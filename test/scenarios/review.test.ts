import { expect, it } from "vitest";
import { decide } from "../../src/engine/index.ts";
import { libraryOf } from "../support/library.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);
const parameters = { demandRate: 3650, setupCost: 50, holdingCost: 2, leadTimeDays: 14 };
const UNCERTAIN = {
  ...parameters,
  demandDeviation: 900,
  serviceLevel: 0.95,
  unitCost: 10,
  currentLotSize: 900,
};

async function team(items) {
  const teamId = await admin.newTeam();
  const ids = [];
  for (const item of items) ids.push((await admin.create(teamId, item)).id);
  return { ...libraryOf(admin, teamId), ids };
}

it("totals, sorts and previews the cost with safety stock", async () => {
  const { read, teamId } = await team([
    { name: "Uncertain", parameters: UNCERTAIN },
    { name: "Steady", parameters: { ...parameters, setupCost: 60 } },
  ]);
  const [uncertain, steady] = [decide(UNCERTAIN), decide({ ...parameters, setupCost: 60 })];
  const { totals, scenarios } =
    await read(`totals { expectedAnnualCost expectedAnnualSaving stockValue pricedCount meanFillRate }
    scenarios(orderBy: EXPECTED_ANNUAL_COST_DESC) { nodes { name } }`);
  expect(totals).toEqual({
    expectedAnnualCost: expect.closeTo(uncertain.safety.expectedCost + steady.annualCost),
    expectedAnnualSaving: expect.closeTo(uncertain.expectedAnnualSaving),
    stockValue: expect.closeTo(10 * (uncertain.lotSize / 2 + uncertain.safety.safetyStock)),
    pricedCount: 1,
    meanFillRate: expect.closeTo((uncertain.safety.fillRate + 1) / 2, 6),
  });
  expect(uncertain.annualCost).toBeLessThan(steady.annualCost);
  expect(scenarios.nodes).toEqual([{ name: "Uncertain" }, { name: "Steady" }]);

  const { effect } =
    await admin.get(`mutation { scenariosUpdate(teamId: "${teamId}", selection: { filter: { search: "Uncertain" } },
    input: { parameters: { serviceLevel: 0.999 } }, dryRun: true) { effect { annualCostBefore annualCostAfter expectedAnnualCostBefore expectedAnnualCostAfter
      meanFillRateBefore meanFillRateAfter stockValueBefore stockValueAfter } } }`);
  const raised = decide({ ...UNCERTAIN, serviceLevel: 0.999 });
  expect(effect).toMatchObject({
    meanFillRateBefore: uncertain.safety.fillRate,
    meanFillRateAfter: raised.safety.fillRate,
    stockValueBefore: uncertain.stockValue,
    stockValueAfter: raised.stockValue,
  });
  expect(effect.annualCostAfter).toBe(effect.annualCostBefore);
  expect(effect.expectedAnnualCostAfter).toBeGreaterThan(1.3 * effect.expectedAnnualCostBefore);
});

it("gives no stock value without a price, and no fill rate of nothing", async () => {
  const { read, teamId } = await team([{ name: "Cog", parameters }]);
  const { effect } =
    await admin.get(`mutation { scenariosArchive(teamId: "${teamId}", selection: { filter: {} }) {
    effect { meanFillRateBefore meanFillRateAfter stockValueBefore } } }`);
  expect(effect).toEqual({ meanFillRateBefore: 1, meanFillRateAfter: null, stockValueBefore: null });
  expect(await read("totals { meanFillRate }")).toEqual({ totals: { meanFillRate: null } });
});

it("names the scenarios that change their policy", async () => {
  const { ids, teamId } = await team([{ name: "Cog", parameters }]);
  const { effect } =
    await admin.get(`mutation { scenariosUpdate(teamId: "${teamId}", selection: { filter: {} },
    input: { parameters: { backorderCost: 3, beta: 1 } }, dryRun: true) { effect { policyChanges { scenarios { id name } } } } }`);
  expect(effect.policyChanges).toEqual([{ scenarios: [{ id: ids[0], name: "Cog" }] }]);
});

it("sorts and filters by the move from the approved plan, and approves the small ones", async () => {
  const library = await team(
    ["Same", "Small", "Lot", "Point", "From zero"].map((name) => ({
      name,
      parameters: { ...parameters, leadTimeDays: name === "From zero" ? 0 : 14 },
    })),
  );
  await library.act("Approve", { filter: {} });
  await admin.create(library.teamId, { name: "New", parameters });
  const edits = [
    { demandRate: 3650 * 1.04 },
    { setupCost: 50 * 1.44 },
    { leadTimeDays: 7 },
    { leadTimeDays: 3 },
  ];
  for (const [at, edit] of edits.entries()) await admin.update(library.ids[at + 1], 1, { parameters: edit });
  const moves = async (args) =>
    (
      await library.read(`scenarios(orderBy: PLAN_CHANGE_DESC, ${args}) { nodes { name planChange } }`)
    ).scenarios.nodes.map(({ name, planChange }) => `${name} ${planChange?.toFixed(2)}`);
  const large = ["From zero 1.00", "Point 0.50", "Lot 0.20"];
  expect(await moves("first: 9")).toEqual([...large, "Small 0.04", "Same 0.00", "New undefined"]);
  expect(await moves("filter: { planChangeAbove: 0.1 }")).toEqual(large);

  await library.act("Approve", { filter: { planChangeUpTo: 0.1 } });
  expect(await moves("filter: { hasChangesToApprove: true }")).toEqual([...large, "New undefined"]);
});

it("finds a tag by a part of it", async () => {
  const { read } = await team([{ name: "Cog", parameters, tags: ["Stainless steel", "Brass"] }]);
  expect((await read('tags(search: "STEE") { tag }')).tags).toEqual([{ tag: "Stainless steel" }]);
});

it("keeps a team's currency, and refuses what is no code", async () => {
  const { teamId } = await team([]);
  const set = (code) =>
    admin.get(
      `mutation { teamSetCurrency(id: "${teamId}", currency: ${code}) { team { currency } userErrors { field } } }`,
    );
  expect(await set('" eur"')).toEqual({ team: { currency: "EUR" }, userErrors: [] });
  expect(await set('"€"')).toEqual({ team: null, userErrors: [{ field: ["currency"] }] });
  expect((await set("null")).team.currency).toBeNull();
});
