import { describe, expect, it } from "vitest";
import { decide } from "../../src/engine/index.ts";
import { ITEM } from "../support/client.ts";
import { EFFECT, libraryOf } from "../support/library.ts";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const { admin } = await testServer();
const ALL = { filter: {} };
const GASKETS = { filter: { tags: ["gasket"] } };
const FEWER_WAIT = { parameters: { beta: 0.3 } };
const [COST, COST_IF_FEWER_WAIT] = [0.5, 0.3].map((beta) => decide({ ...ITEM, beta }).totalCost);

async function newLibrary() {
  const library = libraryOf(admin, await admin.newTeam());
  const a = await admin.create(library.teamId, { name: "A", tags: ["Gasket"] });
  const b = await admin.create(library.teamId, { name: "B", tags: ["gasket", "old"] });
  const c = await admin.create(library.teamId, { name: "C" });
  return { ...library, a: a.id, b: b.id, c: c.id };
}

const csv = (count: number, demand = 5000) =>
  [
    `name,${Object.keys(ITEM)}`,
    ...Array.from({ length: count }, (_, i) => `Item ${i},${Object.values({ ...ITEM, demandRate: demand })}`),
  ].join("\n");

describe("a bulk edit", () => {
  it("previews its effect, and then saves just that as one change set", async () => {
    const { edit, state, totals, teamId } = await newLibrary();
    const effect = {
      changedCount: 2,
      skippedCount: 0,
      approvedArchivedCount: 0,
      annualCostBefore: expect.closeTo(2 * COST),
      annualCostAfter: expect.closeTo(2 * COST_IF_FEWER_WAIT),
      policyChanges: [{ before: "PARTIAL_BACKORDERING", after: "MEET_ALL_DEMAND", scenarioCount: 2 }],
    };
    const preview = await edit(GASKETS, FEWER_WAIT, { dryRun: true });
    expect(preview).toMatchObject({ changeSet: null, effect, userErrors: [] });
    expect(await state()).toEqual(["A v1 β0.5", "B v1 β0.5", "C v1 β0.5"]);

    const subscription = await connect(admin).watch(teamId, "name");
    expect(
      await edit(GASKETS, { ...FEWER_WAIT, message: "A survey" }, { expectedBasis: preview.basis }),
    ).toMatchObject({
      changeSet: { action: "EDIT", message: "A survey", scenarioCount: 2 },
      effect,
    });
    expect(await state()).toEqual(["A v2 β0.3", "B v2 β0.3", "C v1 β0.5"]);
    expect((await totals()).annualCost).toBeCloseTo(COST + 2 * COST_IF_FEWER_WAIT);
    await expect.poll(() => subscription.results.length, PATIENCE).toBe(2);
    expect(await edit(GASKETS, FEWER_WAIT)).toMatchObject({
      changeSet: null,
      effect: { changedCount: 0 },
      userErrors: [],
    });
  });

  it.each([
    ["a member was saved", ({ a }) => admin.update(a, 1, { message: "Touched" })],
    ["a member left", ({ a }) => admin.change(`scenarioArchive(id: "${a}")`)],
    ["another joined", ({ c }) => admin.update(c, 1, { tags: ["gasket"] })],
    [
      "one left and one joined",
      ({ a, c }) => Promise.all([admin.update(a, 1, { tags: [] }), admin.update(c, 1, { tags: ["gasket"] })]),
    ],
  ])("is a conflict if %s since the preview", async (_, change) => {
    const library = await newLibrary();
    const { basis } = await library.edit(GASKETS, FEWER_WAIT, { dryRun: true });
    await change(library);
    const before = await library.state();
    expect(await library.edit(GASKETS, FEWER_WAIT, { expectedBasis: basis })).toMatchObject({
      changeSet: null,
      userErrors: [{ code: "VERSION_CONFLICT", field: ["expectedBasis"] }],
    });
    expect(await library.state()).toEqual(before);
  });

  it("holds a preview to its own edit, but not to scenarios outside it", async () => {
    const { edit, c } = await newLibrary();
    const { basis: expectedBasis } = await edit(GASKETS, FEWER_WAIT, { dryRun: true });
    await admin.update(c, 1, { message: "Elsewhere" });
    expect((await edit(GASKETS, { parameters: { beta: 0.2 } }, { expectedBasis })).userErrors).toMatchObject([
      { code: "VERSION_CONFLICT" },
    ]);
    expect((await edit(GASKETS, FEWER_WAIT, { expectedBasis })).userErrors).toEqual([]);
  });

  it("scales, and adds and removes tags", async () => {
    const { edit, b } = await newLibrary();
    const scale = [
      { field: "demandRate", factor: 1.1 },
      { field: "minLotSize", factor: 2 },
    ];
    await edit({ ids: [b, b] }, { scale, addTags: ["New", "GASKET"], removeTags: ["OLD"] });
    expect(
      await admin.get(`{ scenario(id: "${b}") { version tags parameters { demandRate minLotSize } } }`),
    ).toEqual({
      version: 2,
      tags: ["gasket", "New"],
      parameters: { demandRate: 5500, minLotSize: null },
    });
  });

  it("says so when it sets one rate for different periods", async () => {
    const { edit, teamId } = await newLibrary();
    const setHolding = async () =>
      (await edit(ALL, { parameters: { holdingCost: 3 } }, { dryRun: true })).notes;
    expect(await setHolding()).toEqual([]);
    await admin.create(teamId, { parameters: { ...ITEM, daysPerPeriod: 7 } });
    expect(await setHolding()).toEqual([expect.stringContaining("takes holdingCost as per its own")]);
  });

  it("is stopped by one scenario that it would make invalid, and names it", async () => {
    const { edit, state, teamId } = await newLibrary();
    const { id } = await admin.create(teamId, {
      name: "Classic",
      parameters: { demandRate: 9, setupCost: 9, holdingCost: 9 },
    });
    expect(await edit(ALL, FEWER_WAIT)).toMatchObject({
      effect: null,
      obstacles: [{ id, name: "Classic" }],
      userErrors: [
        {
          code: "INVALID",
          field: ["input", "parameters", "backorderCost"],
          message: expect.stringMatching(/^"Classic": backorderCost is missing/),
        },
      ],
    });
    expect((await state()).filter((line) => line.includes("v2"))).toEqual([]);
    expect((await edit({ filter: { exceptIds: [id] } }, FEWER_WAIT)).effect.changedCount).toBe(3);
  });

  it.each([
    [{}, FEWER_WAIT, ["selection"]],
    [{ ids: [], filter: {} }, FEWER_WAIT, ["selection"]],
    [{ ids: ["nothing"] }, FEWER_WAIT, ["selection", "ids", "0"]],
    [{ filter: { search: "\0" } }, FEWER_WAIT, ["selection", "filter", "search"]],
    [ALL, { scale: [{ field: "name", factor: 2 }] }, ["input", "scale", "0", "field"]],
    [ALL, { scale: [{ field: "beta", factor: 0 }] }, ["input", "scale", "0", "factor"]],
    [ALL, { ...FEWER_WAIT, scale: [{ field: "beta", factor: 1.1 }] }, ["input", "scale", "0", "field"]],
    [ALL, { parameters: { beta: 30 } }, ["input", "parameters", "beta"]],
    [ALL, { parameters: { setupCost: null } }, ["input", "parameters", "setupCost"]],
    [{ filter: { exceptIds: ["mistyped"] } }, FEWER_WAIT, ["selection", "filter", "exceptIds"]],
    [{ filter: { exceptIds: [crypto.randomUUID()] } }, FEWER_WAIT, ["selection", "filter", "exceptIds", "0"]],
    [ALL, { addTags: ["a"], removeTags: ["A"] }, ["input", "removeTags"]],
  ])("refuses %j with %j", async (selection, input, field) => {
    const { edit } = libraryOf(admin, await admin.newTeam());
    expect((await edit(selection, input)).userErrors).toMatchObject([{ field }]);
  });

  it("takes no scenario for an empty list of ids, and none of another team's", async () => {
    const [own, other] = [await newLibrary(), await newLibrary()];
    for (const selection of [{ ids: [] }, { filter: { ids: [] } }, { filter: { ids: [other.a] } }])
      expect((await own.act("Archive", selection)).effect.changedCount).toBe(0);
    expect((await own.act("Archive", { ids: [own.a, other.a] })).userErrors).toMatchObject([
      { code: "NOT_FOUND", field: ["selection", "ids", "1"] },
    ]);
  });

  it("loses no save that is made while it is being planned", async () => {
    const { edit, importFile, read, teamId } = libraryOf(admin, await admin.newTeam());
    await importFile(csv(3_000));
    const { id } = await admin.create(teamId, { name: "Busy" });
    let [isDone, saveCount] = [false, 0];
    const editing = edit(ALL, { scale: [{ field: "demandRate", factor: 0.5 }] }).finally(
      () => (isDone = true),
    );
    for (let version = 1; !isDone;) {
      const { scenario, userErrors } = await admin.update(id, version, {
        description: String(saveCount + 1),
      });
      version = scenario.version;
      if (userErrors.length === 0) saveCount++;
    }
    expect((await editing).changeSet.scenarioCount).toBe(3_001);
    expect(
      (
        await read(
          `scenarios(filter: { search: "busy" }) { nodes { version description parameters { demandRate } } }`,
        )
      ).scenarios.nodes,
    ).toEqual([{ version: saveCount + 2, description: String(saveCount), parameters: { demandRate: 2500 } }]);
  });
});

describe("approving", () => {
  it("takes all that have changes, skips what-if copies, and prices the plans of record", async () => {
    const { act, state, a, b } = await newLibrary();
    await act("Approve", { ids: [a, b] });
    await admin.update(a, 1, FEWER_WAIT);
    await admin.change(`scenarioFork(id: "${b}", name: "D", whatIf: true)`);
    expect(await act("Approve", ALL)).toMatchObject({
      effect: {
        changedCount: 2,
        skippedCount: 1,
        annualCostBefore: expect.closeTo(COST),
        annualCostAfter: expect.closeTo(COST + COST_IF_FEWER_WAIT),
      },
      obstacles: [{ name: "D" }],
    });
    expect(await state()).toEqual([
      "A v2 β0.3 approved 2",
      "B v1 β0.5 approved 1",
      "C v1 β0.5 approved 1",
      "D v1 β0.5",
    ]);
    expect((await act("Archive", GASKETS, { dryRun: true })).effect).toMatchObject({
      approvedArchivedCount: 2,
      annualCostAfter: 0,
    });
    await admin.change(`scenarioUnapprove(id: "${a}")`);
    expect((await act("Unapprove", ALL)).effect.changedCount).toBe(2);
    expect((await state()).join()).not.toContain("approved");
  });
});

it("keeps a what-if out of effects and approvals, and leaves an earlier plan of record in force", async () => {
  const { act, edit, totals, a } = await newLibrary();
  await act("Approve", ALL);
  expect((await edit({ ids: [a] }, { whatIf: true })).effect).toMatchObject({
    annualCostBefore: COST,
    annualCostAfter: 0,
  });
  expect((await totals("(revision: APPROVED)")).scenarioCount).toBe(3);
  expect((await edit(ALL, FEWER_WAIT)).effect.annualCostAfter).toBeCloseTo((await totals()).annualCost);
  expect((await admin.change(`scenarioApprove(id: "${a}", version: 2)`)).userErrors).toMatchObject([
    { field: ["version"] },
  ]);
  expect((await totals(`(filter: { ids: ["${a}"] })`)).scenarioCount).toBe(1);
});

it("previews an action on one scenario too", async () => {
  const { a, state, teamId, latest } = await newLibrary();
  await admin.update(a, 1, FEWER_WAIT);
  await admin.change(`scenarioApprove(id: "${a}", version: 1)`);
  const before = [await state(), await latest()];
  for (const [call, after] of [
    [
      `scenarioCreate(teamId: "${teamId}", input: { name: "New", parameters: { demandRate: 2, setupCost: 1, holdingCost: 1 } }`,
      2,
    ],
    [`scenarioUpdate(id: "${a}", expectedVersion: 2, input: { parameters: { beta: 0.5 } }`, COST],
    [`scenarioRevert(id: "${a}", expectedVersion: 2, toVersion: 1`, COST],
    [`scenarioFork(id: "${a}", name: "Copy"`, COST_IF_FEWER_WAIT],
    [`scenarioApprove(id: "${a}", version: 2`, COST_IF_FEWER_WAIT],
    [`scenarioUnapprove(id: "${a}"`, 0],
    [`scenarioArchive(id: "${a}"`, 0],
  ]) {
    expect(
      await admin.get(`mutation { ${call}, dryRun: true) { changeSet { id } ${EFFECT} } }`),
    ).toMatchObject({
      changeSet: null,
      effect: { changedCount: 1, annualCostAfter: expect.closeTo(after) },
    });
  }
  expect([await state(), await latest()]).toEqual(before);
});

describe("an import", () => {
  it("shows that a demand divided by 12 would lose all sales, and saves only what was previewed", async () => {
    const { importFile, edit } = libraryOf(admin, await admin.newTeam());
    await importFile(csv(300));
    const wrong = csv(300, 5000 / 12 / 12);
    const { report } = await importFile(wrong, { dryRun: true });
    expect(report.effect).toMatchObject({
      annualCostBefore: expect.closeTo(300 * COST),
      policyChanges: [{ before: "PARTIAL_BACKORDERING", after: "LOSE_ALL_SALES", scenarioCount: 300 }],
    });
    const expectedBasis = report.basis;
    expect((await importFile(csv(300, 400), { expectedBasis })).userErrors).toMatchObject([
      { code: "VERSION_CONFLICT" },
    ]);
    expect((await importFile(wrong, { expectedBasis })).report).toMatchObject({
      saved: true,
      effect: report.effect,
    });

    const { basis } = (await importFile(csv(300), { dryRun: true })).report;
    await edit({ filter: { search: "299" } }, FEWER_WAIT);
    expect((await importFile(csv(300), { expectedBasis: basis })).userErrors).toMatchObject([
      { code: "VERSION_CONFLICT" },
    ]);
  });
});

describe("undo", () => {
  it("appends revisions, archives what was created, and skips and reports what was saved since", async () => {
    const { importFile, undo, state, b, teamId } = await newLibrary();
    const file =
      "name,demandRate,setupCost,holdingCost,backorderCost,lostSaleCost,beta\nA,9,9,9,9,9,0.1\nB,9,9,9,9,9,0.1\nNew,9,9,9,9,9,0.1";
    const { id } = (await importFile(file)).report.changeSet;
    await admin.update(b, 2, { parameters: { beta: 0.9 } });
    const expected = {
      effect: { changedCount: 2, skippedCount: 1 },
      obstacles: [{ name: "B", reason: "It has been saved again since." }],
    };
    const preview = await undo(id, { dryRun: true });
    expect(preview).toMatchObject({ ...expected, changeSet: null });
    expect(await undo(id, { expectedBasis: preview.basis })).toMatchObject({
      ...expected,
      changeSet: { action: "UNDO" },
    });
    expect(await state()).toEqual(["A v3 β0.5", "B v3 β0.9", "C v1 β0.5"]);
    expect(await admin.names(teamId, { archived: true })).toEqual(["New"]);
    expect(await undo(id)).toMatchObject({ changeSet: null, effect: { changedCount: 0, skippedCount: 3 } });
  });

  it("takes back changes one after another, and can itself be undone", async () => {
    const { edit, act, undo, state, a } = await newLibrary();
    await act("Approve", { ids: [a] });
    const first = await edit({ ids: [a] }, FEWER_WAIT);
    const second = await edit({ ids: [a] }, { parameters: { beta: 0.1 } });
    await undo(second.changeSet.id);
    const last = await undo(first.changeSet.id);
    expect((await state())[0]).toBe("A v5 β0.5 approved 1");
    expect(await admin.get(`{ scenario(id: "${a}") { hasChangesToApprove } }`)).toEqual({
      hasChangesToApprove: false,
    });
    await undo(last.changeSet.id);
    expect((await state())[0]).toBe("A v6 β0.3 approved 1");
  });

  it("lets a mended file follow a wrong one, over several batches", async () => {
    const { importFile, act, undo, totals } = libraryOf(admin, await admin.newTeam());
    const wrong = (await importFile(csv(600, 400))).report.changeSet;
    await act("Approve", ALL);
    expect((await undo(wrong.id)).effect.approvedArchivedCount).toBe(600);
    expect((await totals()).scenarioCount).toBe(0);
    const { report } = await importFile(csv(600));
    expect(report).toMatchObject({ createdCount: 600, effect: { annualCostBefore: 0 } });
    expect(await totals()).toMatchObject({ scenarioCount: 600, annualCost: expect.closeTo(600 * COST) });
    expect((await totals("(revision: APPROVED)")).scenarioCount).toBe(600);
    const undone = await undo(report.changeSet.id);
    expect((await totals()).scenarioCount).toBe(0);
    await undo(undone.changeSet.id);
    expect((await totals()).scenarioCount).toBe(600);
  });

  it("gives back an earlier approval with its author, and an archived scenario", async () => {
    const { act, undo, a, teamId, totals } = await newLibrary();
    const owner = await admin.newMember(teamId, "OWNER", "The first approver");
    await owner.change(`scenarioApprove(id: "${a}", version: 1)`);
    const approval = `{ scenario(id: "${a}") { approvedAt approvedBy { name } approvedRevision { version } } }`;
    const before = await admin.get(approval);
    await admin.update(a, 1, FEWER_WAIT);
    await undo((await act("Approve", ALL)).changeSet.id);
    expect(await admin.get(approval)).toEqual(before);
    expect(await totals("(revision: APPROVED)")).toMatchObject({
      scenarioCount: 1,
      annualCost: expect.closeTo(COST),
    });
    await undo((await act("Archive", ALL)).changeSet.id);
    expect((await totals()).scenarioCount).toBe(3);
  });

  it("skips a rename whose old name has been taken", async () => {
    const { undo, latest, a, teamId } = await newLibrary();
    await admin.update(a, 1, { name: "Z" });
    const rename = await latest();
    await admin.create(teamId, { name: "a" });
    expect((await undo(rename)).obstacles).toMatchObject([
      { name: "Z", reason: expect.stringContaining('"A", is now that of another') },
    ]);
  });

  it("needs the role that the action needed, for an undo's undo too", async () => {
    const { act, undo, teamId } = await newLibrary();
    const editor = await admin.newToken(teamId, "EDITOR");
    const { changeSet } = await act("Approve", ALL);
    for (const { id } of [changeSet, (await undo(changeSet.id)).changeSet])
      expect(await editor.errorCode(`mutation { changeSetUndo(id: "${id}", dryRun: true) { basis } }`)).toBe(
        "FORBIDDEN",
      );
  });
});

describe("activity", () => {
  it("lists every action, newest first, by page, author, date and scenario", async () => {
    const { read, undo, latest, a, b, teamId } = await newLibrary();
    const owner = await admin.newMember(teamId, "OWNER");
    const midway = new Date().toISOString();
    await owner.change(`scenarioApprove(id: "${a}", version: 1)`);
    await admin.change(`scenarioUnapprove(id: "${a}")`);
    await owner.change(`scenarioArchive(id: "${b}")`);
    await undo(await latest());
    const actions = async (args: string) =>
      (await read(`activity(${args}) { nodes { action } }`)).activity.nodes
        .map(({ action }) => action)
        .join();

    const { pageInfo, nodes } = (
      await read(
        "activity(first: 2) { pageInfo { hasNextPage endCursor } nodes { id undoesId wasUndone entries { nodes { step scenario { name } } } } }",
      )
    ).activity;
    expect(nodes).toMatchObject([
      {
        undoesId: nodes[1].id,
        wasUndone: false,
        entries: { nodes: [{ step: "UNARCHIVE", scenario: { name: "B" } }] },
      },
      { undoesId: null, wasUndone: true },
    ]);
    expect(await actions(`after: "${pageInfo.endCursor}"`)).toBe("WITHDRAW,APPROVE,SAVE,SAVE,SAVE");
    expect(await actions(`filter: { authorId: "${owner.id}" }`)).toBe("ARCHIVE,APPROVE");
    expect(await actions(`filter: { scenarioId: "${a}" }`)).toBe("WITHDRAW,APPROVE,SAVE");
    expect(await actions(`filter: { from: "${midway}", actions: [SAVE, UNDO] }`)).toBe("UNDO");
    expect(await actions(`filter: { before: "${midway}" }`)).toBe("SAVE,SAVE,SAVE");
    expect(await admin.names(teamId, { changeSetId: nodes[0].id })).toEqual(["B"]);
  });
});
