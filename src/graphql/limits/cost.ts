import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  OperationTypeNode,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from "graphql";
import { fieldsUnder, fragmentsOf, type MergedField, type Operation } from "../operation.ts";
import { schema } from "../schema.ts";
import { DEFAULT_LIST_LENGTH, PRICES, type Price, type RawArguments, type Sizes } from "./prices.ts";

/** A mutation or an event takes this much more time for each value, as it also writes or runs many times. */
const CHANGE_FACTOR = 4;

type Field = GraphQLField<unknown, unknown>;

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);

/** The most that an operation can cost, found without running it. */
export function costOf({ document, definition, variables }: Operation, teamCount: number): number {
  const fragments = fragmentsOf(document);
  const values = { ...defaultsOf(definition), ...variables };

  function costUnder(
    nodes: { selectionSet?: SelectionSetNode }[],
    type: GraphQLObjectType,
    sizes: Sizes,
  ): number {
    return fieldsUnder(nodes, fragments).reduce((cost, field) => cost + fieldCost(field, type, sizes), 0);
  }

  function fieldCost(merged: MergedField, parent: GraphQLObjectType, outerSizes: Sizes): number {
    const [node] = merged;
    const field = (parent.getFields()[node.name.value] ?? META_FIELDS.get(node.name.value)) as Field;
    const price: Price = PRICES[`${parent.name}.${field.name}`] ?? {};
    const sizes = price.sizes
      ? { ...outerSizes, ...price.sizes(argumentsOf(node, field, values)) }
      : outerSizes;
    const {
      work = 0,
      each = 1,
      length = isListType(getNullableType(field.type)) ? DEFAULT_LIST_LENGTH : 1,
    } = price;
    const amount = (value: typeof length): number => (typeof value === "number" ? value : value(sizes));

    const type = getNamedType(field.type);
    const children = isObjectType(type) ? costUnder(merged, type, sizes) : 0;
    // Only aliases can make objects wider, and keys longer, than the schema has them.
    const alias = node.alias ? 1 + Math.floor(node.alias.value.length / 16) : 0;
    return alias + amount(work) + amount(length) * (each + children);
  }

  const root = schema.getRootType(definition.operation) as GraphQLObjectType;
  // The operation itself may put the caller in a first team.
  const sizes = { teams: Math.max(teamCount, 1), items: 0, betas: 0, rhos: 0 };
  const factor = definition.operation === OperationTypeNode.QUERY ? 1 : CHANGE_FACTOR;
  return factor * costUnder([definition], root, sizes);
}

function defaultsOf({ variableDefinitions = [] }: OperationDefinitionNode): RawArguments {
  const defaults: RawArguments = {};
  for (const { variable, defaultValue } of variableDefinitions) {
    if (defaultValue) defaults[variable.name.value] = valueFromASTUntyped(defaultValue);
  }
  return defaults;
}

function argumentsOf(node: FieldNode, field: Field, variables: RawArguments): RawArguments {
  const args: RawArguments = {};
  for (const { name, defaultValue } of field.args) {
    const given = node.arguments?.find((argument) => argument.name.value === name);
    args[name] = (given && valueFromASTUntyped(given.value, variables)) ?? defaultValue;
  }
  return args;
}
