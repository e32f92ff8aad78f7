// Queries run compiled. graphql-js is the reference for what they must return.
import { getIntrospectionQuery, graphql } from "graphql";
import { expect, it } from "vitest";
import { schema } from "../../src/graphql/schema.ts";
import { testServer } from "../support/server.ts";

const client = (await testServer()).anonymous();
const FIELDS = "demandRate: 5000, setupCost: 275, holdingCost: 2, backorderCost: 3.2, lostSaleCost: 0.5";
const DECIDE = `decide(parameters: { ${FIELDS}, beta: 0.5 })`;

it.each([
  ["introspection", getIntrospectionQuery(), {}],
  [
    "an absent variable inside a literal",
    `query ($rho: Float, $p: Float) { decide(parameters: { ${FIELDS}, beta: 0.5, rho: $rho, productionRate: $p }) { totalCost } }`,
    {},
  ],
  [
    "variables inside a list",
    `query ($a: Float!, $b: Float = 2) { sweep(parameters: { ${FIELDS} }, grid: { rhos: [$a, $b], betaCount: 3 }) { points { rho beta } } }`,
    { a: 1.5 },
  ],
  [
    "a lone value for a list",
    `query ($grid: GridInput!) { sweep(parameters: { ${FIELDS} }, grid: $grid) { series { rho beta } } }`,
    { grid: { rhos: 2, betas: 0.25 } },
  ],
  [
    "one fragment, skipped in one place and not in another",
    `query ($no: Boolean!) { a: ${DECIDE} { policy ...cost @skip(if: $no) } b: ${DECIDE} { ...cost @include(if: $no) } }
     fragment cost on Decision { totalCost costs { setup } }`,
    { no: true },
  ],
  [
    "a skipped field that would have failed",
    `query ($no: Boolean!) { __typename ${DECIDE.replace("0.5 })", "7 })")} @skip(if: $no) { policy } }`,
    { no: true },
  ],
  [
    "fields merged from two selections",
    `query ($yes: Boolean!) { ${DECIDE} { costs { setup } costs @include(if: $yes) { holding } } }`,
    { yes: false },
  ],
  [
    "aliases that JavaScript reserves",
    `{ constructor: ${DECIDE} { __proto__: costs { toString: setup } class: policy } }`,
    {},
  ],
  ["an operation named as a keyword", `query function { ${DECIDE} { policy } }`, {}],
  ["text with quotes and placeholders", '{ __type(name: "`${1}\\"\\\\ */ __MAGIC_NAN__") { name } }', {}],
])("%s", async (_, source, variables) => {
  const contextValue = { caller: () => null, anonymousCalculations: true };
  const expected = await graphql({ schema, source, variableValues: variables, contextValue });
  expect(expected.errors).toBeUndefined();
  const response = await client.post({ query: source, variables });
  expect((await response.text()).trim()).toBe(JSON.stringify(expected));
});

it("reports a null variable in a required argument as bad input", async () => {
  const nullGrid = `query ($grid: GridInput) { sweep(parameters: { ${FIELDS} }, grid: $grid) { pointCount } }`;
  expect(await client.errorCode(nullGrid, { grid: null })).toBe("BAD_USER_INPUT");
});
