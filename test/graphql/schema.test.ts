import { readFileSync } from "node:fs";
import { buildSchema, Kind, parse, printSchema, visit } from "graphql";
import { expect, it } from "vitest";
import { schema } from "../../src/graphql/schema.ts";

const source = readFileSync("schema.graphql", "utf8");

it("describes every type, field, argument and enum value", () => {
  const bare = [];
  visit(parse(source), {
    enter(node) {
      if (node.kind !== Kind.DOCUMENT && node.kind.endsWith("Definition") && !node.description)
        bare.push(node.name.value);
    },
  });
  expect(bare).toEqual([]);
});

it("serves schema.graphql as it is written", () => {
  expect(printSchema(schema)).toBe(printSchema(buildSchema(source)));
});

it("has a resolver for every operation", () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const fields = roots.flatMap((type) => Object.values(type.getFields()));
  expect(fields.filter((field) => !field.resolve).map((field) => field.name)).toEqual([]);
});
