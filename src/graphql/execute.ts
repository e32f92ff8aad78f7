// Both transports run operations through here, so the same limits hold for each.
import {
  execute,
  getVariableValues,
  OperationTypeNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLFormattedError,
  type OperationDefinitionNode,
} from "graphql";
import { compile } from "./compile.ts";
import type { Context } from "./context.ts";
import { publicError, type ReportFault } from "./errors.ts";
import { checkCost, type Operation } from "./limits/cost.ts";
import { schema } from "./schema.ts";

export type Admission = { errors: GraphQLFormattedError[] } | { cost: number; args: ExecutionArgs };

/** Prices an operation and checks its variables. Nothing has run when this returns errors. */
export function admit(operation: Operation, context: Context, report: ReportFault): Admission {
  const { document, definition, variables } = operation;
  let cost: number;
  try {
    cost = checkCost(operation, context.caller()?.teams.length ?? 0);
  } catch (error) {
    return { errors: [publicError(error, report)] };
  }
  const { errors, coerced } = getVariableValues(schema, definition.variableDefinitions ?? [], variables, {
    maxErrors: 50,
  });
  if (errors) {
    return {
      errors: errors.map(({ message, locations }) => ({
        message,
        locations,
        extensions: { code: "BAD_USER_INPUT", field: variablePath(message) },
      })),
    };
  }
  const operationName = definition.name?.value;
  return { cost, args: { schema, document, operationName, variableValues: coerced, contextValue: context } };
}

/** graphql-js gives the place of a bad variable in its message only. */
function variablePath(message: string): string[] | undefined {
  const path = / at "([\w.[\]]+)"; /.exec(message) ?? /^Variable "\$(\w+)"/.exec(message);
  return path?.[1]?.match(/\w+/g) ?? undefined;
}

/** Only queries are compiled: graphql-jit does not go on to the next mutation after one has thrown. */
export function run(
  definition: OperationDefinitionNode,
  args: ExecutionArgs,
): Promise<ExecutionResult> | ExecutionResult {
  const compiled = definition.operation === OperationTypeNode.QUERY && compile(args.document, definition);
  return compiled ? compiled.query(undefined, args.contextValue, args.variableValues) : execute(args);
}
