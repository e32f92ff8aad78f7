import {
  ApolloServer,
  HeaderMap,
  type ApolloServerPlugin,
  type GraphQLRequestListener,
} from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { InMemoryLRUCache } from "@apollo/utils.keyvaluecache";
import type { FastifyBaseLogger } from "fastify";
import { OperationTypeNode, type FormattedExecutionResult } from "graphql";
import type { Context } from "../graphql/context.ts";
import { formatFieldErrors, type ReportFault } from "../graphql/errors.ts";
import { admit, run } from "../graphql/execute.ts";
import { schema } from "../graphql/schema.ts";

/** Past this cost, a result is streamed. */
const LARGE_COST = 100_000;

/** What the route and Apollo's pipeline tell each other about one request. */
export interface Exchange {
  report: ReportFault;
  /** The request held a query, so any error is GraphQL's and not HTTP's. */
  wellFormed: boolean;
  operationName?: string;
  /** Apollo can only send one string, so a large result goes round it. */
  largeResult?: FormattedExecutionResult;
}

export type HttpContext = Context & { exchange: Exchange };

const listener: GraphQLRequestListener<HttpContext> = {
  didResolveSource({ contextValue }) {
    contextValue.exchange.wellFormed = true;
    return Promise.resolve();
  },

  async responseForOperation({ document, operation, request, contextValue }) {
    // Despite its types, Apollo calls this with no operation when none matches, and then reports that itself.
    const definition = operation as typeof operation | undefined;
    if (!definition) return null;
    const { exchange } = contextValue;
    exchange.operationName = definition.name?.value;
    const respond = (singleResult: FormattedExecutionResult, status?: number) =>
      ({ http: { status, headers: new HeaderMap() }, body: { kind: "single", singleResult } }) as const;

    if (definition.operation === OperationTypeNode.SUBSCRIPTION) {
      const message = "A subscription needs a WebSocket. Connect to this address with graphql-ws.";
      return respond({ errors: [{ message, extensions: { code: "BAD_REQUEST" } }] }, 400);
    }
    const admission = admit(
      { document, definition, variables: request.variables ?? {} },
      contextValue,
      exchange.report,
    );
    if ("errors" in admission) return respond(admission, 400);

    const { data, errors } = await run(definition, admission.args);
    const result = { errors: errors && formatFieldErrors(errors, exchange.report), data };
    if (admission.cost <= LARGE_COST) return respond(result);
    exchange.largeResult = result;
    return respond({ data: null });
  },
};

const execution: ApolloServerPlugin<HttpContext> = { requestDidStart: () => Promise.resolve(listener) };

export async function startApollo(logger: FastifyBaseLogger): Promise<ApolloServer<HttpContext>> {
  const apollo = new ApolloServer<HttpContext>({
    schema,
    logger,
    introspection: true,
    csrfPrevention: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // A cached document keeps its compiled code alive, which this size does not count.
    documentStore: new InMemoryLRUCache({ maxSize: 4_000_000 }),
    plugins: [
      execution,
      // It wraps every field, which makes large results half as slow again.
      ApolloServerPluginCacheControlDisabled(),
      // These three would call other hosts.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
