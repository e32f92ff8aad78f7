import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { newDatabaseUrl, scratchFolder } from "../support/database.ts";
import { libraryOf } from "../support/library.ts";
import { OVERLOADED } from "../support/lines.ts";
import { hold, metric } from "../support/load.ts";
import { serverProcess } from "../support/process.ts";
import { testServer } from "../support/server.ts";
import { PATIENCE } from "../support/websocket.ts";

const SWEEP =
  "query ($p: ParametersInput!) { sweep(parameters: $p, grid: { betaCount: 10000 }) { pointCount } }";

/** Their schedule keeps a worker busy for several seconds. */
const items = Array.from({ length: 60 }, (_, index) => ({
  name: `Item ${index}`,
  parameters: { ...OVERLOADED[index % 3].parameters, productionRate: 500_000 + 7_000 * index },
}));
const longSchedule = (name: string) => ({
  query: `query ${name}($items: [ScheduleItemInput!]!) { schedule(items: $items) { totalCost } }`,
  variables: { items },
});
const RUNNING = 'backlot_pool_running{lane="large"}';

it("fails at once while no worker can start, logs why, is not ready, and recovers", async () => {
  const folder = scratchFolder();
  const [preload, flag] = [join(folder, "preload.cjs"), join(folder, "broken")];
  writeFileSync(flag, "");
  writeFileSync(
    preload,
    `if (!require("node:worker_threads").isMainThread && require("node:fs").existsSync(${JSON.stringify(flag)})) throw new Error("No room for a thread");`,
  );
  const { admin, address, output } = await serverProcess({
    DATABASE_URL: await newDatabaseUrl(),
    NODE_OPTIONS: `--require ${preload}`,
  });
  const readiness = async () => (await fetch(`${address}/readyz`)).json();

  const response = await admin.post({ query: SWEEP, variables: { p: ITEM } });
  expect([response.status, (await response.json()).errors[0].message]).toEqual([
    503,
    expect.stringContaining("could not start"),
  ]);
  expect(await readiness()).toMatchObject({
    status: "unavailable",
    message: expect.stringContaining("worker"),
  });
  await expect.poll(() => output.stderr, PATIENCE).toMatch(/No room for a thread.*worker failed to start/);
  expect(await admin.get("{ viewer { id } }")).not.toBeNull();

  rmSync(flag);
  await expect.poll(readiness, PATIENCE).toEqual({ status: "ok" });
  expect(await admin.get(SWEEP, { p: ITEM })).toEqual({ pointCount: 10_000 });
});

it("starts a thread for each job at once, up to its workers", async () => {
  const { admin } = await testServer({ BACKLOT_WORKERS: "4" });
  await Promise.all(Array.from({ length: 4 }, () => admin.get(SWEEP, { p: ITEM })));
  expect(await metric(admin, 'backlot_pool_threads{lane="medium"}')).toBe(2);
  expect(await metric(admin, 'backlot_pool_threads{lane="large"}')).toBe(0);
});

describe("while the large worker is busy", async () => {
  const { admin, anonymous, logs, firstStart } = await testServer({
    BACKLOT_ANONYMOUS_CALCULATIONS: "false",
  });
  const { teamId } = firstStart;
  const library = libraryOf(admin, teamId);
  const { id } = await admin.create(teamId);
  const viewer = await admin.newToken(teamId, "VIEWER");

  async function duringSchedule(name: string, work: () => Promise<void>) {
    const hangUp = hold(admin, longSchedule(name));
    await expect.poll(() => metric(admin, RUNNING), PATIENCE).toBe(1);
    await work();
    hangUp();
    await expect.poll(() => metric(admin, RUNNING), PATIENCE).toBe(0);
    // It had not finished, so nothing above waited for it, and it stopped when its caller went.
    await expect
      .poll(() => logs.find((line) => line.operationName === name)?.code, PATIENCE)
      .toBe("ABANDONED");
  }

  it("approves a selection, archives a small team, and undoes that", () =>
    duringSchedule("BesideSaves", async () => {
      expect((await library.act("Approve", { filter: { ids: [id] } })).effect.changedCount).toBe(1);
      const { changeSet } = await library.act("Archive", { filter: {} });
      expect((await library.undo(changeSet.id)).effect.changedCount).toBe(1);
    }));

  it("refuses those who lack the right", () =>
    duringSchedule("BesideRefusals", async () => {
      const { query, variables } = longSchedule("Refused");
      expect(await anonymous().errorCode(query, variables)).toBe("UNAUTHENTICATED");
      expect(await anonymous().errorCode(query, { ...variables, padding: "x".repeat(1e6) })).toBe(
        "UNAUTHENTICATED",
      );
      const importing = `mutation ($file: String!) { scenariosImport(teamId: "${teamId}", input: { file: $file }) { headers } }`;
      expect(await viewer.errorCode(importing, { file: "x".repeat(200_000) })).toBe("FORBIDDEN");
    }));

  it("but still lets a request sign in and go on as that person", async () => {
    const { email } = await admin.newMember(teamId, "OWNER");
    const { data, errors } = await anonymous().send(`mutation {
      accountSignIn(email: "${email}", password: "correct horse battery") { userErrors { code } }
      scenariosUnapprove(teamId: "${teamId}", selection: { ids: ["${id}"] }) { userErrors { code } } }`);
    expect([errors, data.scenariosUnapprove]).toEqual([undefined, { userErrors: [] }]);
  });
});

it("answers HEAD on an export with its headers alone, and logs no fault", async () => {
  const { admin, address, logs, firstStart } = await testServer();
  await admin.create(firstStart.teamId);
  for (const format of ["csv", "xlsx", "json"]) {
    const url = `${address}/teams/${firstStart.teamId}/scenarios.${format}?revision=approved`;
    const { status, headers } = await fetch(url, { method: "HEAD", headers: admin.headers });
    expect([status, headers.get("backlot-unapproved-count")]).toEqual([200, "1"]);
    expect((await (await fetch(url, { headers: admin.headers })).arrayBuffer()).byteLength).toBeGreaterThan(
      0,
    );
  }
  expect(logs.filter(({ level, code, abandoned }) => level > 30 || code || abandoned)).toEqual([]);
});
