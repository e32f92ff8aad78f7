import { describe, expect, it } from "vitest";
import { Client, ITEM } from "../support/client.ts";
import { metric } from "../support/load.ts";
import { testServer } from "../support/server.ts";
import { connect } from "../support/websocket.ts";

const METRICS_TOKEN = "a-token-that-opens-the-metrics-alone";
const { admin, anonymous, address, logs, firstStart } = await testServer({
  BACKLOT_METRICS_TOKEN: METRICS_TOKEN,
});
const { teamId } = firstStart;
const scraper = new Client(address, METRICS_TOKEN);
const viewer = await admin.newToken(teamId, "VIEWER");

describe("/metrics", () => {
  it("opens to the administrator and to its own token, which opens nothing else", async () => {
    const clients = [
      admin,
      scraper,
      anonymous(),
      await admin.newToken(teamId, "OWNER"),
      await admin.newMember(teamId, "OWNER"),
    ];
    const responses = await Promise.all(
      clients.map(({ headers }) => fetch(`${address}/metrics`, { headers })),
    );
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 401, 403, 403]);
    expect(await scraper.errorCode("{ viewer { id } }")).toBe("UNAUTHENTICATED");
  });

  it("counts requests by outcome, and subscribers while they last", async () => {
    await admin.send("{ nothing }");
    await fetch(`${address}/made-up-path`);
    const connection = connect(viewer);
    await connection.watch(teamId);
    expect(
      await metric(scraper, 'backlot_requests_total{route="/graphql",outcome="GRAPHQL_VALIDATION_FAILED"}'),
    ).toBe(1);
    expect(await metric(scraper, "backlot_subscribers")).toBe(1);
    for (const series of [
      'backlot_request_duration_seconds_count{route="/graphql"}',
      "process_resident_memory_bytes",
      "nodejs_eventloop_lag_p99_seconds",
    ])
      expect(await metric(scraper, series)).toBeGreaterThan(0);
    expect(await (await fetch(`${address}/metrics`, { headers: scraper.headers })).text()).not.toContain(
      "made-up-path",
    );
    connection.sockets[0].terminate();
    await expect.poll(() => metric(scraper, "backlot_subscribers")).toBe(0);
  });
});

describe.each([
  ["POST", viewer],
  ["WebSocket", connect(viewer)],
])("the log line of a %s names its caller and its code", (method, client) => {
  const create = `scenarioCreate(teamId: "${teamId}", input: { name: "x", parameters: $p }) { scenario { id } }`;
  it.each([
    [undefined, "query ($p: ParametersInput!) { decide(parameters: $p) { policy } }"],
    ["FORBIDDEN", `mutation ($p: ParametersInput!) { ${create} }`],
    ["NOT_FOUND", 'mutation { scenarioArchive(id: "x") { scenario { id } } }'],
    [
      "LIMIT_EXCEEDED",
      "query ($p: ParametersInput!) { sweep(parameters: $p, grid: { betaCount: 999999 }) { pointCount } }",
    ],
    ["GRAPHQL_PARSE_FAILED", "{"],
  ])("%s", async (code, query) => {
    logs.length = 0;
    await client.send(query, { p: ITEM });
    await expect
      .poll(() => logs.map((line) => [line.method, line.caller, line.address, line.code]))
      .toEqual([[method, viewer.id, "127.0.0.1", code]]);
  });
});

it("is ready while it can write", async () => {
  expect(await (await fetch(`${address}/readyz`)).json()).toEqual({ status: "ok" });
});
