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
} from "graphql";
import { Refusal } from "../../common/errors.ts";
import type { Context } from "../context.ts";
import { fieldsUnder, fragmentsOf, type MergedField, type Operation } from "../operation.ts";
import { schema } from "../schema.ts";
import { EFFORT, type Price, priceOf, type RawArguments, type Sizes } from "./price.ts";

/** A mutation has saved before its result is made, and a subscription runs many times, so both must stay smaller. */
const CHANGE_FACTOR = 4;

/** For `userErrors` and introspection, whose lists no argument can lengthen. */
const DEFAULT_LIST_LENGTH = 15;
const MAX_TYPES = 150;

type Field = GraphQLField<unknown, Context>;

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);

export interface Expense {
  /** The sum of its prices. It decides where the operation runs. */
  effort: number;
  /** How many the response can hold. */
  values: number;
}

/**
 * The most that an operation can take, found without running it. A top field that the caller may not use costs
 * nothing, and its refusal goes into the context. Past `maxEffort`, the result is only known to be past it.
 */
export async function expenseOf(operation: Operation, context: Context, maxEffort: number): Promise<Expense> {
  const { document, definition } = operation;
  const fragments = fragmentsOf(document);
  const variables = { ...defaultsOf(definition), ...operation.variables };
  let [effort, values] = [0, 0];

  /** `count` is how many objects can have the field. */
  function add(
    merged: MergedField,
    field: Field,
    outer: Sizes,
    count: number,
    stored?: Partial<Sizes>,
  ): void {
    const [node] = merged;
    const price = priceOf(field);
    const args = field.args.length > 0 ? argumentsOf(node, field, variables) : {};
    const sizes = price.sizes ? { ...outer, ...price.sizes(args), ...stored } : outer;
    const length = lengthOf(field, sizes);
    // Only aliases can make objects wider, and keys longer, than the schema has them.
    const alias = node.alias ? 1 + Math.floor(node.alias.value.length / 16) : 0;
    values += count * (length + alias);
    effort += count * (typeof price.effort === "function" ? price.effort(sizes, args) : (price.effort ?? 0));
    const type = node.selectionSet && getNamedType(field.type);
    if (!isObjectType(type)) return;
    for (const child of fieldsUnder(merged, fragments))
      add(child, fieldOf(type, child), sizes, count * length);
  }

  const root = schema.getRootType(definition.operation) as GraphQLObjectType;
  const isMutation = definition.operation === OperationTypeNode.MUTATION;
  // The operation itself may put the caller in a first team.
  const sizes = {
    teams: Math.max(context.caller()?.teams.length ?? 0, 1),
    items: 0,
    betas: 0,
    rhos: 0,
    periods: 0,
  };
  let isAccessKnown = true;
  for (const merged of fieldsUnder([definition], fragments)) {
    const [[node], field] = [merged, fieldOf(root, merged)];
    const price = priceOf(field);
    // Any other mutation, such as signing in, may change what the next ones are allowed.
    isAccessKnown &&= !isMutation || price.allow !== undefined;
    const args = argumentsOf(node, field, variables);
    const refusal = isAccessKnown ? refusalOf(price, context, args) : undefined;
    if (refusal) {
      (context.refusals ??= new Map()).set((node.alias ?? node.name).value, refusal);
      continue;
    }
    if (isMutation && field !== TypeNameMetaFieldDef) effort += EFFORT.write;
    let stored: Partial<Sizes> | undefined;
    if (isAccessKnown && price.storedSizes)
      stored = effort > maxEffort ? { items: 0 } : await price.storedSizes(context, args);
    add(merged, field, sizes, 1, stored);
  }
  const factor = definition.operation === OperationTypeNode.QUERY ? 1 : CHANGE_FACTOR;
  return { effort: effort + values, values: factor * values };
}

function fieldOf(parent: GraphQLObjectType, [{ name }]: MergedField): Field {
  return (parent.getFields()[name.value] ?? META_FIELDS.get(name.value)) as Field;
}

function lengthOf(field: Field, sizes: Sizes): number {
  const { length } = priceOf(field);
  if (length !== undefined) return typeof length === "function" ? length(sizes) : length;
  if (!isListType(getNullableType(field.type))) return 1;
  return field.name === "types" ? MAX_TYPES : DEFAULT_LIST_LENGTH;
}

/** Any other fault is left for the resolver to report, in its own way. */
function refusalOf({ allow }: Price, context: Context, args: RawArguments): Refusal | undefined {
  try {
    allow?.(context, args);
  } catch (error) {
    if (error instanceof Refusal) return error;
  }
  return undefined;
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
