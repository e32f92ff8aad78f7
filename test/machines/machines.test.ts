import { randomUUID } from "node:crypto";
import { expect, it } from "vitest";
import { schedule } from "../../src/engine/index.ts";
import { walk } from "../engine/walk.ts";
import { libraryOf } from "../support/library.ts";
import { OVERLOADED } from "../support/lines.ts";
import { machinesOf, SCHEDULE } from "../support/machines.ts";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const { admin, anonymous } = await testServer();

async function newMachine() {
  const teamId = await admin.newTeam();
  const machines = machinesOf(admin, teamId);
  const scenarioIds = await machines.scenarios();
  const { machine, changeSet } = await machines.create({ scenarioIds, hoursPerDay: 16 });
  return {
    teamId,
    machines,
    library: libraryOf(admin, teamId),
    scenarioIds,
    machine,
    id: machine.id,
    changeSet,
  };
}

const ASK = `query ($items: [ScheduleItemInput!]!) { schedule(items: $items) { ${SCHEDULE} } }`;

it("schedules without an account, as the library does", async () => {
  const result = await anonymous().get(ASK, { items: OVERLOADED });
  walk(OVERLOADED, {}, result);
  expect(schedule(OVERLOADED)).toMatchObject(result);
});

it("refuses too many items, and too many schedules, before any is searched for", async () => {
  expect(await admin.errorCode(ASK, { items: Array(101).fill(OVERLOADED[0]) })).toBe("LIMIT_EXCEEDED");
  const aliases = ["a", "b", "c", "d"].map((alias) => `${alias}: schedule(items: $items) { totalCost }`);
  const several = `query ($items: [ScheduleItemInput!]!) { ${aliases.join(" ")} }`;
  expect(await admin.errorCode(several, { items: Array(60).fill(OVERLOADED[0]) })).toBe("LIMIT_EXCEEDED");
  expect(await admin.errorCode(ASK, { items: Array(2).fill(OVERLOADED[0]) })).toBe("BAD_USER_INPUT");
});

it("keeps the schedule as it was made, shows that an item changed, and plans again", async () => {
  const { machines, scenarioIds, machine, id } = await newMachine();
  walk(OVERLOADED.slice(0, 2), { hoursPerDay: 16 }, machine.schedule);
  expect(await machines.update(id, 1)).toMatchObject({ machine, changeSet: null });

  await admin.update(scenarioIds[1], 1, { name: "Hinge B", parameters: { demandRate: 4000 } });
  expect(await machines.read(id)).toMatchObject({
    isOutdated: true,
    schedule: machine.schedule,
    items: [{ hasChanged: false }, { name: "Hinge", version: 1, hasChanged: true }],
  });

  const { machine: again, effect } = await machines.update(id, 1, { message: "Less demand" });
  expect(again).toMatchObject({
    version: 2,
    hoursPerDay: 16,
    isOutdated: false,
    items: [{ version: 1 }, { version: 2 }],
  });
  expect(effect).toEqual({ annualCostBefore: machine.annualCost, annualCostAfter: again.schedule.totalCost });
  expect(again.annualCost).toBeLessThan(machine.annualCost);
  const { revisions } = await machines.read(
    id,
    "revisions { totalCount nodes { message isOutdated schedule { totalCost } changes { field before after } items { revision { parameters { demandRate } } } } }",
  );
  expect(revisions).toMatchObject({
    totalCount: 2,
    nodes: [
      {
        message: "Less demand",
        changes: [{ field: "scenario", before: "Hinge, version 1", after: "Hinge B, version 2" }],
      },
      {
        isOutdated: true,
        schedule: { totalCost: machine.annualCost },
        items: [{}, { revision: { parameters: { demandRate: 8000 } } }],
      },
    ],
  });
});

it("does not count a change that was undone, and does count an archived item", async () => {
  const { machines, library, scenarioIds, id } = await newMachine();
  await admin.update(scenarioIds[0], 1, { parameters: { beta: 0.9 } });
  await library.undo(await library.latest());
  expect((await machines.read(id)).isOutdated).toBe(false);
  await admin.change(`scenarioArchive(id: "${scenarioIds[0]}")`);
  expect((await machines.read(id)).isOutdated).toBe(true);
  expect((await machines.update(id, 1)).userErrors).toMatchObject([
    { message: expect.stringContaining('"Bracket" is archived') },
  ]);
  expect((await machines.update(id, 1, { scenarioIds: scenarioIds.slice(1) })).machine.isOutdated).toBe(
    false,
  );
});

it("lets one of two saves of a version through, and gives the other the current state", async () => {
  const { machines, id } = await newMachine();
  const results = await Promise.all([8, 12].map((hoursPerDay) => machines.update(id, 1, { hoursPerDay })));
  const [won, lost] = results.sort((a, b) => a.userErrors.length - b.userErrors.length);
  expect(lost).toMatchObject({ machine: won.machine, userErrors: [{ code: "VERSION_CONFLICT" }] });
});

it("keeps its plan of record through drafts, and reverts to a schedule as it was", async () => {
  const { machines, scenarioIds, machine, id } = await newMachine();
  expect((await machines.change(`machineApprove(id: "${id}", version: 1)`)).machine.hasChangesToApprove).toBe(
    false,
  );
  expect((await machines.update(id, 1, { name: "Press 1" })).machine.schedule).toEqual(machine.schedule);
  await machines.update(id, 2, { scenarioIds: scenarioIds.slice(1) });
  expect(
    await machines.read(
      id,
      `hasChangesToApprove approvedRevision { schedule { ${SCHEDULE} } } revision(version: 4) { id }`,
    ),
  ).toEqual({
    hasChangesToApprove: true,
    approvedRevision: { schedule: machine.schedule },
    revision: null,
  });
  const reverted = await machines.change(`machineRevert(id: "${id}", expectedVersion: 3, toVersion: 2)`);
  expect(reverted.machine).toMatchObject({
    version: 4,
    name: "Press 1",
    items: machine.items,
    schedule: machine.schedule,
  });
  expect((await machines.change(`machineUnapprove(id: "${id}")`)).machine.approvedRevision).toBeNull();
});

it("is in the activity, where each change can be undone", async () => {
  const { machines, library, machine, id, changeSet } = await newMachine();
  const edit = await machines.update(id, 1, { hoursPerDay: 4 });
  const { activity } = await library.read(`activity(filter: { machineId: "${id}" }) { nodes {
    machineCount scenarioCount entries { nodes { scenario { id } machine { id } machineRevision { hoursPerDay } } } } }`);
  expect(activity.nodes).toEqual(
    [4, 16].map((hoursPerDay) => ({
      machineCount: 1,
      scenarioCount: 0,
      entries: { nodes: [{ scenario: null, machine: { id }, machineRevision: { hoursPerDay } }] },
    })),
  );
  await library.undo(edit.changeSet.id);
  expect(await machines.read(id)).toEqual({ ...machine, version: 3 });
  await library.undo(changeSet.id);
  expect((await machines.read(id)).archivedAt).not.toBeNull();
  // Undoing a scenario's change goes through the same temporary tables.
  await admin.update(machine.items[0].scenarioId, 1, { message: "Later" });
  expect((await library.undo(await library.latest())).effect.changedCount).toBe(1);
});

it("lists by name, with the archived apart", async () => {
  const { machines, library, scenarioIds, id } = await newMachine();
  for (const name of ["saw", "Lathe", "Mill"])
    await machines.create({ name, scenarioIds: scenarioIds.slice(1) });
  await machines.change(`machineArchive(id: "${id}")`);
  const page = async (args) =>
    (await library.read(`machines(${args}) { totalCount nodes { name } pageInfo { endCursor } }`)).machines;
  const first = await page("first: 2");
  expect(first).toMatchObject({ totalCount: 3, nodes: [{ name: "Lathe" }, { name: "Mill" }] });
  expect((await page(`after: "${first.pageInfo.endCursor}"`)).nodes).toEqual([{ name: "saw" }]);
  for (const [scenarioId, totalCount] of [
    [scenarioIds[0], 0],
    [scenarioIds[1], 3],
    ["%", 0],
  ])
    expect(await page(`scenarioId: "${scenarioId}"`)).toMatchObject({ totalCount });
  expect((await page("archived: true")).nodes).toEqual([{ name: "Press" }]);
  expect((await machines.update(id, 1, { name: "Old" })).userErrors[0].message).toContain("archived");
});

it("names what is wrong, and saves nothing then or in a dry run", async () => {
  const { teamId, machines, library, scenarioIds } = await newMachine();
  const [foreign] = await machinesOf(admin, await admin.newTeam()).scenarios();
  const unready = (await admin.create(teamId, { name: "No setup time" })).id;
  const latest = await library.latest();
  const errors = async (input) =>
    (await machines.create({ name: "Other", scenarioIds, ...input })).userErrors;

  expect(await errors({ name: "PRESS" })).toMatchObject([{ code: "NAME_TAKEN" }]);
  expect(await errors({ hoursPerDay: 30 })).toMatchObject([{ field: ["input", "hoursPerDay"] }]);
  expect(await errors({ scenarioIds: [] })).toMatchObject([{ field: ["input", "scenarioIds"] }]);
  expect(await errors({ scenarioIds: [foreign] })).toEqual(await errors({ scenarioIds: [randomUUID()] }));
  expect(await errors({ scenarioIds: [unready, unready] })).toMatchObject([
    { message: expect.stringContaining("twice") },
  ]);
  expect(await errors({ scenarioIds: [...scenarioIds, unready] })).toMatchObject([
    {
      field: ["input", "scenarioIds", "2"],
      message: expect.stringContaining('"No setup time": setupHours is missing'),
    },
  ]);
  const preview = await machines.create({ name: "Other", scenarioIds }, true);
  expect(preview).toMatchObject({
    machine: null,
    effect: { annualCostAfter: schedule(OVERLOADED.slice(0, 2)).totalCost },
  });
  expect(await library.latest()).toBe(latest);
});

it("sends its changes to those who follow machines, and to no others", async () => {
  const { teamId, machines, scenarioIds, id } = await newMachine();
  const socket = connect(admin);
  const ofMachines = await socket.watch(teamId, "version schedule { cycleDays }", "machineChanged");
  const ofScenarios = await socket.watch(teamId, "name");
  const { machine } = await machines.update(id, 1, { hoursPerDay: 8 });
  await admin.update(scenarioIds[0], 1, { message: "Seen" });
  await expect
    .poll(ofMachines.seen, PATIENCE)
    .toEqual([{ version: 2, schedule: { cycleDays: machine.schedule.cycleDays } }]);
  await expect.poll(ofScenarios.seen, PATIENCE).toEqual([{ name: "Bracket" }]);
});
