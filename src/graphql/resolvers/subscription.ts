// A subscription is an operation that runs once for each event. The WebSocket follows the team, and asks each time.
import {
  type ASTVisitor,
  type DirectiveNode,
  getArgumentValues,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  OperationTypeNode,
  print,
  type SelectionSetNode,
  type ValidationContext,
} from "graphql";
import { authorize, type Caller } from "../../accounts/access.ts";
import { MACHINES } from "../../machines/kind.ts";
import type { FollowedKind } from "../../records/feed.ts";
import type { Standing } from "../../records/types.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import type { Context } from "../context.ts";
import { fieldsUnder, fragmentsOf, type Operation } from "../operation.ts";

const HARMLESS = ["@skip(if: false)", "@include(if: true)"];

/** The kind of record that each subscription follows. */
export const FOLLOWED = { scenarioChanged: SCENARIOS, machineChanged: MACHINES } satisfies Record<
  string,
  FollowedKind
>;

export interface Following {
  field: keyof typeof FOLLOWED;
  teamId: string;
}

function changed(
  _: unknown,
  { teamId }: { teamId: string },
  { caller, event }: Context,
): Standing | undefined {
  authorize(caller(), "read", teamId);
  return event;
}

export const subscriptionResolvers = {
  Subscription: Object.fromEntries(Object.keys(FOLLOWED).map((field) => [field, changed])),
};

/**
 * A validation rule. A subscription has exactly one field, so nothing may turn it off. graphql-js's own rule throws
 * on a variable there, so this one ends the visit first.
 */
export function UnconditionalSubscriptionRule(context: ValidationContext): ASTVisitor {
  const seen = new Set<SelectionSetNode | undefined>([undefined]);
  function conditionsIn(selectionSet: SelectionSetNode | undefined): DirectiveNode[] {
    if (seen.has(selectionSet)) return [];
    seen.add(selectionSet);
    return (selectionSet?.selections ?? []).flatMap((selection) => {
      const owner =
        selection.kind === Kind.FRAGMENT_SPREAD ? context.getFragment(selection.name.value) : selection;
      const own = (selection.directives ?? []).filter((directive) => !HARMLESS.includes(print(directive)));
      return selection.kind === Kind.FIELD ? own : [...own, ...conditionsIn(owner?.selectionSet)];
    });
  }
  return {
    Document({ definitions }) {
      const [node] = definitions.flatMap((definition) =>
        definition.kind === Kind.OPERATION_DEFINITION &&
        definition.operation === OperationTypeNode.SUBSCRIPTION
          ? conditionsIn(definition.selectionSet)
          : [],
      );
      if (!node) return undefined;
      context.reportError(
        new GraphQLError(`A subscription's top field cannot have @${node.name.value}. Remove it.`, {
          nodes: node,
        }),
      );
      return null;
    },
  };
}

/** Undefined if its variables are bad or the caller is not in the team: running it says so. */
export function whatToFollow(
  schema: GraphQLSchema,
  { document, definition, variables }: Operation,
  caller: Caller | null,
): Following | undefined {
  const { coerced } = getVariableValues(schema, definition.variableDefinitions ?? [], variables, {
    maxErrors: 1,
  });
  const [node] = fieldsUnder([definition], fragmentsOf(document))[0] ?? [];
  const field = node && schema.getSubscriptionType()?.getFields()[node.name.value];
  if (!coerced || !field) return undefined;
  try {
    const { teamId } = getArgumentValues(field, node, coerced);
    const team = caller?.teams.find(({ id }) => id === teamId);
    return team && { field: field.name as Following["field"], teamId: team.id };
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
}
