// graphql-js, called directly, is the reference for what the server must return.
import fc from "fast-check";
import { getIntrospectionQuery, graphql } from "graphql";
import { expect, it } from "vitest";
import { schema } from "../../src/graphql/schema.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const client = (await testServer(ONE_THREAD)).anonymous();
const FIELDS = "demandRate: 5000, setupCost: 275, holdingCost: 2, backorderCost: 3.2, lostSaleCost: 0.5";
const DECIDE = `decide(parameters: { ${FIELDS}, beta: 0.5 })`;

const contextValue = { caller: () => null, anonymousCalculations: true, checkpoint: () => undefined };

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
  [
    "a fragment spread twice, and turned off the first time",
    `query ($off: Boolean!) { ${DECIDE} { ...F @include(if: $off) ...F } } fragment F on Decision { policy }`,
    { off: false },
  ],
  ["an operation named as a keyword", `query function { ${DECIDE} { policy } }`, {}],
  ["text with quotes and placeholders", '{ __type(name: "`${1}\\"\\\\ */ __MAGIC_NAN__") { name } }', {}],
])("%s", async (_, source, variables) => {
  const expected = await graphql({ schema, source, variableValues: variables, contextValue });
  expect(expected.errors).toBeUndefined();
  const response = await client.post({ query: source, variables });
  expect((await response.text()).trim()).toBe(JSON.stringify(expected));
});

it("reports a null variable in a required argument as bad input", async () => {
  const nullGrid = `query ($grid: GridInput) { sweep(parameters: { ${FIELDS} }, grid: $grid) { pointCount } }`;
  expect(await client.errorCode(nullGrid, { grid: null })).toBe("BAD_USER_INPUT");
});

const directive = fc.constantFrom(
  "",
  "",
  "@skip(if: $a)",
  "@include(if: $a)",
  "@skip(if: $b) @include(if: $c)",
  "@skip(if: true)",
);
/** An alias is made from its field's name, so that selections of one key can always be merged. */
const field = (name: fc.Arbitrary<string>, children = fc.constant("")) =>
  fc
    .tuple(fc.constantFrom("", "", "x_", "y_"), name, directive, children)
    .map(
      ([prefix, named, condition, under]) =>
        `${prefix && `${prefix}${named}:`} ${named} ${condition} ${under}`,
    );
const block = (...choices: fc.Arbitrary<string>[]) =>
  fc
    .array(fc.oneof(...choices), { minLength: 1, maxLength: 4 })
    .map((selections) => `{ ${selections.join(" ")} }`);
const spread = (...names: string[]) =>
  fc.tuple(fc.constantFrom(...names), directive).map(([name, condition]) => `...${name} ${condition}`);
const inline = (under: fc.Arbitrary<string>) =>
  fc.tuple(directive, under).map((parts) => `... ${parts.join(" ")}`);

const costLeaf = field(fc.constantFrom("setup", "holding", "__typename"));
const decisionFields = [
  field(fc.constantFrom("policy", "totalCost", "cycleDays")),
  field(fc.constant("costs"), block(costLeaf, spread("C"))),
  field(fc.constant("alternatives"), block(field(fc.constantFrom("policy", "totalCost")))),
];
const onDecision = block(...decisionFields, spread("F", "G"), inline(block(...decisionFields, spread("G"))));
const operation = (name: string) =>
  fc.tuple(onDecision, onDecision, directive).map(
    // `used` keeps every variable and fragment in use, as validation demands.
    ([
      first,
      second,
      condition,
    ]) => `query ${name}($a: Boolean!, $b: Boolean = true, $c: Boolean!, $beta: Float) {
      decide(parameters: { ${FIELDS}, beta: $beta }) ${first} decide(parameters: { ${FIELDS}, beta: $beta }) ${condition} ${second}
      used: ${DECIDE} @skip(if: $a) @include(if: $b) { ...F @skip(if: $c) ...G costs { ...C } } }`,
  );
const documents = fc
  .tuple(
    operation("One"),
    operation("Two"),
    block(...decisionFields, spread("G")),
    block(...decisionFields),
    block(costLeaf),
  )
  .map(
    ([one, two, F, G, C]) =>
      `${one} ${two} fragment F on Decision ${F} fragment G on Decision ${G} fragment C on CostBreakdown ${C}`,
  );
const calls = fc.record({
  operationName: fc.constantFrom("One", "Two"),
  variables: fc.record(
    { a: fc.boolean(), b: fc.boolean(), c: fc.boolean(), beta: fc.constantFrom(0.1, 0.9) },
    { requiredKeys: ["a", "c", "beta"] },
  ),
});

it("answers random documents as graphql-js does, however often and in whatever order their operations run", () =>
  fc.assert(
    fc.asyncProperty(documents, fc.array(calls, { minLength: 3, maxLength: 4 }), async (source, runs) => {
      for (const { operationName, variables } of runs) {
        const expected = await graphql({
          schema,
          source,
          operationName,
          variableValues: variables,
          contextValue,
        });
        expect(expected.errors).toBeUndefined();
        const response = await client.post({ query: source, operationName, variables });
        expect(await response.text()).toBe(JSON.stringify(expected));
      }
    }),
    { seed: 8, numRuns: 100 },
  ));

it.each([
  ["a null variable in a directive", "query ($a: Boolean = true) { __typename @skip(if: $a) }", { a: null }],
  ["a missing variable", "query ($a: Boolean!) { __typename @skip(if: $a) }", {}],
])("reports %s as bad input", async (_, query, variables) => {
  expect(await client.errorCode(query, variables)).toBe("BAD_USER_INPUT");
});
