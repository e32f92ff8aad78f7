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
import { fieldsUnder, fragmentsOf, type Operation } from "../operation.ts";
import { schema } from "../schema.ts";
import { type Amount, DEFAULT_LIST_LENGTH, priceOf, type RawArguments, type Sizes } from "./prices.ts";

/** A mutation has saved before its result is made, and a subscription runs many times, so both must stay smaller. */
const CHANGE_FACTOR = 4;

type Field = GraphQLField<unknown, unknown>;

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);

export interface Expense {
  /** About the number of values in the response, which bounds its memory. */
  cost: number;
  /** The cost, and the time that is spent on little output. It decides where the operation runs. */
  effort: number;
}

/** The most that an operation can take, found without running it. */
export function expenseOf({ document, definition, variables }: Operation, teamCount: number): Expense {
  const fragments = fragmentsOf(document);
  const values = { ...defaultsOf(definition), ...variables };
  let [cost, time] = [0, 0];

  /** `count` is how many objects of the parent type there can be. */
  function addFields(
    nodes: { selectionSet?: SelectionSetNode }[],
    parent: GraphQLObjectType,
    outerSizes: Sizes,
    count: number,
  ): void {
    for (const merged of fieldsUnder(nodes, fragments)) {
      const [node] = merged;
      const field = (parent.getFields()[node.name.value] ?? META_FIELDS.get(node.name.value)) as Field;
      const price = priceOf(parent, field);
      const sizes = price.sizes
        ? { ...outerSizes, ...price.sizes(argumentsOf(node, field, values)) }
        : outerSizes;
      const length =
        amountOf(price.length, sizes) ?? (isListType(getNullableType(field.type)) ? DEFAULT_LIST_LENGTH : 1);
      // Only aliases can make objects wider, and keys longer, than the schema has them.
      const alias = node.alias ? 1 + Math.floor(node.alias.value.length / 16) : 0;
      cost += count * (alias + (amountOf(price.work, sizes) ?? 0) + length * (price.each ?? 1));
      time += count * (amountOf(price.time, sizes) ?? 0);
      const type = node.selectionSet && getNamedType(field.type);
      if (isObjectType(type)) addFields(merged, type, sizes, count * length);
    }
  }

  const root = schema.getRootType(definition.operation) as GraphQLObjectType;
  // The operation itself may put the caller in a first team.
  addFields([definition], root, { teams: Math.max(teamCount, 1), items: 0, betas: 0, rhos: 0, scans: 0 }, 1);
  const factor = definition.operation === OperationTypeNode.QUERY ? 1 : CHANGE_FACTOR;
  return { cost: factor * cost, effort: cost + time };
}

function amountOf(amount: Amount | undefined, sizes: Sizes): number | undefined {
  return typeof amount === "function" ? amount(sizes) : amount;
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
