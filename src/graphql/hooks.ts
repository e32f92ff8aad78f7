// What the pipeline does around each operation, through Apollo's hooks.
import { HeaderMap, type GraphQLRequestListener } from "@apollo/server";
import {
  type FormattedExecutionResult,
  GraphQLError,
  type OperationDefinitionNode,
  OperationTypeNode,
} from "graphql";
import type { Context } from "./context.ts";
import { formatErrors, publicError, type ReportFault } from "./errors.ts";
import type { Budget } from "./limits/budget.ts";
import { expenseOf } from "./limits/expense.ts";
import { onlyCalculates } from "./resolvers/calculations.ts";
import { type Following, whatToFollow } from "./resolvers/subscription.ts";

/** What became of a request, beside its response. */
export interface Outcome {
  /** It held a query, so any fault is GraphQL's and not HTTP's. */
  wellFormed: boolean;
  /** It was turned down before anything ran. */
  refused: boolean;
  /** It was more than this lane takes, and none of it ran. A larger lane may take it. */
  tooLarge?: boolean;
  effort: number;
  operationName?: string;
  /** Of its first error or user error. */
  code?: string;
  /** It is a sound subscription. Ask again with each `event`. */
  follows?: Following;
}

/** What the operations of one request share. */
export interface Exchange {
  budget: Budget;
  outcome: Outcome;
  overWebSocket: boolean;
  smallQueriesOnly: boolean;
  report: ReportFault;
  /** A request of more effort is not run, and its outcome says so. */
  maxEffort: number;
  /** Fails the request as a whole, as it would have failed at the gate. */
  failure?: Error;
}

export type PipelineContext = Context & { exchange: Exchange };

const TOO_LARGE = new GraphQLError("The request is too large for this lane.");

export function operationListener(context: PipelineContext): GraphQLRequestListener<PipelineContext> {
  const { budget, outcome, overWebSocket, smallQueriesOnly, report, maxEffort } = context.exchange;
  let priced = false;
  let readsStoredData = false;

  const confirmCaller = (): Promise<void> =>
    context.identity.confirm().catch((error: unknown) => {
      throw (context.exchange.failure = error as Error);
    });

  return {
    didResolveSource() {
      outcome.wellFormed = true;
      return Promise.resolve();
    },

    async didResolveOperation({ document, operation: definition, request }) {
      // Apollo reports it when no operation has the given name.
      if (!definition) return;
      outcome.operationName ??= definition.name?.value;
      if (definition.operation === OperationTypeNode.SUBSCRIPTION && !overWebSocket) {
        const message = "A subscription needs a WebSocket. Connect to this address with graphql-ws.";
        throw new GraphQLError(message, { extensions: { code: "BAD_REQUEST" } });
      }
      const operation = { document, definition, variables: request.variables ?? {} };
      let expense = await expenseOf(operation, context, maxEffort);
      // A caller who is only remembered may have gained the right since.
      if (context.refusals && !context.event) {
        await confirmCaller();
        delete context.refusals;
        expense = await expenseOf(operation, context, maxEffort);
      }
      budget.add(expense);
      priced = true;
      await budget.check();
      outcome.effort = budget.effort;
      if (context.exchange.failure) throw context.exchange.failure;
      if ((outcome.tooLarge ||= budget.effort > maxEffort)) throw TOO_LARGE;

      readsStoredData = !onlyCalculates(operation);
      if (readsStoredData && !context.event) await confirmCaller();
    },

    responseForOperation({ schema, document, operation, request }) {
      // Despite Apollo's types, there is no operation when none has the given name.
      const definition = operation as OperationDefinitionNode | undefined;
      if (definition?.operation !== OperationTypeNode.SUBSCRIPTION || context.event)
        return Promise.resolve(null);
      outcome.follows = whatToFollow(
        schema,
        { document, definition, variables: request.variables ?? {} },
        context.caller(),
      );
      if (outcome.follows === undefined) return Promise.resolve(null);
      return Promise.resolve({
        http: { headers: new HeaderMap() },
        body: { kind: "single", singleResult: { data: null } },
      });
    },

    willSendResponse({ errors, operation, response, requestIsBatched }) {
      // The other operations of a batch wait for this one's price.
      if (!priced) budget.add({ values: 0, effort: 0 });
      if (response.body.kind !== "single" || context.exchange.failure) return Promise.resolve();
      const result = response.body.singleResult;
      if (errors) result.errors = formatErrors(errors, report);
      // A query that fails the small limits was not parsed or validated, so it has no operation.
      outcome.tooLarge ||= smallQueriesOnly && !operation && codeIn(result) === "LIMIT_EXCEEDED";
      try {
        if (readsStoredData) budget.checkText(result.data);
      } catch (error) {
        response.body.singleResult = { errors: [publicError(error, report)], data: null };
      }
      outcome.code ??= codeIn(response.body.singleResult) ?? context.rejectedAs;
      // One operation's fault must not fail its whole batch.
      if (requestIsBatched) response.http.status = 200;
      else outcome.refused = result.data === undefined;
      return Promise.resolve();
    },
  };
}

function codeIn({ errors }: FormattedExecutionResult): string | undefined {
  return errors?.[0]?.extensions?.code as string | undefined;
}
