import { auditServer } from "graphql-http";
import { describe, expect, it } from "vitest";
import { openDatabase } from "../../src/db/open.ts";
import { locate } from "../../src/db/location.ts";
import { ITEM, PASSWORD } from "../support/client.ts";
import { testServer } from "../support/server.ts";
import { connect } from "../support/websocket.ts";

const TYPENAME = { query: "{ __typename }" };
const { address, admin, anonymous, logs, firstStart } = await testServer();

it("passes every MUST and SHOULD of GraphQL over HTTP, and misses only the MAYs that CSRF prevention costs", async () => {
  const results = await auditServer({ url: `${address}/graphql` });
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status !== "ok").map(({ name }) => name)).toEqual([
    "MAY accept application/x-www-form-urlencoded formatted GET requests",
    "MAY allow URL-encoded JSON string {variables} parameter in GETs when accepting application/graphql-response+json",
    "MAY allow URL-encoded JSON string {variables} parameter in GETs when accepting application/json",
  ]);
});

it("answers a GET that asks for a preflight", async () => {
  const response = await fetch(`${address}/graphql?query={__typename}`, {
    headers: { "apollo-require-preflight": "1" },
  });
  expect(await response.json()).toEqual({ data: { __typename: "Query" } });
  expect(response.headers.get("cache-control")).toBe("no-store");
});

it("treats a repeated query as it did the first", async () => {
  const query = "query A($yes: Boolean!) { a: __typename @include(if: $yes) } query B { b: __typename }";
  const send = async (body: object, headers = {}) => {
    const response = await anonymous().post(
      { query, operationName: "A", variables: { yes: true }, ...body },
      headers,
    );
    return [
      response.status,
      response.headers.get("content-type").split(";")[0],
      (await response.json()).data,
    ];
  };
  const STRICT = "application/graphql-response+json";
  for (const [body, headers, expected] of [
    [{ variables: { yes: false } }, {}, [200, "application/json", {}]],
    [{ operationName: "B" }, {}, [200, "application/json", { b: "Query" }]],
    [{ variables: "{}" }, {}, [400, "application/json", undefined]],
    [{ variables: {} }, { accept: STRICT }, [400, STRICT, undefined]],
    [{}, { "content-type": "text/plain" }, [400, "application/json", undefined]],
  ]) {
    expect(await send({})).toEqual([200, "application/json", { a: "Query" }]);
    expect(await send(body, headers)).toEqual(expected);
    expect(await send(body, headers)).toEqual(expected);
  }
});

it("runs nothing for a client that could not accept the answer", async () => {
  const response = await admin.post(
    { query: 'mutation { teamCreate(name: "Unseen") { team { id } } }' },
    { accept: "text/html" },
  );
  expect(response.status).toBe(406);
  expect((await admin.get("{ viewer { teams { name } } }")).teams).not.toContainEqual({ name: "Unseen" });
});

it("compresses large responses and exports, for a client that allows it", async () => {
  const large = {
    query:
      "query ($p: ParametersInput!) { sweep(parameters: $p) { points { beta policy totalCost lotSize } } }",
    variables: { p: ITEM },
  };
  const [gzipped, plain] = [
    await admin.post(large),
    await admin.post(large, { "accept-encoding": "identity" }),
  ];
  const exported = await fetch(`${address}/teams/${firstStart.teamId}/scenarios.csv`, {
    headers: admin.headers,
  });
  const encodings = [gzipped, plain, await admin.post(TYPENAME), exported].map(({ headers }) =>
    headers.get("content-encoding"),
  );
  expect(encodings).toEqual(["gzip", null, null, "gzip"]);
  expect(await gzipped.text()).toBe(await plain.text());
  expect(await exported.text()).toMatch(/^name,description/);
});

describe("a batch", () => {
  const create = (name: string) => ({ query: `mutation { teamCreate(name: "${name}") { team { name } } }` });
  const sweep = {
    query:
      "query ($p: ParametersInput!) { sweep(parameters: $p, grid: { betaCount: 250000 }) { pointCount } }",
    variables: { p: ITEM },
  };

  it("answers each operation in its place, whatever fails beside it", async () => {
    const response = await admin.post([TYPENAME, { query: "{ nothing }" }, { query: "{" }, sweep], {
      accept: "application/graphql-response+json",
    });
    expect(response.status).toBe(200);
    expect(await response.json()).toMatchObject([
      { data: { __typename: "Query" } },
      { errors: [{ extensions: { code: "GRAPHQL_VALIDATION_FAILED" } }] },
      { errors: [{ extensions: { code: "GRAPHQL_PARSE_FAILED" } }] },
      { data: { sweep: { pointCount: 250_000 } } },
    ]);
  });

  it.each([
    ["is over one budget", Array(25).fill(sweep), "This batch takes an effort"],
    ["has over 100 operations", Array(100).fill(TYPENAME), "limit is 100"],
    ["holds something that is no request", [{ query: 1 }], "must be strings"],
  ])("runs no part of itself if it %s", async (name, rest, message) => {
    expect(await (await admin.post([create(name), ...rest])).text()).toContain(message);
    expect((await admin.get("{ viewer { teams { name } } }")).teams).not.toContainEqual({ name });
  });
});

it("is healthy", async () => {
  expect(await (await fetch(`${address}/healthz`)).json()).toEqual({ status: "ok" });
});

describe("bodies", () => {
  it.each([
    ["bytes", { ...TYPENAME, variables: { text: "x".repeat(44 * 2 ** 20) } }, "43 MiB"],
    [
      "values",
      { ...TYPENAME, variables: { quote: '\\"\\', list: Array(150_000).fill({}) } },
      "300,000 JSON values",
    ],
  ])("get 413 past the limit on %s", async (_, body, limit) => {
    const response = await admin.post(body);
    expect(response.status).toBe(413);
    expect((await response.json()).errors).toEqual([
      { message: expect.stringContaining(limit), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
    expect((await connect(admin).send(body.query, body.variables)).closeCode).toBe(1009);
  });

  it("may hold any number of commas inside text", async () => {
    expect((await admin.post({ ...TYPENAME, variables: { text: '",{'.repeat(400_000) } })).status).toBe(200);
  });

  it("may start with a byte-order mark", async () => {
    expect((await admin.post(`\uFEFF${JSON.stringify(TYPENAME)}`)).status).toBe(200);
  });
});

it("limits each caller's rate, over HTTP and WebSocket together", async () => {
  const server = await testServer({ BACKLOT_REQUESTS_PER_MINUTE: "3" });
  const stranger = server.anonymous();
  const responses = [];
  // No proxy is trusted, so the header must not make four callers of one.
  for (let i = 0; i < 4; i++)
    responses.push(await stranger.post(TYPENAME, { "x-forwarded-for": `127.0.0.${i + 2}` }));
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 429]);
  expect(Number(responses[3].headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await responses[3].json()).errors[0].message).toContain("3 requests a minute");

  expect((await server.admin.post(TYPENAME)).status).toBe(200);
});

it("counts WebSocket operations against the rate", async () => {
  const connection = connect((await testServer({ BACKLOT_REQUESTS_PER_MINUTE: "3" })).admin);
  const codes = [];
  for (let i = 0; i < 3; i++) codes.push((await connection.send(TYPENAME.query)).errors?.[0].extensions.code);
  expect(codes).toEqual([undefined, undefined, "LIMIT_EXCEEDED"]);
});

it("believes a trusted proxy about the caller's address and about HTTPS", async () => {
  const server = await testServer({ BACKLOT_REQUESTS_PER_MINUTE: "1", BACKLOT_TRUSTED_PROXIES: "127.0.0.1" });
  const signOut = (from: string) =>
    server
      .anonymous()
      .post(
        { query: "mutation { accountSignOut { viewer { id } } }" },
        { "x-forwarded-for": from, "x-forwarded-proto": "https" },
      );
  const responses = [await signOut("127.0.0.2"), await signOut("127.0.0.3"), await signOut("127.0.0.2")];
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 429]);
  expect(responses[0].headers.get("set-cookie")).toContain("Secure");
});

it("opens CORS to the listed origins only", async () => {
  const open = await testServer({ BACKLOT_CORS_ORIGINS: "https://a.example, https://b.example/" });
  async function allowed(server: string, origin: string) {
    const headers = { origin, "access-control-request-method": "POST" };
    return (await fetch(`${server}/graphql`, { method: "OPTIONS", headers })).headers.get(
      "access-control-allow-origin",
    );
  }
  expect(await allowed(open.address, "https://b.example")).toBe("https://b.example");
  expect(await allowed(open.address, "https://c.example")).toBeNull();
  expect(await allowed(address, "https://b.example")).toBeNull();
});

it("logs an internal error with its request id, and tells the client only the id", async () => {
  const server = await testServer();
  const db = await openDatabase(locate(server.databaseUrl));
  await db.write("test", (transaction) => transaction.$executeRaw`ALTER TABLE "Revision" RENAME TO "Gone"`);
  await db.close();

  const query = `{ team(id: "${server.firstStart.teamId}") { scenarios { nodes { id } } } }`;
  for (const client of [server.admin, connect(server.admin)]) {
    const { errors } = await client.send(query);
    const { requestId } = errors[0].extensions;
    expect(errors).toEqual([
      {
        message: `Something went wrong in the server. Its log has the details under request ${requestId}.`,
        extensions: { code: "INTERNAL_SERVER_ERROR", requestId },
        locations: expect.any(Array),
        path: ["team", "scenarios"],
      },
    ]);
    expect(server.logs.find((line) => line.reqId === requestId && line.err).err.message).toContain(
      "Revision",
    );
  }
});

it("logs requests, and no secret", async () => {
  const token = await admin.newToken(firstStart.teamId, "OWNER");
  const { secret } = await token.invite(firstStart.teamId, "VIEWER");
  const query = `query Offer { invitationOffer(secret: "${secret}") { role } }`;
  await fetch(`${address}/graphql?${new URLSearchParams({ query })}`, {
    headers: { ...token.headers, "apollo-require-preflight": "1" },
  });
  await anonymous().signIn("nobody@example.com");
  expect(logs).toContainEqual(
    expect.objectContaining({ path: "/graphql", status: 200, operationName: "Offer", caller: token.id }),
  );
  for (const text of [token.secret, secret, PASSWORD, firstStart.setupSecret])
    expect(JSON.stringify(logs)).not.toContain(text);
});
