import { OperationTypeNode, type FormattedExecutionResult } from "graphql";
import type { Context } from "../graphql/context.ts";
import { formatFieldErrors, type ReportFault } from "../graphql/errors.ts";
import { admit, run } from "../graphql/execute.ts";
import type { Operation } from "../graphql/limits/cost.ts";

/** Past this cost, a result is streamed. */
const LARGE_COST = 100_000;

/** An operation's result. It has no `data` if the operation was refused before it ran. */
export interface Answer {
  result: FormattedExecutionResult;
  large: boolean;
}

/** Runs a validated operation that came over HTTP. */
export async function answer(operation: Operation, context: Context, report: ReportFault): Promise<Answer> {
  if (operation.definition.operation === OperationTypeNode.SUBSCRIPTION) {
    const message = "A subscription needs a WebSocket. Connect to this address with graphql-ws.";
    return { result: { errors: [{ message, extensions: { code: "BAD_REQUEST" } }] }, large: false };
  }
  const admission = admit(operation, context, report);
  if ("errors" in admission) return { result: admission, large: false };
  const { data, errors } = await run(operation.definition, admission.args);
  return {
    result: { errors: errors && formatFieldErrors(errors, report), data },
    large: admission.cost > LARGE_COST,
  };
}
