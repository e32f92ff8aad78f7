import { getNullableType, isListType, isObjectType } from "graphql";
import { describe, expect, it } from "vitest";
import { priceOf } from "../../src/graphql/limits/price.ts";
import { schema } from "../../src/graphql/schema.ts";
import { ITEM } from "../support/client.ts";
import { everyField } from "../support/fields.ts";
import { testServer } from "../support/server.ts";
import { connect } from "../support/websocket.ts";

const { admin } = await testServer();
const teamId = await admin.newTeam();
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join(" ");

const SWEEP = "query ($p: ParametersInput!, $grid: GridInput!)";
const TEAM = `team(id: "${teamId}")`;

describe.each([
  ["HTTP", admin],
  ["WebSocket", connect(admin)],
])("over %s", (_, client) => {
  it("250,000 sweep points fit, with every field", async () => {
    const { data } = await client.send(
      `${SWEEP} { sweep(parameters: $p, grid: $grid) { ${everyField("Sweep")} } }`,
      {
        p: ITEM,
        grid: { betaCount: 250_000 },
      },
    );
    expect(data.sweep.points).toHaveLength(250_000);
    expect(data.sweep.points.at(-1).totalCost).toBe(data.sweep.series[0].totalCost.at(-1));
  });

  it("10,000 batch items fit", async () => {
    const { data } = await client.send(
      "query ($items: [ParametersInput!]!) { decideMany(items: $items) { decision { policy explanation } } }",
      { items: Array(10_000).fill(ITEM) },
    );
    expect(data.decideMany).toHaveLength(10_000);
  });

  it("a page of 10,000 scenarios fits, with every field of their decisions", async () => {
    const fields = `id name description tags version parameters { ${everyField("Parameters").replace(" values", "")} } decision { ${everyField("Decision")} }`;
    const { errors } = await client.send(
      `{ ${TEAM} { scenarios(first: 10000) { totalCount nodes { ${fields} } } } }`,
    );
    expect(errors).toBeUndefined();
  });

  it.each([
    [
      "a grid",
      `${SWEEP} { sweep(parameters: $p, grid: $grid) { pointCount } }`,
      { grid: { betaCount: 125_001, rhos: [1, 2] } },
      "250,000",
    ],
    [
      "a batch",
      "query ($i: [ParametersInput!]!) { decideMany(items: $i) { errors { code } } }",
      { i: Array(10_001).fill(ITEM) },
      "10,000",
    ],
    ["a page", `query ($n: Int = 10001) { ${TEAM} { scenarios(first: $n) { totalCount } } }`, {}, "10,000"],
    [
      "aliased sweeps",
      `${SWEEP} { ${times(7, (i) => `s${i}: sweep(parameters: $p, grid: $grid) { ...rows }`)} } fragment rows on Sweep { points { beta policy lotSize } }`,
      { grid: { betaCount: 250_000 } },
      "6,000,000",
    ],
    [
      "a variable inside a literal",
      `query ($n: Int!) { ${TEAM} { scenarios(first: 100) { nodes { sweep(grid: { betaCount: $n }) { pointCount } } } } }`,
      { n: 100_000 },
      "50,000,000",
    ],
    [
      "nested pages",
      `{ ${TEAM} { scenarios(first: 1000) { edges { node { ... on Scenario { revisions(first: 1000) { nodes { id } } } } } } } }`,
      {},
      "50,000,000",
    ],
    [
      "depth",
      `{ scenario(id: "x") { ${times(11, () => "forkedFrom { scenario {")} id ${times(22, () => "}")} } }`,
      {},
      "depth limit of 20",
    ],
    [
      "nesting too deep to parse",
      `{ ${times(12_000, () => "a {")} a ${times(12_000, () => "}")} }`,
      {},
      "depth limit of 20",
    ],
    [
      "fragments that double",
      `{ ...f0 } ${times(40, (i) => `fragment f${i} on Query { a${i}: __typename ...f${i + 1} ...f${i + 1} }`)}`,
      {},
      "2,000 fields",
    ],
    ["overlapping fields", `{ ${times(1_900, () => "__typename")} }`, {}, "overlap"],
    [
      "fragments",
      `{ __typename } ${times(501, (i) => `fragment f${i} on Query { __typename }`)}`,
      {},
      "500 fragments",
    ],
    ["fields", `{ ${times(2_001, (i) => `a${i}: __typename`)} }`, {}, "2,000 fields"],
    ["text", `{ __typename } # ${"x".repeat(1_000_000)}`, {}, "1,000,000 characters"],
    ["tokens", `{ a(b: [${times(50_000, () => "1")}]) }`, {}, "50,000 tokens"],
  ])("refuses %s past the limit, and names it", async (_, query, variables, limit) => {
    const { data, errors } = await client.send(query, {
      ...(query.includes("$p") && { p: ITEM }),
      ...variables,
    });
    expect(data).toBeUndefined();
    expect(errors).toMatchObject([
      { message: expect.stringContaining(limit), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
  });

  it("runs no part of a mutation that is over budget", async () => {
    const { errors } = await client.send(`mutation {
      scenarioCreate(teamId: "${teamId}", input: { name: "x", parameters: { demandRate: 1, setupCost: 1, holdingCost: 1 } }) {
        scenario { team { scenarios(first: 10000) { nodes { revisions { nodes { id } } } } } } } }`);
    expect(errors[0].extensions.code).toBe("LIMIT_EXCEEDED");
    expect(await admin.names(teamId)).toEqual([]);
  });

  it("takes an app's 100 fragments that each select the same fields, and prices those once", async () => {
    const fragment = (i: number) =>
      `fragment f${i} on Scenario { id __typename description decision { __typename sensitivity { parameter } } }`;
    const { errors } = await client.send(
      `{ ${TEAM} { ...page } } fragment page on Team { scenarios(first: 10000) { nodes { ${times(100, (i) => `...f${i}`)} } } } ${times(100, fragment)}`,
    );
    expect(errors).toBeUndefined();
  });

  it.each([
    ["x", 1_700],
    ["漢", 600],
    ['"', 900],
  ])("refuses a response that stored texts of %s make too long", async (letter, aliases) => {
    const team = await admin.newTeam();
    for (let i = 0; i < 30; i++) await admin.create(team, { description: letter.repeat(2_000) });
    const { data, errors } = await client.send(
      `{ team(id: "${team}") { scenarios(first: 30) { nodes { ${times(aliases, (i) => `d${i}: description`)} } } } }`,
    );
    expect(data).toBeNull();
    expect(errors).toMatchObject([
      { message: expect.stringContaining("100,000,000 bytes"), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
  });

  it("leaves a circular fragment to validation", async () => {
    const { errors } = await client.send("{ ...a } fragment a on Query { ...a }");
    expect(errors[0].extensions.code).toBe("GRAPHQL_VALIDATION_FAILED");
  });
});

it("prices every list in the schema", () => {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      Object.values(type.getFields()).map((field) => ({ ...field, id: `${type.name}.${field.name}` })),
    );
  const lists = fields.filter(
    ({ id, name, type }) =>
      isListType(getNullableType(type)) && !id.startsWith("__") && name !== "userErrors",
  );
  expect(lists.filter((field) => priceOf(field).length === undefined).map(({ id }) => id)).toEqual([]);
  expect(lists.map(({ id }) => id)).toContain("Sweep.points");
});

it("caps the operations on one WebSocket", async () => {
  const connection = connect(admin);
  for (let i = 0; i < 50; i++)
    connection.start(`subscription { scenarioChanged(teamId: "${teamId}") { id } }`);
  expect((await connection.send("{ __typename }")).errors[0].message).toContain("50 operations");
});
