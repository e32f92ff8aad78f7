// One caller's work must not be another's wait.
import { once } from "node:events";
import { request } from "node:http";
import { describe, expect, it } from "vitest";
import { Client, ITEM } from "../support/client.ts";
import { hold, metric } from "../support/load.ts";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const { admin, address, logs, firstStart } = await testServer();
const { teamId } = firstStart;

const sweep = (betaCount: number, name = "Sweep") => ({
  query: `query ${name}($p: ParametersInput!) { sweep(parameters: $p, grid: { betaCount: ${betaCount} }) { points { beta policy totalCost lotSize } } }`,
  variables: { p: ITEM },
});
const sensitivities = (times: number, name: string, count = 10_000) => ({
  query: `query ${name}($items: [ParametersInput!]!) { ${Array.from({ length: times }, (_, i) => `a${i}: decideMany(items: $items) { decision { sensitivity { switchesBelow } } }`).join(" ")} }`,
  variables: { items: Array(count).fill({ ...ITEM, lotMultiple: 25 }) },
});
const lineOf = async (operationName: string, lines = logs) => {
  await expect.poll(() => lines.find((line) => line.operationName === operationName), PATIENCE).toBeDefined();
  return lines.find((line) => line.operationName === operationName);
};

describe("a job runs in the smallest lane that takes it", () => {
  const search = `team(id: "${teamId}") { scenarios(first: 1, filter: { search: "x" }) { nodes { id } } }`;
  it.each([
    ["Little", "small", sweep(10, "Little")],
    ["Middling", "medium", sweep(10_000, "Middling")],
    ["Big", "large", sweep(100_000, "Big")],
    ["Search", "medium", { query: `query Search { ${search} }` }],
    ["Overlapping", "medium", { query: `query Overlapping { ${"__typename ".repeat(300)} }` }],
    ["Padded", "large", { query: "query Padded { __typename }", variables: { text: "x".repeat(1e6) } }],
  ])("%s in the %s one, over HTTP and WebSocket alike", async (name, lane, { query, variables }) => {
    const overHttp = await admin.send(query, variables);
    expect(overHttp.errors).toBeUndefined();
    expect(await connect(admin).send(query, variables)).toEqual(overHttp);
    await expect
      .poll(() => logs.filter((line) => line.operationName === name))
      .toMatchObject([{ lane }, { lane }]);
  });

  it("and runs a batch's mutation once, though the batch is passed on twice", async () => {
    const create = { query: 'mutation { teamCreate(name: "Once") { team { id } } }' };
    expect(await (await admin.post([create, sweep(100_000)])).json()).toMatchObject([
      { data: {} },
      { data: {} },
    ]);
    expect(
      (await admin.get("{ viewer { teams { name } } }")).teams.filter(({ name }) => name === "Once"),
    ).toHaveLength(1);
  });

  it("or is refused, where it is more work than any should take", async () => {
    const query = `{ ${Array.from({ length: 660 }, (_, i) => `a${i}: scenarios(first: 1, filter: { search: "x" }) { __typename }`).join(" ")} }`;
    const { errors } = await admin.send(`{ team(id: "${teamId}") ${query} }`);
    expect(errors).toMatchObject([
      { message: expect.stringContaining("effort"), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
  });

  it.each(["0", "1", "4"])("with %s workers too", async (BACKLOT_WORKERS) => {
    const server = await testServer({ BACKLOT_WORKERS });
    for (const count of [10, 10_000, 50_000])
      expect((await (await server.admin.post(sweep(count))).json()).data.sweep.points).toHaveLength(count);
  });
});

it("answers small requests while a large one runs, and gives the next turn to the caller who has had none", async () => {
  const [hog, other] = [await admin.newToken(teamId, "VIEWER"), await admin.newToken(teamId, "VIEWER")];
  const finished = [];
  const ask = (client: Client, name: string) =>
    client
      .post(sensitivities(1, name, 2_000))
      .then(async (response) => (await response.text(), finished.push(name)));
  const hogs = ["Hog1", "Hog2", "Hog3"].map((name) => ask(hog, name));
  await expect
    .poll(() => metric(admin, 'backlot_pool_queue{lane="large"}'), { ...PATIENCE, interval: 5 })
    .toBe(2);
  const others = ask(other, "Other");
  expect((await other.post(sweep(10))).status).toBe(200);
  expect((await fetch(`${address}/healthz`)).status).toBe(200);
  expect(finished).toEqual([]);
  await Promise.all([...hogs, others]);
  expect(finished[1]).toBe("Other");
});

it("stops a read whose client has gone", async () => {
  const hangUp = hold(admin, sensitivities(5, "Unwanted"));
  await expect.poll(() => metric(admin, 'backlot_pool_running{lane="large"}'), PATIENCE).toBe(1);
  hangUp();
  expect(await lineOf("Unwanted")).toMatchObject({ code: "ABANDONED", abandoned: true });
});

it("stops an operation at its deadline", async () => {
  const server = await testServer({ BACKLOT_DEADLINE_SECONDS: "1" });
  const { errors } = await (await server.admin.post(sensitivities(5, "Late"))).json();
  expect(errors[0]).toMatchObject({
    message: expect.stringContaining("limit of 1 s"),
    extensions: { code: "LIMIT_EXCEEDED" },
  });
});

it("stops aliased searches at the deadline, though they all begin together", async () => {
  const filler = await testServer();
  const team = await filler.admin.newTeam();
  const rows = Array.from({ length: 10_000 }, (_, i) => `Item ${i},100,10,2,${"ab".repeat(900)}`);
  await filler.admin.get(
    `mutation ($file: String!) { scenariosImport(teamId: "${team}", input: { file: $file }) { headers } }`,
    {
      file: btoa(["name,demand,setup cost,holding cost,description", ...rows].join("\n")),
    },
  );
  await filler.stop();
  const server = await testServer({
    DATABASE_URL: filler.databaseUrl,
    BACKLOT_DEADLINE_SECONDS: "1",
    BACKLOT_WORKERS: "0",
  });
  const search = (i) => `a${i}: scenarios(first: 1, filter: { search: "ababc${i}" }) { nodes { id } }`;
  const { errors } = await server.admin.send(
    `{ team(id: "${team}") { ${Array.from({ length: 450 }, (_, i) => search(i)).join(" ")} } }`,
  );
  expect(errors[0].message).toContain("limit of 1 s");
});

it("logs a response that was cut off as abandoned", async () => {
  const hangUp = hold(admin, sweep(100_000, "CutOff"));
  await expect.poll(() => metric(admin, 'backlot_response_bytes{lane="large"}'), PATIENCE).toBeGreaterThan(0);
  hangUp();
  const { abandoned, status } = await lineOf("CutOff");
  expect([abandoned, status]).toEqual([true, undefined]);
});

it("and one over WebSocket too", async () => {
  const connection = connect(admin);
  await connection.send("{ __typename }");
  const { query, variables } = sweep(250_000, "Unread");
  connection.start(query, variables);
  connection.sockets[0].pause();
  await expect.poll(() => metric(admin, 'backlot_response_bytes{lane="large"}'), PATIENCE).toBeGreaterThan(0);
  connection.sockets[0].terminate();
  expect((await lineOf("Unread")).abandoned).toBe(true);
});

it("answers a WebSocket's operation under way before it stops", async () => {
  const server = await testServer();
  const { query, variables } = sweep(100_000);
  const answer = connect(server.admin).send(query, variables);
  await expect
    .poll(() => metric(server.admin, 'backlot_pool_running{lane="large"}'), { ...PATIENCE, interval: 5 })
    .toBe(1);
  await server.stop();
  expect((await answer).data.sweep.points).toHaveLength(100_000);
});

it("finishes and logs a write whose client has gone", async () => {
  const team = await admin.newTeam();
  const rows = Array.from({ length: 10_000 }, (_, i) => `Item ${i},100,10,2`);
  const hangUp = hold(admin, {
    query: `mutation Orphan($file: String!) { scenariosImport(teamId: "${team}", input: { file: $file }) { report { saved } } }`,
    variables: { file: btoa(["name,demand,setup cost,holding cost", ...rows].join("\n")) },
  });
  await expect.poll(() => metric(admin, "backlot_write_queue"), { ...PATIENCE, interval: 5 }).toBe(1);
  hangUp();
  const line = await lineOf("Orphan");
  expect([line.abandoned, line.code]).toEqual([true, undefined]);
  expect(await admin.names(team)).toHaveLength(10_000);
});

// These wait for the server's own time limits, so they wait together.
describe.concurrent("bytes in flight", () => {
  it("hold back a caller who does not read, and no other, until the stalled reader is dropped", async ({
    expect,
  }) => {
    const server = await testServer();
    const stalled = await server.admin.newToken(server.firstStart.teamId, "VIEWER");
    const unsent = () => metric(server.admin, 'backlot_response_bytes{lane="large"}');
    hold(stalled, sweep(250_000));
    await expect.poll(unsent, PATIENCE).toBeGreaterThan(25e6);

    const [refused, served] = await Promise.all([
      stalled.post(sweep(60_000)),
      server.admin.post(sweep(60_000)),
    ]);
    expect([refused.status, refused.headers.get("retry-after"), served.status]).toEqual([503, "5", 200]);
    expect((await refused.json()).errors[0].extensions.code).toBe("UNAVAILABLE");
    await served.text();
    await expect.poll(unsent, { timeout: 60_000 }).toBe(0);
    expect((await stalled.post(sweep(60_000))).status).toBe(200);
  });

  it("are freed for others when stalled readers fill a lane", async ({ expect }) => {
    const server = await testServer();
    for (let i = 0; i < 2; i++)
      hold(await server.admin.newToken(server.firstStart.teamId, "VIEWER"), sweep(250_000));
    await expect
      .poll(() => metric(server.admin, 'backlot_response_bytes{lane="large"}'), PATIENCE)
      .toBeGreaterThan(48 * 2 ** 20);
    expect((await (await server.admin.post(sweep(60_000))).json()).data.sweep.points).toHaveLength(60_000);
  });

  it("refuse an upload past the caller's share, however it is sent, until the stalled one is dropped", async ({
    expect,
  }) => {
    const server = await testServer();
    const headers = { ...server.admin.headers, "content-type": "application/json" };
    const upload = (more: object) =>
      request(`${server.address}/graphql`, {
        method: "POST",
        agent: false,
        headers: { ...headers, ...more },
      }).on("error", () => undefined);
    upload({ "content-length": 40 * 2 ** 20 }).write("{");
    await expect.poll(() => metric(server.admin, "backlot_upload_bytes"), PATIENCE).toBe(40 * 2 ** 20);

    const body = { query: "{ __typename }", variables: { text: "x".repeat(6e6) } };
    const [[chunked], declared, overSocket] = await Promise.all([
      once(
        upload({ "transfer-encoding": "chunked", connection: "keep-alive" }).end(JSON.stringify(body)),
        "response",
      ),
      server.admin.post(body),
      connect(server.admin).send(body.query, body.variables),
    ]);
    expect([chunked.resume().statusCode, declared.status, overSocket.closeCode]).toEqual([503, 503, 1013]);
    const other = await server.admin.newToken(server.firstStart.teamId, "VIEWER");
    expect((await other.post(body)).status).toBe(200);
    await expect.poll(() => metric(server.admin, "backlot_upload_bytes"), { timeout: 60_000 }).toBe(0);
    await expect.poll(() => server.logs.some((line) => line.abandoned && !line.code)).toBe(true);
  });
});
