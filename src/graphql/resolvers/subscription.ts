// A subscription is an operation that runs once for each event. The WebSocket follows the team, and asks each time.
import { getArgumentValues, getVariableValues, GraphQLError, type GraphQLSchema } from "graphql";
import type { Scenario } from "../../scenarios/types.ts";
import type { Context } from "../context.ts";
import { fieldsUnder, fragmentsOf, type Operation } from "../operation.ts";

export const subscriptionResolvers = {
  Subscription: {
    scenarioChanged: (_: unknown, __: unknown, { event }: Context): Scenario | undefined => event,
  },
};

/** The `teamId` of a subscription's one field. Undefined if its variables are bad, which running it will report. */
export function teamToFollow(
  schema: GraphQLSchema,
  { document, definition, variables }: Operation,
): string | undefined {
  const { coerced } = getVariableValues(schema, definition.variableDefinitions ?? [], variables, {
    maxErrors: 1,
  });
  const [node] = fieldsUnder([definition], fragmentsOf(document))[0] ?? [];
  const field = node && schema.getSubscriptionType()?.getFields()[node.name.value];
  if (!coerced || !field) return undefined;
  try {
    return getArgumentValues(field, node, coerced).teamId as string;
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
}
