import { describe, expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { testServer } from "../support/server.ts";

const { admin, logs } = await testServer({ BACKLOT_LOG_LEVEL: "trace" });
const teamId = await admin.newTeam();

const LOSES = {
  demandRate: 110,
  productionRate: 9200,
  setupCost: 275,
  holdingCost: 2,
  backorderCost: 0.7,
  lostSaleCost: 2.4,
  beta: 0.2,
};
const created = [];
for (const input of [
  { name: "Zinc plate", tags: ["Metal", "flat"] },
  { name: "Écrou M8", tags: ["metal"], description: "Größe acht" },
  { name: "apple crate", parameters: LOSES },
  { name: "100% wool", parameters: { ...ITEM, beta: 0.3 }, tags: ["metallic"] },
  { name: "Болт", parameters: LOSES },
  { name: "eye_bolt!" },
  { name: "Eye bolt" },
]) {
  created.push(await admin.create(teamId, input));
}
await admin.update(created[1].id, 1, { message: "Touched" });

const PAGE = `query ($teamId: ID!, $first: Int!, $after: String, $orderBy: ScenarioOrder!) {
  team(id: $teamId) { scenarios(first: $first, after: $after, orderBy: $orderBy) {
    totalCount edges { cursor node { name } } pageInfo { hasNextPage hasPreviousPage endCursor } } } }`;

describe("filters", () => {
  it.each([
    [{ search: "ÉCROU" }, ["Écrou M8"]],
    [{ search: "ecrou" }, ["Écrou M8"]],
    [{ search: "GRÖSSE" }, ["Écrou M8"]],
    [{ search: "бОЛТ" }, ["Болт"]],
    [{ search: "plate zinc" }, ["Zinc plate"]],
    [{ search: "%" }, ["100% wool"]],
    [{ search: "_" }, ["eye_bolt!"]],
    [{ search: "!" }, ["eye_bolt!"]],
    [{ search: "\\" }, []],
    [{ tags: ["METAL"] }, ["Écrou M8", "Zinc plate"]],
    [{ tags: ["metal", "flat"] }, ["Zinc plate"]],
    [{ policy: "LOSE_ALL_SALES" }, ["apple crate", "Болт"]],
    [{ policy: "LOSE_ALL_SALES", search: "crate" }, ["apple crate"]],
  ])("%j", async (filter, names) => {
    expect(await admin.names(teamId, filter)).toEqual(names);
  });

  it("folds the letters that have no separate accent", async () => {
    const team = await admin.newTeam();
    const names = {
      "dai oc": "Đai ốc",
      lozysko: "Łożysko",
      "muller's": "Müller’s pin",
      oeillet: "Œillet",
      orsted: "Ørsted",
    };
    for (const name of ["Zinc", ...Object.values(names)]) await admin.create(team, { name });
    for (const [search, name] of Object.entries(names))
      expect(await admin.names(team, { search })).toEqual([name]);
    expect(await admin.names(team)).toEqual([...Object.values(names), "Zinc"]);
  });

  it("sums up each policy", async () => {
    const { all, some } = await admin.get(`{ team(id: "${teamId}") {
      all: summary { policy scenarioCount totalCost } some: summary(filter: { search: "wool" }) { policy } } }`);
    expect(all).toEqual([
      { policy: "MEET_ALL_DEMAND", scenarioCount: 1, totalCost: expect.closeTo(1584.57, 2) },
      { policy: "PARTIAL_BACKORDERING", scenarioCount: 4, totalCost: expect.closeTo(4 * 1560.545, 2) },
      { policy: "LOSE_ALL_SALES", scenarioCount: 2, totalCost: 528 },
    ]);
    expect(some).toEqual([{ policy: "MEET_ALL_DEMAND" }]);
  });
});

describe("paging", () => {
  it.each([
    ["NAME_ASC", ["100% wool", "apple crate", "Écrou M8", "Eye bolt", "eye_bolt!", "Zinc plate", "Болт"]],
    ["UPDATED_DESC", ["Écrou M8", "Eye bolt", "eye_bolt!", "Болт", "100% wool", "apple crate", "Zinc plate"]],
    [
      "TOTAL_COST_DESC",
      ["100% wool", "Eye bolt", "eye_bolt!", "Écrou M8", "Zinc plate", "Болт", "apple crate"],
    ],
  ])("%s visits each scenario once, through ties", async (orderBy, expected) => {
    const names = [];
    let after = null;
    for (let more = true; more;) {
      const { scenarios } = await admin.get(PAGE, { teamId, first: 2, after, orderBy });
      expect(scenarios).toMatchObject({ totalCount: 7, pageInfo: { hasPreviousPage: after !== null } });
      expect(scenarios.pageInfo.endCursor).toBe(scenarios.edges.at(-1).cursor);
      names.push(...scenarios.edges.map((edge) => edge.node.name));
      ({ endCursor: after, hasNextPage: more } = scenarios.pageInfo);
    }
    expect(names).toEqual(expected);
  });

  it("refuses a cursor from another order, a made-up one, and a negative size", async () => {
    const { scenarios } = await admin.get(PAGE, { teamId, first: 1, orderBy: "NAME_ASC" });
    const forged = Buffer.from('["UPDATED_DESC",1e30]').toString("base64url");
    for (const [variables, field] of [
      [{ after: scenarios.pageInfo.endCursor }, "after"],
      [{ after: "nonsense" }, "after"],
      [{ after: forged }, "after"],
      [{ first: -1 }, "first"],
    ]) {
      const { errors } = await admin.send(PAGE, { teamId, first: 1, orderBy: "UPDATED_DESC", ...variables });
      expect(errors[0].extensions).toMatchObject({ code: "BAD_USER_INPUT", field: [field] });
    }
  });
});

it("makes as many SQL queries for a long page as for a short one", async () => {
  const busyTeam = await admin.newTeam();
  const source = await admin.create(busyTeam);
  for (let i = 0; i < 30; i++) {
    const { scenario } = await admin.change(`scenarioFork(id: "${source.id}", name: "Fork ${i}")`);
    await admin.update(scenario.id, 1, { parameters: { beta: 0.6 } });
    await admin.change(`scenarioApprove(id: "${scenario.id}", version: 1)`);
  }
  async function queriesFor(first: number) {
    logs.length = 0;
    const { scenarios } = await admin.get(`{ team(id: "${busyTeam}") { scenarios(first: ${first}) { nodes {
      team { name } decision { policy } approvedBy { name } approvedRevision { author { name } }
      forkedFrom { scenario { name } } revisions(first: 5) { totalCount nodes { author { name } changes { field } } } } } } }`);
    expect(scenarios.nodes).toHaveLength(first);
    return logs.filter((line) => line.msg === "sql").length;
  }
  const few = await queriesFor(2);
  expect(few).toBeGreaterThan(0);
  expect(few).toBeLessThanOrEqual(5);
  expect(await queriesFor(30)).toBe(few);
});
