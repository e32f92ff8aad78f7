import { describe, expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);
const teamId = await admin.newTeam();

async function history(id: string, page = "") {
  const { revisions } = await admin.get(`{ scenario(id: "${id}") { revisions${page} {
    totalCount pageInfo { hasNextPage endCursor }
    nodes { version name message engineVersion author { name } decision { policy } changes { field before after } } } } }`);
  return revisions;
}

describe("create", () => {
  it("tidies the text and saves version 1", async () => {
    const scenario = await admin.create(teamId, {
      name: " Bracket ",
      description: " ",
      tags: ["Steel", " steel", "", "A"],
    });
    expect(scenario).toMatchObject({ name: "Bracket", description: null, tags: ["Steel", "A"], version: 1 });
    expect(scenario.decision.totalCost).toBeCloseTo(1560.55, 2);
  });

  it("names every bad field at once", async () => {
    const { scenario, userErrors } = await admin.tryCreate(teamId, {
      name: "x".repeat(201),
      description: "a\0b",
      tags: ["a,b"],
      message: "\ud800",
      parameters: { ...ITEM, beta: 50 },
    });
    expect(scenario).toBeNull();
    expect(userErrors.map(({ code, field }) => `${code} ${field.join(".")}`)).toEqual([
      "INVALID input.name",
      "INVALID input.description",
      "INVALID input.tags",
      "INVALID input.message",
      "INVALID input.parameters.beta",
    ]);
  });

  it("keeps a name unique in its team in any letter case, but not across teams or accents", async () => {
    await admin.create(teamId, { name: "Écrou" });
    expect((await admin.tryCreate(teamId, { name: "E\u0301CROU" })).userErrors).toMatchObject([
      { code: "NAME_TAKEN", field: ["input", "name"] },
    ]);
    await admin.create(teamId, { name: "Ecrou" });
    await admin.create(await admin.newTeam(), { name: "Écrou" });
  });

  it("keeps text as text", async () => {
    const name = `'); DROP TABLE "Scenario"; -- <b>$1 ? \\ 😀`;
    expect((await admin.create(teamId, { name })).name).toBe(name);
    expect((await admin.create(teamId, { name: "004410" })).name).toBe("004410");
    expect((await admin.create(teamId, { name: "ﷺ".repeat(200) })).name).toHaveLength(200);
  });
});

describe("update", () => {
  it("appends a revision with its author, message and changes, and leaves the old one alone", async () => {
    const { id } = await admin.create(teamId, { name: "Hinge", message: "First" });
    await admin.update(id, 1, {
      name: "hinge",
      tags: ["a"],
      parameters: { beta: 0.3 },
      message: "Fewer wait",
    });
    const author = { name: "Administrator" };
    expect((await history(id)).nodes).toEqual([
      {
        version: 2,
        name: "hinge",
        message: "Fewer wait",
        engineVersion: "2",
        author,
        decision: { policy: "MEET_ALL_DEMAND" },
        changes: [
          { field: "name", before: "Hinge", after: "hinge" },
          { field: "tags", before: null, after: "a" },
          { field: "beta", before: "0.5", after: "0.3" },
        ],
      },
      {
        version: 1,
        name: "Hinge",
        message: "First",
        engineVersion: "2",
        author,
        decision: { policy: "PARTIAL_BACKORDERING" },
        changes: [],
      },
    ]);
  });

  it("keeps omitted fields, clears null ones, and refuses to clear a required one", async () => {
    const { id } = await admin.create(teamId, { description: "Kept", tags: ["gone"] });
    const { scenario } = await admin.update(id, 1, {
      tags: null,
      parameters: { beta: null, backorderCost: null, lostSaleCost: null },
    });
    expect(scenario).toMatchObject({
      description: "Kept",
      tags: [],
      parameters: { beta: null, demandRate: 5000 },
    });
    const { userErrors } = await admin.update(id, 2, { name: null, parameters: { demandRate: null } });
    expect(userErrors.map(({ field }) => field.at(-1))).toEqual(["name", "demandRate"]);
  });

  it("saves nothing for no change, unless there is a message to keep", async () => {
    const { id } = await admin.create(teamId);
    expect((await admin.update(id, 1, { parameters: { beta: 0.5 } })).scenario.version).toBe(1);
    expect((await admin.update(id, 1, { message: "Checked" })).scenario.version).toBe(2);
  });

  it("lets one of many racing edits win, and gives the others the current state", async () => {
    const { id } = await admin.create(teamId);
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, i) => admin.update(id, 1, { parameters: { demandRate: 100 + i } })),
    );
    const [winner, ...others] = results.toSorted((a, b) => a.userErrors.length - b.userErrors.length);
    expect(winner.userErrors).toEqual([]);
    for (const other of others) {
      expect(other).toMatchObject({ scenario: winner.scenario, userErrors: [{ code: "VERSION_CONFLICT" }] });
    }
    expect((await history(id)).totalCount).toBe(2);
  });

  it("lets one of many racing creates take a name", async () => {
    const results = await Promise.all(
      Array.from({ length: 10 }, () => admin.tryCreate(teamId, { name: "Raced" })),
    );
    expect(results.flatMap(({ userErrors }) => userErrors.map(({ code }) => code))).toEqual(
      Array(9).fill("NAME_TAKEN"),
    );
  });
});

it("reverts by adding a version", async () => {
  const { id, name } = await admin.create(teamId);
  await admin.update(id, 1, { name: "Renamed", parameters: { beta: 0.9 } });
  const revert = (expected: number, to: number) =>
    admin.change(`scenarioRevert(id: "${id}", expectedVersion: ${expected}, toVersion: ${to})`);
  expect((await revert(1, 1)).userErrors).toMatchObject([{ code: "VERSION_CONFLICT" }]);
  expect((await revert(2, 3)).userErrors).toMatchObject([{ code: "NOT_FOUND", field: ["toVersion"] }]);
  expect(await revert(2, 2)).toMatchObject({ scenario: { version: 2 }, userErrors: [] });
  expect((await revert(2, 1)).scenario).toMatchObject({ version: 3, name, parameters: { beta: 0.5 } });
});

it("forks, and remembers the revision that it came from", async () => {
  const source = await admin.create(teamId, { tags: ["steel"] });
  const { scenario } = await admin.change(
    `scenarioFork(id: "${source.id}", name: "What if", parameters: { beta: 0.3 })`,
  );
  await admin.update(source.id, 1, { parameters: { beta: 1 } });
  expect(scenario).toMatchObject({ version: 1, tags: ["steel"], parameters: { beta: 0.3 } });
  expect(
    await admin.get(`{ scenario(id: "${scenario.id}") { forkedFrom { version scenario { id version } } } }`),
  ).toEqual({
    forkedFrom: { version: 1, scenario: { id: source.id, version: 2 } },
  });
});

it("gives a copy the message that is sent with it, or one that names its source", async () => {
  const { id, name } = await admin.create(teamId);
  const fork = (args: string) =>
    admin.get(`mutation { scenarioFork(id: "${id}", ${args}) {
      scenario { revisions { nodes { message } } } userErrors { field } } }`);
  const messageOf = async (args: string) => (await fork(args)).scenario.revisions.nodes[0].message;
  expect(await messageOf('name: "With a reason", message: " In pallets "')).toBe("In pallets");
  expect(await messageOf('name: "Without a reason"')).toBe(`Forked from version 1 of ${name}`);
  expect(await fork(`name: "Too long", message: "${"x".repeat(501)}"`)).toEqual({
    scenario: null,
    userErrors: [{ field: ["message"] }],
  });
});

it("closes an archived scenario to edits until it is unarchived", async () => {
  const { id, name } = await admin.create(teamId);
  expect((await admin.change(`scenarioArchive(id: "${id}")`)).scenario.archivedAt).toEqual(
    expect.any(String),
  );
  expect(await admin.names(teamId)).not.toContain(name);
  expect(await admin.names(teamId, { archived: true })).toEqual([name]);
  expect((await admin.update(id, 1, { description: "x" })).userErrors).toMatchObject([{ code: "INVALID" }]);
  expect((await admin.change(`scenarioUnarchive(id: "${id}")`)).scenario.archivedAt).toBeNull();
  expect((await admin.update(id, 1, { description: "x" })).scenario.version).toBe(2);
});

it("keeps the approved revision while drafts go on", async () => {
  const { id, name } = await admin.create(teamId);
  const owner = await admin.newMember(teamId, "OWNER", "The plant manager");
  expect((await owner.change(`scenarioApprove(id: "${id}", version: 2)`)).userErrors).toMatchObject([
    { code: "NOT_FOUND" },
  ]);
  await owner.change(`scenarioApprove(id: "${id}", version: 1)`);
  await admin.update(id, 1, { parameters: { beta: 0.1 } });
  const scenario = await admin.get(
    `{ scenario(id: "${id}") { version approvedAt approvedBy { name } approvedRevision { version parameters { beta } } } }`,
  );
  expect(scenario).toMatchObject({
    version: 2,
    approvedBy: { name: "The plant manager" },
    approvedRevision: { version: 1, parameters: { beta: 0.5 } },
  });
  expect(Math.abs(Date.parse(scenario.approvedAt) - Date.now())).toBeLessThan(600_000);
  expect(await admin.names(teamId, { approved: true })).toEqual([name]);
  expect(await admin.names(teamId, { approved: false })).not.toContain(name);
});

it("pages through the whole history, newest first", async () => {
  const { id } = await admin.create(teamId);
  for (let version = 1; version < 5; version++) await admin.update(id, version, { message: "Again" });
  const first = await history(id, "(first: 3)");
  const second = await history(id, `(first: 2, after: "${first.pageInfo.endCursor}")`);
  expect(
    [first, second].map(({ nodes, pageInfo }) => [nodes.map((node) => node.version), pageInfo.hasNextPage]),
  ).toEqual([
    [[5, 4, 3], true],
    [[2, 1], false],
  ]);
});

it("sweeps a saved scenario", async () => {
  const { id } = await admin.create(teamId);
  const { sweep } = await admin.get(
    `{ scenario(id: "${id}") { sweep(grid: { betas: [0.3, 0.5] }) { series { policy } } } }`,
  );
  expect(sweep.series).toEqual([{ policy: ["MEET_ALL_DEMAND", "PARTIAL_BACKORDERING"] }]);
});

it("names a scenario that cannot be swept", async () => {
  const parameters = { demandRate: 1, setupCost: 1, holdingCost: 1 };
  const { id } = await admin.create(teamId, { name: "Never short", parameters });
  expect((await admin.send(`{ scenario(id: "${id}") { sweep { pointCount } } }`)).errors).toMatchObject([
    { message: expect.stringContaining('"Never short"'), extensions: { code: "BAD_USER_INPUT" } },
  ]);
});

it("compares revisions: the inputs that differ, and what they do to the decision", async () => {
  const { id } = await admin.create(teamId);
  await admin.update(id, 1, { parameters: { beta: 0.3 } });
  const query = `query ($items: [ComparisonItemInput!]!) { compare(items: $items) {
    revisions { version } parameterDifferences { field values deltas } decisionDifferences { field values deltas } } }`;
  const comparison = await admin.get(query, { items: [{ scenarioId: id, version: 1 }, { scenarioId: id }] });
  expect(comparison.revisions).toEqual([{ version: 1 }, { version: 2 }]);
  expect(comparison.parameterDifferences).toEqual([
    { field: "beta", values: ["0.5", "0.3"], deltas: [0, -0.2] },
  ]);
  expect(comparison.decisionDifferences.slice(0, 2)).toMatchObject([
    { field: "policy", values: ["PARTIAL_BACKORDERING", "MEET_ALL_DEMAND"], deltas: [null, null] },
    { field: "totalCost", deltas: [0, expect.closeTo(24.02, 1)] },
  ]);
  const { errors } = await admin.send(query, { items: [{ scenarioId: id }, { scenarioId: id, version: 9 }] });
  expect(errors[0].extensions.field).toEqual(["items", "1", "version"]);
});

it.each(["nonsense", "", "a\\u0000b"])("finds nothing for the id %j", async (id) => {
  expect(await admin.get(`{ scenario(id: "${id}") { id } }`)).toBeNull();
  expect((await admin.change(`scenarioArchive(id: "${id}")`)).userErrors).toMatchObject([
    { code: "NOT_FOUND" },
  ]);
});

it("gives back from each action just what a later read does", async () => {
  const FIELDS =
    "version name createdAt updatedAt archivedAt approvedAt approvedBy { name } hasChangesToApprove approvedRevision { version }";
  const { id } = await admin.create(await admin.newTeam());
  for (const call of [
    `scenarioApprove(id: "${id}", version: 1)`,
    `scenarioUpdate(id: "${id}", expectedVersion: 1, input: { name: "Renamed" })`,
    `scenarioRevert(id: "${id}", expectedVersion: 2, toVersion: 1)`,
    `scenarioUnapprove(id: "${id}")`,
    `scenarioArchive(id: "${id}")`,
    `scenarioUnarchive(id: "${id}")`,
    `scenarioFork(id: "${id}", name: "A fork")`,
  ]) {
    const { scenario } = await admin.get(`mutation { ${call} { scenario { id ${FIELDS} } } }`);
    expect(scenario).toEqual(await admin.get(`{ scenario(id: "${scenario.id}") { id ${FIELDS} } }`));
  }
});
