// PostgreSQL as it is hosted. Where libpq has a behaviour, psql is asked for it.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { locate } from "../../src/db/location.ts";
import { openDatabase } from "../../src/db/open.ts";
import { ITEM } from "../support/client.ts";
import { atEnd, onPostgres } from "../support/database.ts";
import { postgresProgram, startCluster } from "../support/postgres-cluster.ts";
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
  const MODES = ["", "sslmode=disable", "sslmode=allow", "sslmode=prefer", "sslmode=require"];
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
