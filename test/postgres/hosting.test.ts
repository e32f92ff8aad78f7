// PostgreSQL as it is hosted. Where libpq has a behaviour, psql is asked for it.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { locate } from "../../src/db/location.ts";
import { openDatabase } from "../../src/db/open.ts";
import { outageOf } from "../../src/db/outage.ts";
import { ITEM } from "../support/client.ts";
import { atEnd, newSqliteFile, onPostgres } from "../support/database.ts";
import { postgresProgram, startCluster } from "../support/postgres-cluster.ts";
import { backlot } from "../support/process.ts";
import { startProgram } from "../support/programs.ts";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const cluster = await startCluster();
atEnd(cluster.remove);
const { folder, port } = cluster;
const sql = (statement: string, url = cluster.url) => onPostgres(url, statement);

let databaseCount = 0;
async function newDatabase(role = "postgres") {
  const name = `hosted_${++databaseCount}`;
  await sql(`CREATE DATABASE ${name} OWNER ${role}`);
  return { name, url: `postgresql://${role}@127.0.0.1:${port}/${name}` };
}

async function firstRow(url: string, query: string, through: "reader" | "writer" = "reader") {
  const db = await openDatabase(locate(url));
  try {
    const ask = (client) => client.$queryRawUnsafe(query);
    return (await (through === "reader" ? ask(db.reader) : db.write("test", ask)))[0];
  } finally {
    await db.close();
  }
}

async function expectToWork(DATABASE_URL: string) {
  const server = await testServer({ DATABASE_URL });
  const teamId = await server.admin.newTeam();
  const { seen } = await connect(server.admin).watch(teamId);
  const file = btoa("name,demand,setup cost,holding cost\nImported,1,1,1");
  await server.admin.get(
    `mutation { scenariosImport(teamId: "${teamId}", input: { file: "${file}" }) { headers } }`,
  );
  expect(await server.admin.names(teamId)).toEqual(["Imported"]);
  await expect.poll(seen, PATIENCE).toEqual([{ name: "Imported", version: 1 }]);
  await server.stop();
  return server;
}

const CREATE = `mutation ($teamId: ID!, $name: String!, $p: ParametersInput!) {
  scenarioCreate(teamId: $teamId, input: { name: $name, parameters: $p }) { scenario { id } } }`;

describe("TLS", () => {
  const USES_TLS = "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
  function certificate(name: string) {
    const [key, file] = [join(folder, `${name}.key`), join(folder, `${name}.crt`)];
    const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
    execFileSync(
      "openssl",
      ["req", "-x509", "-nodes", "-newkey", "rsa:2048", "-keyout", key, "-out", file, ...subject],
      { stdio: "ignore" },
    );
    cluster.own(key);
    return { key, file };
  }
  const [ours, other] = [certificate("ours"), certificate("other")];
  const MODES = ["", "sslmode=disable", "sslmode=allow", "sslmode=prefer", "sslmode=require", "requiressl=1"];
  const WITH_ROOTS = ["require", "verify-ca", "verify-full"].flatMap((mode) =>
    [ours, other].map(({ file }) => `sslmode=${mode}&sslrootcert=${file}`),
  );

  it.each([
    ["has none", "off", "host", MODES],
    ["demands it", "on", "hostssl", MODES],
    ["refuses it", "on", "hostnossl", MODES],
    [
      "offers it",
      "on",
      "host",
      [...MODES, ...WITH_ROOTS, "sslmode=verify-full", "sslmode=verify-ca", "sslmode=nonsense"],
    ],
  ])("is used or refused as psql has it, where the server %s", async (_, ssl, rule, queries) => {
    writeFileSync(
      join(cluster.data, "postgresql.auto.conf"),
      `ssl = ${ssl}\nssl_cert_file = '${ours.file}'\nssl_key_file = '${ours.key}'\n`,
    );
    writeFileSync(
      join(cluster.data, "pg_hba.conf"),
      `local all all trust\n${rule} all all 127.0.0.1/32 trust\n`,
    );
    cluster.stop();
    cluster.start();
    const urls = ["127.0.0.1", "localhost"].flatMap((host) =>
      queries.map((query) => `postgresql://postgres@${host}:${port}/postgres?${query}`),
    );
    for (const url of [
      ...urls,
      `postgresql://postgres@/postgres?host=${folder}&port=${port}&sslmode=require`,
    ]) {
      const psql = spawnSync(postgresProgram("psql"), [url, "-Atc", USES_TLS], { encoding: "utf8" });
      const ourAnswer = await firstRow(url, USES_TLS).then(
        ({ ssl }) => (ssl ? "t" : "f"),
        () => "refused",
      );
      expect([url, ourAnswer]).toEqual([url, psql.status === 0 ? psql.stdout.trim() : "refused"]);
    }
  });

  it.each([
    ["scram-sha-256", true],
    ["password", false],
    ["trust", false],
  ])("demands channel binding as psql does, where the server asks for %s", async (method, connects) => {
    const role = `bound_${method.slice(0, 5)}`;
    await sql(`CREATE ROLE ${role} LOGIN PASSWORD 'a secret'`);
    const url = `${(await newDatabase(role)).url.replace("@", ":a%20secret@")}?channel_binding=require`;
    writeFileSync(
      join(cluster.data, "pg_hba.conf"),
      `local all all trust\nhost all ${role} 127.0.0.1/32 ${method}\nhost all all 127.0.0.1/32 trust\n`,
    );
    cluster.stop();
    cluster.start();
    expect(spawnSync(postgresProgram("psql"), [url, "-c", USES_TLS]).status === 0).toBe(connects);
    if (connects) await expectToWork(url);
    else await expect(openDatabase(locate(url))).rejects.toThrow("channel_binding requires it");
  });

  it("with a private certificate serves workers and subscribers too", async () => {
    await expectToWork(`${(await newDatabase()).url}?sslmode=require`);
  });
});

it("keeps its own settings beside a URL's options", async () => {
  const url = `${(await newDatabase()).url}?options=${encodeURIComponent("-c work_mem=7MB -c lock_timeout=0")}`;
  const show = (...names: string[]) =>
    `SELECT ARRAY[${names.map((name) => `current_setting('${name}')`)}] AS settings`;
  expect(await firstRow(url, show("work_mem", "transaction_read_only"))).toEqual({ settings: ["7MB", "on"] });
  expect(await firstRow(url, show("lock_timeout", "idle_in_transaction_session_timeout"), "writer")).toEqual({
    settings: ["2min", "1min"],
  });
});

it("refuses a server that takes no writes, where the address asks for one that does", async () => {
  const { name, url } = await newDatabase();
  await expectToWork(`${url}?target_session_attrs=read-write`);
  await sql(`ALTER DATABASE ${name} SET default_transaction_read_only = on`);
  await expect(openDatabase(locate(`${url}?target_session_attrs=read-write`))).rejects.toThrow(
    "takes no writes",
  );
});

it("pages by cost, takes saves at once and copies exactly, whatever the database's defaults", async () => {
  const { name, url } = await newDatabase();
  for (const setting of [
    "extra_float_digits = 0",
    "default_transaction_isolation = 'repeatable read'",
    "synchronous_commit = off",
  ])
    await sql(`ALTER DATABASE ${name} SET ${setting}`);
  const source = await testServer({ DATABASE_URL: `file:${newSqliteFile()}` });
  const { teamId } = source.firstStart;
  await source.admin.create(teamId);
  await source.stop();
  expect(await backlot(["copy-to-postgres", url], { DATABASE_URL: source.databaseUrl })).toMatchObject({
    code: 0,
  });

  const replicas = [await testServer({ DATABASE_URL: url }), await testServer({ DATABASE_URL: url })];
  await Promise.all(
    Array.from({ length: 20 }, (_, index) =>
      replicas[index % 2].admin.create(teamId, { parameters: { ...ITEM, setupCost: 100 + (index % 7) } }),
    ),
  );
  const ids = [];
  for (let after = null, pages = 0; pages < 22; pages++) {
    const { scenarios } = await replicas[0].admin.get(
      `query ($after: String) { team(id: "${teamId}") { scenarios(first: 1, after: $after, orderBy: ANNUAL_COST_ASC) { nodes { id } pageInfo { endCursor } } } }`,
      { after },
    );
    if (scenarios.nodes.length === 0) break;
    ids.push(scenarios.nodes[0].id);
    after = scenarios.pageInfo.endCursor;
  }
  expect([ids.length, new Set(ids).size]).toEqual([21, 21]);
  expect(await firstRow(url, "SHOW synchronous_commit", "writer")).toEqual({ synchronous_commit: "on" });
});

it.each([
  ["its own pool", "postgres", 30],
  ["the server's limit for the role", "limited", 6],
])("says that the connections are in use where %s is full", async (_, role, count) => {
  if (role === "limited") await sql("CREATE ROLE limited LOGIN CONNECTION LIMIT 3");
  const db = await openDatabase(locate(`${(await newDatabase(role)).url}?connect_timeout=1`));
  const nap = (client) => client.$executeRaw`SELECT pg_sleep(1.5)`;
  const results = await Promise.allSettled(
    Array.from({ length: count }, (_, index) =>
      index % 2 ? nap(db.reader) : db.write(`scope ${index}`, nap),
    ),
  );
  await db.close();
  expect(new Set(results.map(({ reason }) => reason && outageOf(reason)))).toEqual(
    new Set([undefined, "NO_CONNECTION"]),
  );
});

it("works through PgBouncer in session mode", async () => {
  const { name } = await newDatabase();
  const bouncer = await startProgram("pgbouncer", (own, ownPort) => {
    writeFileSync(join(own, "users"), '"postgres" ""\n');
    writeFileSync(
      join(own, "ini"),
      `[databases]\n* = host=127.0.0.1 port=${port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${ownPort}\n` +
        `unix_socket_dir =\npool_mode = session\nauth_type = trust\nauth_file = ${own}/users\n`,
    );
    // It refuses to run as root.
    return [...(process.getuid?.() === 0 ? ["--user=postgres"] : []), join(own, "ini")];
  });
  const url = `postgresql://postgres@127.0.0.1:${bouncer.port}/${name}`;
  await expectToWork(url);
  expect(await firstRow(url, "SHOW transaction_read_only")).toEqual({ transaction_read_only: "on" });
});

it("opens the database that dbname names, and reads dates whatever their style", async () => {
  const [first, second] = [await newDatabase(), await newDatabase()];
  const url = `${first.url}?dbname=${second.name}&options=-c%20DateStyle%3DGerman`;
  expect(
    await firstRow(url, "SELECT current_database()::text AS name, '2026-03-04Z'::timestamp AS day"),
  ).toEqual({
    name: second.name,
    day: new Date("2026-03-04Z"),
  });
});

it.each([
  [`postgresql://postgres@127.0.0.1:${port},127.0.0.1:${port}/postgres`, "names several hosts"],
  [`${cluster.url}?sslmode=require&sslrootcert=${join(folder, "missing")}`, "file that sslrootcert names"],
  [`${cluster.url}?sslmod=require`, '"sslmod", which Backlot cannot follow'],
  [`${cluster.url}?target_session_attrs=standby`, 'target_session_attrs cannot be "standby"'],
  [`${cluster.url}?connect_timeout=soon`, "whole number of seconds"],
  [`${cluster.url}?sslmode=disable&channel_binding=require`, "needs TLS"],
  [`${(await newDatabase()).url}?options=-csearch_path%3Dmissing`, "search_path"],
])("refuses an address that it cannot follow (%#)", async (url, reason) => {
  await expect(openDatabase(locate(url))).rejects.toThrow(reason);
});

it("serves another team while a worker's write waits for its own team's lock", async () => {
  const { url } = await newDatabase();
  const { admin } = await testServer({ DATABASE_URL: url });
  const [busy, other] = [await admin.newTeam(), await admin.newTeam()];
  const file = btoa("name,demand,setup cost,holding cost\nImported,1,1,1");
  const importInto = (teamId: string) =>
    admin.get(
      `mutation { scenariosImport(teamId: "${teamId}", input: { file: "${file}" }) { report { saved } } }`,
    );
  const replica = await openDatabase(locate(url));
  atEnd(() => replica.close());
  let waiting;
  await replica.write(busy, async () => {
    waiting = importInto(busy);
    await expect.poll(() => sql("SELECT 1 FROM pg_locks WHERE NOT granted"), PATIENCE).toHaveLength(1);
    expect((await importInto(other)).report.saved).toBe(true);
  });
  expect((await waiting).report.saved).toBe(true);
});

describe("the schema", () => {
  const schemasIn = async (url: string) =>
    (await sql("SELECT schemaname FROM pg_tables WHERE tablename = 'Scenario' ORDER BY 1", url)).map(
      (row) => row.schemaname,
    );

  it("is the role's own where it has one, as with psql", async () => {
    await sql("CREATE ROLE planner LOGIN");
    const { url } = await newDatabase("planner");
    await sql("CREATE SCHEMA planner", url);
    await expectToWork(url);
    expect(await schemasIn(url)).toEqual(["planner"]);
  });

  it("is the one that the URL names", async () => {
    const { url } = await newDatabase();
    for (const schema of ["North%20plant", "south"])
      expect((await expectToWork(`${url}?schema=${schema}`)).firstStart).not.toBeNull();
    expect(await schemasIn(url)).toEqual(["North plant", "south"]);
    expect((await expectToWork(url)).logs[0].msg).toContain("the one in North plant or south");
  });

  it("stays public, with a warning, for a database that release 1.0.0 made there", async () => {
    const { url } = await newDatabase();
    await sql(`${readFileSync("test/releases/1.0.0/postgresql.sql", "utf8")}; CREATE SCHEMA postgres`, url);
    expect((await expectToWork(url)).firstStart).toBeNull();
    const { firstStart, logs } = await expectToWork(`${url}?schema=plans`);
    expect(firstStart).toBeNull();
    expect(logs[0].msg).toContain("tables are in public");
    expect(await schemasIn(url)).toEqual([expect.stringMatching(/^before_/), "public"]);
  });
});

describe.each([
  ["a restart, over a Unix socket", () => cluster.stop(), () => cluster.start()],
  [
    "a database that turns connections away",
    (name) => sql(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false; ${disconnect(name)}`),
    (name) => sql(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`),
  ],
  [
    "a failover to a read-only server",
    async (name) => (
      await sql(`ALTER DATABASE ${name} SET default_transaction_read_only = on`),
      sql(disconnect(name))
    ),
    // The connections to it stay open, as they do to a demoted server.
    (name) => sql(`ALTER DATABASE ${name} RESET default_transaction_read_only`),
  ],
])("%s", (_, fail, recover) => {
  it("is UNAVAILABLE and not ready, and then saves and subscriptions go on", async () => {
    const { name } = await newDatabase();
    const { admin, address } = await testServer({
      DATABASE_URL: `postgresql://postgres@/${name}?host=${folder}&port=${port}`,
    });
    const teamId = await admin.newTeam();
    const subscription = await connect(admin).watch(teamId);
    const save = (scenario: string) => admin.errorCode(CREATE, { teamId, name: scenario, p: ITEM });
    const readiness = async () => (await fetch(`${address}/readyz`)).status;

    await fail(name);
    for (let tries = 0; tries < 5; tries++) expect(await save("Refused")).toBe("UNAVAILABLE");
    await expect.poll(readiness, PATIENCE).toBe(503);
    // Long enough for the subscription to look for news by itself.
    await new Promise((resolve) => setTimeout(resolve, 5_500));
    await recover(name);
    await expect.poll(readiness, PATIENCE).toBe(200);
    expect(await save("After")).toBeUndefined();
    await expect.poll(subscription.seen, PATIENCE).toEqual([{ name: "After", version: 1 }]);
  });
});

function disconnect(name: string) {
  return `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`;
}
