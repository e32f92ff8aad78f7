import { expect, it } from "vitest";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const { admin, anonymous, logs } = await testServer({ BACKLOT_LOG_LEVEL: "trace" });

it("sends each committed change of the team, and nothing else", async () => {
  const [teamId, otherTeam] = [await admin.newTeam(), await admin.newTeam()];
  await admin.create(teamId, { name: "Before" });
  const { seen } = await connect(await admin.newToken(teamId, "VIEWER")).watch(
    teamId,
    "name version archivedAt approvedRevision { version }",
  );
  const count = () => seen().length;

  const { id } = await admin.create(teamId, { name: "A" });
  await expect.poll(count, PATIENCE).toBe(1);
  await admin.create(otherTeam, { name: "Not ours" });
  await admin.update(id, 7, { name: "Conflicted" });
  await admin.update(id, 1, { name: "Before" });
  await admin.update(id, 1, { name: "B" });
  await expect.poll(count, PATIENCE).toBe(2);
  await admin.change(`scenarioApprove(id: "${id}", version: 2)`);
  await expect.poll(count, PATIENCE).toBe(3);
  await admin.change(`scenarioArchive(id: "${id}")`);

  await expect.poll(seen, PATIENCE).toEqual([
    { name: "A", version: 1, archivedAt: null, approvedRevision: null },
    { name: "B", version: 2, archivedAt: null, approvedRevision: null },
    { name: "B", version: 2, archivedAt: null, approvedRevision: { version: 2 } },
    { name: "B", version: 2, archivedAt: expect.any(String), approvedRevision: { version: 2 } },
  ]);
});

it.each([
  [
    "its token is revoked",
    "token",
    (who) => admin.get(`mutation { tokenRevoke(id: "${who.id}") { secret } }`),
    "UNAUTHENTICATED",
  ],
  [
    "its member signs out",
    "member",
    (who) => who.get("mutation { accountSignOut { viewer { id } } }"),
    "UNAUTHENTICATED",
  ],
  [
    "its member is removed",
    "member",
    (who, teamId) =>
      admin.get(`mutation { memberRemove(teamId: "${teamId}", memberId: "${who.id}") { team { id } } }`),
    "FORBIDDEN",
  ],
])("ends when %s", async (_, kind, revoke, code) => {
  const teamId = await admin.newTeam();
  const who = await (kind === "token" ? admin.newToken(teamId, "VIEWER") : admin.newMember(teamId, "VIEWER"));
  const subscription = await connect(who).watch(teamId);
  await revoke(who, teamId);
  await admin.create(teamId);
  await subscription.ended;
  expect(subscription).toMatchObject({ results: [], errors: [{ extensions: { code } }] });
});

it("closes a connection with a wrong token", async () => {
  const stranger = anonymous();
  stranger.headers.authorization = "Bearer wrong";
  expect((await connect(stranger).send("{ __typename }")).closeCode).toBe(4403);
});

it("stops reading for a subscriber that stops reading, then brings it up to date", async () => {
  const teamId = await admin.newTeam();
  const { id } = await admin.create(teamId);
  const connection = connect(admin);
  // Each event is about 2 MB, so a few fill the socket's buffers.
  const { seen } = await connection.watch(
    teamId,
    "version sweep(grid: { betaCount: 30000 }) { points { beta totalCost } }",
  );
  connection.sockets[0].pause();
  logs.length = 0;
  const saves = 60;
  for (let version = 1; version <= saves; version++) await admin.update(id, version, { message: "Again" });
  const reads = logs.filter((line) => line.statement?.includes('s."changeNumber" >')).length;
  expect(reads).toBeGreaterThan(0);
  expect(reads).toBeLessThan(saves / 2);

  connection.sockets[0].resume();
  await expect.poll(() => seen().at(-1)?.version, PATIENCE).toBe(saves + 1);
});

it("tells a subscription sent over HTTP where to go", async () => {
  const { errors } = await admin.send('subscription { scenarioChanged(teamId: "x") { id } }');
  expect(errors[0].message).toContain("graphql-ws");
});

it("refuses another team's subscription at its field", async () => {
  const { errors } = await connect(admin).send('subscription { news: scenarioChanged(teamId: "x") { id } }');
  expect(errors).toMatchObject([
    { path: ["news"], locations: [{ line: 1 }], message: expect.stringContaining("no such team") },
  ]);
});

it.each([
  'subscription ($on: Boolean!) { scenarioChanged(teamId: "x") @include(if: $on) { id } }',
  'subscription { ...f } fragment f on Subscription { ... @skip(if: true) { scenarioChanged(teamId: "x") { id } } }',
])("refuses a subscription that a directive may turn off: %s", async (query) => {
  for (const client of [admin, connect(admin)])
    expect((await client.send(query, { on: true })).errors).toMatchObject([
      { extensions: { code: "GRAPHQL_VALIDATION_FAILED" } },
    ]);
});

it("reads a change once for all of a team's subscribers", async () => {
  const teamId = await admin.newTeam();
  const subscriptions = [];
  for (let i = 0; i < 20; i++)
    subscriptions.push(await connect(await admin.newToken(teamId, "VIEWER")).watch(teamId));
  logs.length = 0;
  await admin.create(teamId, { name: "Shared" });
  for (const { seen } of subscriptions)
    await expect.poll(seen, PATIENCE).toEqual([{ name: "Shared", version: 1 }]);
  // Each team that this file follows also looks for news every few seconds.
  expect(logs.filter((line) => line.statement?.includes('s."changeNumber" >')).length).toBeLessThan(6);
});
