import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { createConnection } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { Client, PASSWORD } from "../support/client.ts";
import { newDatabaseUrl, newSqliteFile, scratchFolder } from "../support/database.ts";
import { BACKLOT, backlot, serverProcess } from "../support/process.ts";
import { querySqlite3 } from "../support/sqlite3.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const NO_TOKEN = { BACKLOT_ADMIN_TOKEN: "" };

it("starts with no settings, shows its secrets once, and keeps history through a restart", async () => {
  const folder = scratchFolder();
  const start = () => serverProcess(NO_TOKEN, [...BACKLOT, "serve"], folder);
  const first = await start();
  const token = first.printed("Admin token");
  expect(first.printed("Set-up link")).toContain(`${first.address}/setup#blu_`);
  const client = new Client(first.address, token);
  const { id } = await client.create(first.printed("Team id"));
  await client.update(id, 1, { parameters: { beta: 0.3 } });
  const { code, stderr } = await first.stop();
  expect(code).toBe(0);
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).msg),
  ).toContain("request");
  expect(stderr).not.toContain(token);

  const file = join(folder, "data", "backlot.db");
  expect(readFileSync(file, "latin1")).not.toContain(token);
  expect(
    await querySqlite3(file, "SELECT decision ->> 'policy' AS policy FROM Revision ORDER BY version"),
  ).toEqual([{ policy: "PARTIAL_BACKORDERING" }, { policy: "MEET_ALL_DEMAND" }]);

  // What is stored is what is served, even where today's engine would say otherwise.
  await querySqlite3(
    file,
    "UPDATE Revision SET decision = json_set(decision, '$.totalCost', version, '$.explanation', 'As saved')",
  );
  const second = await start();
  expect(second.output.stdout).not.toMatch(/token|setup/);
  const history = `{ scenario(id: "${id}") { revisions { nodes { parameters { beta } decision { totalCost explanation } } } } }`;
  expect((await new Client(second.address, token).get(history)).revisions.nodes).toEqual([
    { parameters: { beta: 0.3 }, decision: { totalCost: 2, explanation: "As saved" } },
    { parameters: { beta: 0.5 }, decision: { totalCost: 1, explanation: "As saved" } },
  ]);
});

it("on SIGTERM, finishes the request under way and closes its subscriptions and unused sockets", async () => {
  const server = await serverProcess({ DATABASE_URL: await newDatabaseUrl() });
  const unused = createConnection(Number(new URL(server.address).port), "127.0.0.1");
  await once(unused, "connect");
  const subscription = await connect(server.admin).watch(await server.admin.newTeam());
  const headers = { ...server.admin.headers, "content-type": "application/json", expect: "100-continue" };
  const underWay = request(`${server.address}/graphql`, { method: "POST", headers });
  await once(underWay, "continue");

  const ended = server.stop();
  await once(unused, "close");
  await expect.poll(() => server.output.stderr, PATIENCE).toContain("stopping");
  underWay.end(JSON.stringify({ query: 'mutation { teamCreate(name: "Late") { team { name } } }' }));
  const [response] = await once(underWay, "response");
  expect(JSON.parse(await text(response))).toEqual({ data: { teamCreate: { team: { name: "Late" } } } });
  expect((await ended).code).toBe(0);
  await subscription.ended;
  expect(subscription.closeCode).toBe(1001);
});

it("takes --host and --port before the environment's", async () => {
  const env = { DATABASE_URL: `file:${newSqliteFile()}`, HOST: "127.0.0.2", PORT: "eighty" };
  const { address } = await serverProcess(env, [...BACKLOT, "serve", "--host", "127.0.0.1", "--port", "0"]);
  expect((await fetch(`${address}/healthz`)).status).toBe(200);
});

it("drains when npm start is told to stop", async () => {
  const server = await serverProcess({ DATABASE_URL: await newDatabaseUrl() }, ["npm", "start"]);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: expect.stringContaining('"stopped"') });
});

it.runIf(existsSync("/dev/full"))("serves, and exits on SIGTERM, while its log's disk is full", async () => {
  const command = ["sh", "-c", 'exec "$0" "$1" serve 2>/dev/full', ...BACKLOT];
  const server = await serverProcess({ DATABASE_URL: await newDatabaseUrl() }, command);
  for (let request = 0; request < 50; request++) await server.admin.get("{ __typename }");
  expect((await server.stop()).code).toBe(0);
});

describe("gives one clear line for", () => {
  async function expectOneLine(env: Record<string, string>, pattern: RegExp) {
    const { code, stdout, stderr } = await backlot(["serve"], env);
    expect({ code, stdout, lines: stderr.trimEnd().split("\n") }).toEqual({
      code: 1,
      stdout: "",
      lines: [expect.stringMatching(pattern)],
    });
  }

  it("a port in use, and still shows the secrets on the next start", async () => {
    const holder = await serverProcess({ DATABASE_URL: await newDatabaseUrl() });
    const env = { ...NO_TOKEN, DATABASE_URL: await newDatabaseUrl() };
    await expectOneLine({ ...env, PORT: new URL(holder.address).port }, /already in use.*set PORT/);
    expect((await serverProcess(env)).printed("Admin token")).toMatch(/^bla_/);
  });

  it("a folder that cannot be written", async () => {
    const notAFolder = join(scratchFolder(), "file");
    writeFileSync(notAFolder, "");
    await expectOneLine(
      { DATABASE_URL: `file:${notAFolder}/backlot.db` },
      /Cannot write the database.*DATABASE_URL/,
    );
  });

  it("a file that is no database, and leaves it alone", async () => {
    const file = newSqliteFile();
    const contents = "name,demand\n".repeat(100);
    writeFileSync(file, contents);
    await expectOneLine({ DATABASE_URL: `file:${file}` }, /not a database/);
    expect(readFileSync(file, "utf8")).toBe(contents);
  });

  it("a database from a newer version", async () => {
    const file = newSqliteFile();
    const env = { DATABASE_URL: `file:${file}` };
    await (await serverProcess(env)).stop();
    await querySqlite3(
      file,
      "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('1', '', '29990101000000_later', 1)",
    );
    await expectOneLine(env, /newer version of Backlot.*Upgrade/);
  });

  it("a bad setting", () => expectOneLine({ PORT: "eighty" }, /PORT must be a whole number/));
});

describe("reset", async () => {
  const env = { ...NO_TOKEN, DATABASE_URL: await newDatabaseUrl() };
  const server = await serverProcess(env);
  const reset = async (...args: string[]) => (await backlot(["reset", ...args], env)).stdout.trim();
  const viewer = (token: string) => new Client(server.address, token).send("{ viewer { name } }");

  it("replaces the administrator's token under a running server", async () => {
    const token = await reset("admin-token");
    expect((await viewer(token)).data.viewer).not.toBeNull();
    expect((await viewer(server.printed("Admin token"))).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  });

  it("replaces the set-up link, then a lost password", async () => {
    const browser = new Client(server.address);
    const setUp = (link: string) =>
      browser.get(`mutation { accountSetUp(secret: "${link.split("#")[1]}",
        account: { name: "Admin", email: "admin@example.com", password: "${PASSWORD}" }) { viewer { name } } }`);
    const link = await reset("setup-link");
    expect(await setUp(server.printed("Set-up link"))).toEqual({ viewer: null });
    expect(await setUp(link)).toEqual({ viewer: { name: "Admin" } });

    const guesses = await Promise.all(
      Array.from({ length: 11 }, () => browser.signIn("admin@example.com", "a wrong guess")),
    );
    expect(guesses.filter(({ errors }) => errors)).toHaveLength(1);
    const password = await reset("password", "Admin@example.com");
    expect(await browser.get("{ viewer { name } }")).toBeNull();
    expect((await browser.signIn("admin@example.com", password)).data.accountSignIn.viewer).toEqual({
      name: "Admin",
    });
  });

  it("makes no database where there is none", async () => {
    const { code, stderr } = await backlot(["reset", "admin-token"], {}, scratchFolder());
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("There is no database at") });
  });
});
