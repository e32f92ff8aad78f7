// The server is a child process here, and sqlite3 has the last word on its file.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { newSqliteFile, scratchFolder } from "../support/database.ts";
import { backlot, serverProcess } from "../support/process.ts";
import { keepSaving, killWhileSaving, storedSaves } from "../support/saving.ts";
import { openWithSqlite3, querySqlite3 } from "../support/sqlite3.ts";
import { PATIENCE } from "../support/websocket.ts";

async function newServer() {
  const file = newSqliteFile();
  const env = { DATABASE_URL: `file:${file}` };
  const server = await serverProcess(env);
  return { file, env, server, teamId: await server.admin.newTeam() };
}

async function expectWhole(file: string, acknowledged: string[]) {
  expect(await querySqlite3(file, "PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
  expect(await querySqlite3(file, "PRAGMA foreign_key_check")).toEqual([]);
  const stored = await querySqlite3(
    file,
    "SELECT scenarioId || ' ' || version || ' ' || (parameters ->> 'demandRate') AS save FROM Revision",
  );
  expect(stored.map(({ save }) => save)).toEqual(expect.arrayContaining(acknowledged));
  const halfSaved =
    "SELECT id FROM Scenario s WHERE version <> (SELECT COUNT(*) FROM Revision WHERE scenarioId = s.id)";
  expect(await querySqlite3(file, halfSaved)).toEqual([]);
}

const asSave = ({ id, version, parameters }) => `${id} ${version} ${parameters.demandRate}`;

it("keeps every acknowledged save through kill -9, again and again", async () => {
  const { file, env, teamId, ...first } = await newServer();
  let { server } = first;
  const acknowledged = [];
  for (let round = 0; round < 5; round++) {
    acknowledged.push(...(await killWhileSaving(server, teamId, round)));
    // The server goes first, so that it is the one to recover the log.
    server = await serverProcess(env);
    await expectWhole(file, acknowledged);
  }
  await expectWhole(file, [asSave(await server.admin.create(teamId))]);
});

const CREATE = `mutation ($teamId: ID!, $input: ScenarioCreateInput!) {
  scenarioCreate(teamId: $teamId, input: $input) { scenario { id version parameters { demandRate } } } }`;

it("goes on reading while another process holds the write lock, and saves when it lets go", async () => {
  const { file, server, teamId } = await newServer();
  const before = await server.admin.create(teamId, { name: "Before" });
  const other = openWithSqlite3(file);
  await other.exec("BEGIN IMMEDIATE; UPDATE Team SET name = 'Changed outside'");

  const { errors } = await server.admin.send(CREATE, {
    teamId,
    input: { name: "Gave up", parameters: ITEM },
  });
  expect(errors).toMatchObject([
    { message: expect.stringContaining("held by another process"), extensions: { code: "UNAVAILABLE" } },
  ]);

  const waiting = server.admin.create(teamId, { name: "Waited" });
  for (let read = 0; read < 5; read++) expect(await server.admin.names(teamId)).toEqual(["Before"]);
  await other.exec("COMMIT");
  await other.close();
  await expectWhole(file, [before, await waiting].map(asSave));
  expect(await server.admin.names(teamId)).toEqual(["Before", "Waited"]);
});

// A limit on file size fails a write as a full disk does, and can be lifted again without being root.
const hasPrlimit = spawnSync("prlimit", ["--version"]).status === 0;

it.runIf(hasPrlimit)(
  "says so when a write fails for want of space, and saves again once there is some",
  async () => {
    const { file, server, teamId } = await newServer();
    const limitFiles = (bytes: number | string) =>
      execFileSync("prlimit", [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
    limitFiles(statSync(`${file}-wal`).size + 300_000);

    const acknowledged = [];
    const failures = [];
    for (let i = 0; i < 30; i++) {
      const { data, errors } = await server.admin.send(CREATE, {
        teamId,
        input: { name: `Item ${i}`, parameters: ITEM },
      });
      if (errors) failures.push(errors[0]);
      else acknowledged.push(asSave(data.scenarioCreate.scenario));
    }
    expect(acknowledged.length).toBeGreaterThan(0);
    expect(failures.length).toBeGreaterThan(1);
    for (const failure of failures) {
      expect(failure).toMatchObject({
        message: expect.stringContaining("Free some space"),
        extensions: { code: "UNAVAILABLE" },
      });
    }
    expect(await server.admin.names(teamId)).toHaveLength(acknowledged.length);
    const statusOf = async (path: string) => (await fetch(server.address + path)).status;
    expect([await statusOf("/healthz"), await statusOf("/readyz")]).toEqual([200, 503]);

    limitFiles("unlimited");
    await expect.poll(() => statusOf("/readyz"), PATIENCE).toBe(200);
    await expectWhole(file, [...acknowledged, asSave(await server.admin.create(teamId))]);
  },
);

it("backs up while the server is writing, and the copy restores", async () => {
  const { env, server, teamId } = await newServer();
  const editors = keepSaving(server.admin, teamId, 4);
  await expect.poll(() => editors.acknowledged.length, PATIENCE).toBeGreaterThan(20);
  const beforeBackup = [...editors.acknowledged];
  const copy = join(scratchFolder(), "nightly", "copy.db");
  expect(await backlot(["backup", copy], env)).toMatchObject({ code: 0, stderr: "" });
  await editors.stop();
  expect(editors.acknowledged.length).toBeGreaterThan(beforeBackup.length);
  expect(readdirSync(dirname(copy))).toEqual(["copy.db"]);
  expect(await backlot(["backup", copy], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already exists"),
  });

  const restoredFile = newSqliteFile();
  copyFileSync(copy, restoredFile);
  const restored = await serverProcess({ DATABASE_URL: `file:${restoredFile}` });
  expect(await storedSaves(restored.admin, teamId)).toEqual(expect.arrayContaining(beforeBackup));
  await expectWhole(restoredFile, [asSave(await restored.admin.create(teamId))]);
});
