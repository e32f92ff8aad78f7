import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  OperationTypeNode,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from "graphql";
import { limitExceeded } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { schema } from "../schema.ts";
import { fragmentsOf } from "./document.ts";
import { DEFAULT_LIST_LENGTH, PRICES, type Price, type RawArguments, type Sizes } from "./prices.ts";

const COST_BUDGET = 6_000_000;

/** Mutations and subscriptions are not compiled, and take this much more time and memory for each value. */
const INTERPRETED_FACTOR = 4;

type Field = GraphQLField<unknown, unknown>;

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);

export interface Operation {
  /** Already validated. */
  document: DocumentNode;
  definition: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

/** The most that an operation can cost, found without running it. Refuses it past the budget. */
export function checkCost({ document, definition, variables }: Operation, teamCount: number): number {
  const fragments = fragmentsOf(document);
  const values = { ...defaultsOf(definition), ...variables };

  function selectionCost(
    selectionSet: SelectionSetNode | undefined,
    type: GraphQLObjectType,
    sizes: Sizes,
  ): number {
    let cost = 0;
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind === Kind.FIELD) {
        cost += fieldCost(selection, type, sizes);
      } else {
        // The schema has no interfaces or unions, so a fragment is always on `type` itself.
        const fragment =
          selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
        cost += selectionCost(fragment?.selectionSet, type, sizes);
      }
    }
    return cost;
  }

  function fieldCost(node: FieldNode, parent: GraphQLObjectType, outerSizes: Sizes): number {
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
    const children = isObjectType(type) ? selectionCost(node.selectionSet, type, sizes) : 0;
    // Only aliases can make objects wider, and keys longer, than the schema has them.
    const alias = node.alias ? 1 + Math.floor(node.alias.value.length / 16) : 0;
    return alias + amount(work) + amount(length) * (each + children);
  }

  const root = schema.getRootType(definition.operation) as GraphQLObjectType;
  // The operation itself may put the caller in a first team.
  const sizes = { teams: Math.max(teamCount, 1), items: 0, betas: 0, rhos: 0 };
  const factor = definition.operation === OperationTypeNode.QUERY ? 1 : INTERPRETED_FACTOR;
  const cost = factor * selectionCost(definition.selectionSet, root, sizes);
  if (cost <= COST_BUDGET) return cost;
  throw limitExceeded(
    `This operation costs ${grouped(cost)}, and the limit is ${grouped(COST_BUDGET)}. Ask for smaller pages or grids, or fewer fields.`,
  );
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
