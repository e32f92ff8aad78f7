// The one way through. Apollo Server parses, validates and executes every operation, from HTTP and WebSocket alike.
import { ApolloServer, HeaderMap } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { InMemoryLRUCache, type KeyValueCache } from "@apollo/utils.keyvaluecache";
import type { DocumentNode } from "graphql";
import type { BaseLogger } from "pino";
import type { Context } from "./context.ts";
import { type Exchange, operationListener, type Outcome, type PipelineContext } from "./hooks.ts";
import { Budget } from "./limits/budget.ts";
import { documentSizeRule, parseOptions, QUERY_LIMITS, SMALL_QUERY_LIMITS } from "./limits/document.ts";
import { UnconditionalSubscriptionRule } from "./resolvers/subscription.ts";
import { schema } from "./schema.ts";

/** A parsed query can take about 100 bytes for each of its characters. */
const CACHED_QUERY_CHARACTERS = 300_000;

/** A request in the terms of GraphQL over HTTP. */
export interface Question {
  method: string;
  headers: Record<string, string | string[] | undefined>;
  search: string;
  body: unknown;
  overWebSocket: boolean;
}

export interface Answer {
  outcome: Outcome;
  status: number;
  headers: Map<string, string>;
  /** JSON. */
  body: string;
}

export interface Pipeline {
  answer(question: Question, context: Context, lane: Pick<Exchange, "report" | "maxEffort">): Promise<Answer>;
}

export interface PipelineOptions {
  logger: Pick<BaseLogger, "debug" | "info" | "warn" | "error">;
  /** Any other query is found too large, as an operation of too much effort is. */
  smallQueriesOnly: boolean;
  persistedQueries: KeyValueCache;
}

export async function startPipeline({
  logger,
  smallQueriesOnly,
  persistedQueries,
}: PipelineOptions): Promise<Pipeline> {
  const queryLimits = smallQueriesOnly ? SMALL_QUERY_LIMITS : QUERY_LIMITS;
  const apollo = new ApolloServer<PipelineContext>({
    schema,
    logger,
    introspection: true,
    csrfPrevention: true,
    allowBatchedHttpRequests: true,
    parseOptions: parseOptions(queryLimits),
    validationRules: [documentSizeRule(queryLimits), UnconditionalSubscriptionRule],
    documentStore: new InMemoryLRUCache<DocumentNode>({
      maxSize: CACHED_QUERY_CHARACTERS,
      sizeCalculation: ({ loc }) => loc?.source.body.length ?? 1,
    }),
    persistedQueries: { cache: persistedQueries },
    // The default adds a line end, which copies the whole text.
    stringifyResult: JSON.stringify,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      { requestDidStart: ({ contextValue }) => Promise.resolve(operationListener(contextValue)) },
      // It would wrap every field's resolver.
      ApolloServerPluginCacheControlDisabled(),
      // These three would call other hosts.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  return {
    async answer({ method, headers, search, body, overWebSocket }, context, lane) {
      const outcome: Outcome = { wellFormed: false, refused: false, effort: 0 };
      const budget = new Budget(Array.isArray(body) ? body.length : 1);
      const exchange: Exchange = { budget, outcome, overWebSocket, smallQueriesOnly, ...lane };
      const response = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: {
          method,
          headers: new HeaderMap(Object.entries(headers).map(([name, value]) => [name, String(value)])),
          search,
          body,
        },
        context: () => Promise.resolve(Object.assign(context, { exchange })),
      });
      if (exchange.failure) throw exchange.failure;
      if (!outcome.wellFormed && response.status !== undefined && response.status >= 400)
        outcome.code ??= "BAD_REQUEST";
      if (response.body.kind !== "complete") throw new Error("The schema has no @defer or @stream.");
      return {
        outcome,
        status: response.status ?? 200,
        headers: response.headers,
        body: response.body.string,
      };
    },
  };
}
