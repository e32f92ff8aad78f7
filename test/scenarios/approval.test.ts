// What awaits approval follows the content, and an approval ends only by an owner's hand.
import { describe, expect, it } from "vitest";
import { locate } from "../../src/db/location.ts";
import { openDatabase } from "../../src/db/open.ts";
import { libraryOf } from "../support/library.ts";
import { machinesOf } from "../support/machines.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);
const ALL = { filter: {} };
const fileWith = (demand: number) => `name,demand,setup cost,holding cost\nBolt,${demand},10,2`;

it("has nothing to approve once the content is the approved plan's again, however that came about", async () => {
  const teamId = await admin.newTeam();
  const { id, name } = await admin.create(teamId);
  const library = libraryOf(admin, teamId);
  async function expectAwaiting(isAwaiting: boolean) {
    expect(await admin.get(`{ scenario(id: "${id}") { hasChangesToApprove } }`)).toEqual({
      hasChangesToApprove: isAwaiting,
    });
    expect(await admin.names(teamId, { hasChangesToApprove: isAwaiting })).toEqual([name]);
    expect((await library.act("Approve", ALL, { dryRun: true })).effect.changedCount).toBe(
      Number(isAwaiting),
    );
  }
  await expectAwaiting(true);
  await library.act("Approve", ALL);
  await admin.update(id, 1, { parameters: { beta: 0.9 } });
  await expectAwaiting(true);
  await admin.change(`scenarioRevert(id: "${id}", expectedVersion: 2, toVersion: 1)`);
  await expectAwaiting(false);
  await admin.update(id, 3, { name: "Other", tags: ["a"] });
  await admin.update(id, 4, { name, tags: [] });
  await admin.update(id, 5, { message: "Only a note" });
  await expectAwaiting(false);
  await admin.change(`scenarioApprove(id: "${id}", version: 2)`);
  await expectAwaiting(true);
  await library.undo(await library.latest());
  await expectAwaiting(false);
});

describe("a machine", () => {
  async function newMachine() {
    const teamId = await admin.newTeam();
    const machines = machinesOf(admin, teamId);
    const scenarioIds = await machines.scenarios();
    const { id } = (await machines.create({ scenarioIds })).machine;
    return {
      machines,
      scenarioIds,
      id,
      approve: (version: number) => machines.change(`machineApprove(id: "${id}", version: ${version})`),
    };
  }

  it("follows its own content and its items'", async () => {
    const { machines, scenarioIds, id, approve } = await newMachine();
    await approve(1);
    expect((await machines.update(id, 1, { hoursPerDay: 16 })).machine.hasChangesToApprove).toBe(true);
    expect((await machines.update(id, 2, { hoursPerDay: 24 })).machine.hasChangesToApprove).toBe(false);
    await admin.update(scenarioIds[0], 1, { parameters: { setupHours: 5 } });
    expect((await machines.update(id, 3)).machine.hasChangesToApprove).toBe(true);
    await admin.change(`scenarioRevert(id: "${scenarioIds[0]}", expectedVersion: 2, toVersion: 1)`);
    expect(await machines.read(id, "isOutdated approvedRevision { isOutdated }")).toEqual({
      isOutdated: true,
      approvedRevision: { isOutdated: false },
    });
    expect((await machines.update(id, 4)).machine).toMatchObject({ version: 5, hasChangesToApprove: false });
  });

  it("does not make a what-if copy the plan of record", async () => {
    const { machines, scenarioIds, id, approve } = await newMachine();
    const { scenario } = await admin.change(
      `scenarioFork(id: "${scenarioIds[0]}", name: "Trial", whatIf: true)`,
    );
    const { machine } = await machines.update(id, 1, { scenarioIds: [scenario.id, scenarioIds[1]] });
    expect(machine.hasChangesToApprove).toBe(false);
    expect((await approve(2)).userErrors).toMatchObject([
      { field: ["version"], message: expect.stringContaining('"Trial"') },
    ]);
    expect((await approve(1)).userErrors).toEqual([]);

    await admin.update(scenario.id, 1, { whatIf: false });
    expect((await approve(2)).userErrors).toHaveLength(1);
    await machines.update(id, 2);
    expect((await approve(3)).machine.approvedRevision).toEqual({ version: 3 });
  });
});

it("keeps an owner's approval when an editor undoes an import and imports again, and through undoing both", async () => {
  const teamId = await admin.newTeam();
  const [owner, editor] = [
    libraryOf(admin, teamId),
    libraryOf(await admin.newToken(teamId, "EDITOR"), teamId),
  ];
  const state = async () =>
    (
      await owner.read(
        "scenarios { nodes { hasChangesToApprove parameters { demandRate } approvedRevision { version } } }",
      )
    ).scenarios.nodes;
  const first = (await editor.importFile(fileWith(100))).report;
  await owner.act("Approve", ALL);
  const before = await state();

  const undone = await editor.undo(first.changeSet.id);
  expect(undone.effect.approvedArchivedCount).toBe(1);
  expect((await editor.importFile(fileWith(200), { dryRun: true })).report.notes).toContainEqual(
    expect.stringMatching(/approved before it: "Bolt"/),
  );
  const second = (await editor.importFile(fileWith(200))).report;
  expect(await state()).toEqual([
    { hasChangesToApprove: true, parameters: { demandRate: 200 }, approvedRevision: { version: 1 } },
  ]);

  await editor.undo(second.changeSet.id);
  await editor.undo(undone.changeSet.id);
  expect(await state()).toEqual(before);
});

it("tells of a result that an earlier engine got wrong, keeps it in the history, and corrects it at the next import", async () => {
  const earlier = await testServer(ONE_THREAD);
  const { teamId } = earlier.firstStart;
  const file = "name,demandRate,setupCost,holdingCost,daysPerPeriod\nRight,100,10,2,365\nWrong,100,10,2,28";
  await libraryOf(earlier.admin, teamId).importFile(file);
  await libraryOf(earlier.admin, teamId).act("Approve", ALL);
  await earlier.stop();
  const db = await openDatabase(locate(earlier.databaseUrl));
  await db.write("test", async (transaction) => {
    const { decision } = await transaction.revision.findFirst({ where: { name: "Wrong" } });
    const wrong = JSON.stringify({
      ...JSON.parse(decision),
      annualCost: 12 * JSON.parse(decision).totalCost,
    });
    await transaction.revision.updateMany({ where: { name: "Wrong" }, data: { decision: wrong } });
    await transaction.revision.updateMany({ data: { engineVersion: "1" } });
    await transaction.scenario.updateMany({ data: { sortName: "" } });
  });
  await db.close();

  const later = await testServer({ ...ONE_THREAD, DATABASE_URL: earlier.databaseUrl });
  const library = libraryOf(later.admin, teamId);
  const state = async () =>
    (
      await library.read(
        "scenarios(orderBy: NAME_ASC) { nodes { isOutdated hasChangesToApprove decision { annualCost } } }",
      )
    ).scenarios.nodes.map(({ isOutdated, hasChangesToApprove, decision }) => [
      isOutdated,
      hasChangesToApprove,
      Math.round(decision.annualCost / Math.sqrt(4000)),
    ]);
  expect(later.logs.filter(({ count }) => count)).toMatchObject([
    { count: 1, msg: expect.stringContaining('"Wrong"') },
  ]);
  expect(await state()).toEqual([
    [false, false, 1],
    [true, false, 12],
  ]);
  expect((await library.importFile(file)).report).toMatchObject({ unchangedCount: 1, updatedCount: 1 });
  expect(await state()).toEqual([
    [false, false, 1],
    [false, true, 13],
  ]);
});
