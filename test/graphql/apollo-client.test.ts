import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { BatchHttpLink } from "@apollo/client/link/batch-http";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { expect, it } from "vitest";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { address, admin, firstStart } = await testServer(ONE_THREAD);
const { id } = await admin.create(firstStart.teamId);

const merged = /const merged = \[(.*?)\]/s.exec(readFileSync("docs/api.md", "utf8"))[1].match(/\w+/g);
const documentedCache = () =>
  new InMemoryCache({ typePolicies: Object.fromEntries(merged.map((type) => [type, { merge: true }])) });

/** A link's options, and each request that it has sent. */
function recorded() {
  const sent = [];
  const record = (url, request) => {
    sent.push({ method: request.method, text: request.body ?? decodeURIComponent(url) });
    return fetch(url, request);
  };
  return { sent, options: { uri: `${address}/graphql`, headers: admin.headers, fetch: record } };
}

const panel = (fields: string) => gql`{ scenario(id: "${id}") { id decision { ${fields} } } }`;
const [POLICY, COSTS] = [panel("policy costs { setup }"), panel("totalCost costs { holding }")];

it.each(["POST", "GET"])(
  "sends a persisted query's text once, and then only its hash, by %s",
  async (method) => {
    const { sent, options } = recorded();
    const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");
    const link = new PersistedQueryLink({ sha256, useGETForHashedQueries: method === "GET" }).concat(
      new HttpLink(options),
    );
    const client = new ApolloClient({ link, cache: documentedCache() });
    for (let round = 0; round < 2; round++) {
      const { data } = await client.query({ query: panel(`${method}: policy`), fetchPolicy: "no-cache" });
      expect(data.scenario.decision[method]).toBe("PARTIAL_BACKORDERING");
    }
    expect(sent.map((request) => [request.method, request.text.includes("policy")])).toEqual([
      [method, false],
      ["POST", true],
      [method, false],
    ]);
  },
);

it("gets a batch's answers in one request, with an error only for the operation at fault", async () => {
  const { sent, options } = recorded();
  const client = new ApolloClient({ link: new BatchHttpLink(options), cache: documentedCache() });
  const answers = await Promise.allSettled(
    [POLICY, panel("nothing"), COSTS].map((query) => client.query({ query })),
  );
  expect(answers).toMatchObject([
    { value: { data: { scenario: { decision: { policy: "PARTIAL_BACKORDERING" } } } } },
    { reason: { errors: [{ extensions: { code: "GRAPHQL_VALIDATION_FAILED" } }] } },
    { value: { data: { scenario: { decision: { totalCost: expect.closeTo(1560.55, 2) } } } } },
  ]);
  expect(sent).toHaveLength(1);
});

it.each([
  ["the documented cache keeps", documentedCache, 2],
  ["a plain cache does not keep", () => new InMemoryCache(), 4],
])("%s two panels of one decision", async (_, cache, requestCount) => {
  const { sent, options } = recorded();
  const client = new ApolloClient({ link: new HttpLink(options), cache: cache() });
  for (const query of [POLICY, COSTS, POLICY, COSTS]) await client.query({ query });
  expect(sent).toHaveLength(requestCount);
});
