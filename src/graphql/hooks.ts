// What the pipeline does around each operation, through Apollo's hooks.
import { setImmediate as nextTurn } from "node:timers/promises";
import { HeaderMap, type GraphQLRequestListener } from "@apollo/server";
import { GraphQLError, type OperationDefinitionNode, OperationTypeNode } from "graphql";
import { SerialQueue } from "../common/serial-queue.ts";
import type { Context } from "./context.ts";
import { formatErrors, publicError, type ReportFault } from "./errors.ts";
import type { Budget } from "./limits/budget.ts";
import { costOf } from "./limits/cost.ts";
import { onlyCalculates } from "./resolvers/calculations.ts";
import { teamToFollow } from "./resolvers/subscription.ts";

/** What became of a request, beside its response. */
export interface Outcome {
  /** It held a query, so any fault is GraphQL's and not HTTP's. */
  wellFormed: boolean;
  /** It was turned down before anything ran. */
  refused: boolean;
  operationName?: string;
  /** It is a sound subscription to this team. Ask again with each `event`. */
  follows?: string;
}

/** What the operations of one request share. */
export interface Exchange {
  budget: Budget;
  outcome: Outcome;
  overWebSocket: boolean;
  report: ReportFault;
  /** Fails the request as a whole, as it would have failed at the gate. */
  failure?: Error;
}

export type PipelineContext = Context & { exchange: Exchange };

const turns = new SerialQueue();

export function operationListener(context: PipelineContext): GraphQLRequestListener<PipelineContext> {
  const { budget, outcome, overWebSocket, report } = context.exchange;
  let priced = false;
  let readsStoredData = false;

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
      budget.add(costOf(operation, context.caller()?.teams.length ?? 0));
      priced = true;
      await budget.check();

      readsStoredData = !onlyCalculates(operation);
      if (context.event || !readsStoredData) return;
      // One at a time, each in its own turn of the event loop. A save on PostgreSQL holds its team's lock over
      // several round trips, and each of those would otherwise wait behind every read that is ready to run.
      await turns.run("all", () => nextTurn());
      await context.identity.confirm().catch((error: unknown) => {
        throw (context.exchange.failure = error as Error);
      });
    },

    responseForOperation({ schema, document, operation, request }) {
      // Despite Apollo's types, there is no operation when none has the given name.
      const definition = operation as OperationDefinitionNode | undefined;
      if (definition?.operation !== OperationTypeNode.SUBSCRIPTION || context.event)
        return Promise.resolve(null);
      outcome.follows = teamToFollow(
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

    willSendResponse({ errors, response, requestIsBatched }) {
      if (!priced) budget.add(0);
      if (response.body.kind !== "single" || context.exchange.failure) return Promise.resolve();
      const result = response.body.singleResult;
      if (errors) result.errors = formatErrors(errors, report);
      try {
        if (readsStoredData) budget.checkText(result.data);
      } catch (error) {
        response.body.singleResult = { errors: [publicError(error, report)], data: null };
      }
      // One operation's fault must not fail its whole batch.
      if (requestIsBatched) response.http.status = 200;
      else outcome.refused = result.data === undefined;
      return Promise.resolve();
    },
  };
}
