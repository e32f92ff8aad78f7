import { expect, it } from "vitest";
import { openDatabase } from "../../src/db/open.ts";
import { Client } from "../support/client.ts";
import { newDatabaseUrl, onPostgres } from "../support/database.ts";
import { serverProcess } from "../support/process.ts";
import { keepSaving, storedSaves } from "../support/saving.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const env = { DATABASE_URL: await newDatabaseUrl() };
const replicas = await Promise.all([1, 2, 3].map(() => serverProcess(env)));
const [one, two, doomed] = replicas;

/** The same credentials, sent to the second replica. */
const onTwo = ({ headers }: Client) => Object.assign(new Client(two.address), { headers });

it("replicas that start together migrate and set up exactly once", async () => {
  expect(replicas.filter(({ printed }) => printed("Set-up link"))).toHaveLength(1);
  const [counts] = await onPostgres(
    env.DATABASE_URL,
    `SELECT (SELECT COUNT(*) FROM "Person")::int AS people,
      (SELECT COUNT(*) - COUNT(DISTINCT migration_name) FROM _prisma_migrations)::int AS repeats`,
  );
  expect(counts).toEqual({ people: 1, repeats: 0 });
});

it("a session and its end hold on both", async () => {
  const member = await one.admin.newMember(await one.admin.newTeam(), "VIEWER");
  const kept = Object.assign(new Client(one.address), { headers: { ...member.headers } });
  expect(await onTwo(member).get("{ viewer { id } }")).toEqual({ id: member.id });
  await onTwo(member).get("mutation { accountSignOut { viewer { id } } }");
  expect(await kept.get("{ viewer { id } }")).toBeNull();
});

it("of edits that race on both, one wins", async () => {
  const teamId = await one.admin.newTeam();
  const { id } = await one.admin.create(teamId);
  for (let version = 1; version <= 10; version++) {
    const results = await Promise.all(
      [one, two, one, two].map(({ admin }) => admin.update(id, version, { message: "Mine" })),
    );
    expect(results.flatMap(({ userErrors }) => userErrors.map(({ code }) => code))).toEqual(
      Array(3).fill("VERSION_CONFLICT"),
    );
  }
});

it("a commit on one is announced to the other", async () => {
  const db = await openDatabase({ provider: "postgresql", url: env.DATABASE_URL });
  const teamId = await one.admin.newTeam();
  const scopes = [];
  db.onCommit((scope) => scopes.push(scope));
  await one.admin.create(teamId);
  await expect.poll(() => scopes, PATIENCE).toContain(teamId);
  await db.close();
});

it("changes and revocations on one reach subscribers on the other", async () => {
  const teamId = await one.admin.newTeam();
  const token = await one.admin.newToken(teamId, "VIEWER");
  const subscription = await connect(onTwo(token)).watch(teamId);
  await one.admin.create(teamId, { name: "Crossed" });
  await expect.poll(subscription.seen, PATIENCE).toEqual([{ name: "Crossed", version: 1 }]);

  await one.admin.get(`mutation { tokenRevoke(id: "${token.id}") { secret } }`);
  expect(await onTwo(token).errorCode("{ viewer { id } }")).toBe("UNAUTHENTICATED");
  await subscription.ended;
  expect(subscription.errors).toMatchObject([{ extensions: { code: "UNAUTHENTICATED" } }]);
});

it("a replica killed mid-write loses no acknowledged save, and holds up no other", async () => {
  const teamId = await one.admin.newTeam();
  const [dying, surviving] = [keepSaving(doomed.admin, teamId, 5), keepSaving(one.admin, teamId, 2)];
  await expect.poll(() => dying.acknowledged.length, PATIENCE).toBeGreaterThan(30);
  await doomed.stop("SIGKILL");
  await dying.done;
  const atDeath = surviving.acknowledged.length;
  await expect.poll(() => surviving.acknowledged.length, PATIENCE).toBeGreaterThan(atDeath + 10);
  await surviving.stop();
  expect(await storedSaves(two.admin, teamId)).toEqual(
    expect.arrayContaining([...dying.acknowledged, ...surviving.acknowledged]),
  );
});
