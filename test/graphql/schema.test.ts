import { readFileSync } from "node:fs";
import { buildSchema, Kind, parse, printSchema, visit } from "graphql";
import { describe, expect, it } from "vitest";
import { POLICIES } from "../../src/engine/index.ts";
import { PARAMETERS } from "../../src/engine/input/index.ts";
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

describe("the parameter table", () => {
  const fieldsOf = (type: string) =>
    Object.values(schema.getType(type).getFields()).map((field) => [
      field.name,
      String(field.type),
      field.defaultValue,
    ]);
  const valuesOf = (type: string) =>
    schema
      .getType(type)
      .getValues()
      .map(({ name }) => name);
  const table = Object.entries(PARAMETERS).map(([name, definition]) => {
    const { choices } = definition.type;
    const type = choices
      ? name[0].toUpperCase() + name.slice(1)
      : name === "demandProfile"
        ? "SeriesInput"
        : "Float";
    return { ...definition, choices, name, type, whole: definition.default === null ? type : `${type}!` };
  });

  it("gives ParametersInput its fields, types and defaults", () => {
    expect(fieldsOf("ParametersInput")).toEqual(
      table.map((row) => [row.name, row.whole, row.default ?? undefined]),
    );
  });

  it("gives Parameters and ParametersPatch their fields and types", () => {
    expect(fieldsOf("Parameters")).toEqual(
      table.map(({ name, whole }) => [name, whole.replace("Input", ""), undefined]),
    );
    expect(fieldsOf("ParametersPatch")).toEqual(table.map(({ name, type }) => [name, type, undefined]));
  });

  it("gives the enums their values, as the engine does Policy's", () => {
    for (const { type, choices } of table.filter((row) => row.choices))
      expect(valuesOf(type)).toEqual(Object.keys(choices));
    expect(valuesOf("Policy")).toEqual(POLICIES);
  });
});
