// The one way through. Apollo Server parses, validates and executes every operation, from HTTP and WebSocket alike.
import { ApolloServer, HeaderMap } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { InMemoryLRUCache } from "@apollo/utils.keyvaluecache";
import type { BaseLogger } from "pino";
import type { Context } from "./context.ts";
import type { ReportFault } from "./errors.ts";
import { type Exchange, operationListener, type Outcome, type PipelineContext } from "./hooks.ts";
import { Budget } from "./limits/budget.ts";
import { DocumentSizeRule, PARSE_OPTIONS } from "./limits/document.ts";
import { UnconditionalSubscriptionRule } from "./resolvers/subscription.ts";
import { schema } from "./schema.ts";

/** In characters, for parsed documents and for persisted queries. */
const CACHE_SIZE = 4_000_000;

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
  answer(question: Question, context: Context, report: ReportFault): Promise<Answer>;
  stop(): Promise<void>;
}

export async function startPipeline(
  logger: Pick<BaseLogger, "debug" | "info" | "warn" | "error">,
): Promise<Pipeline> {
  const apollo = new ApolloServer<PipelineContext>({
    schema,
    logger,
    introspection: true,
    csrfPrevention: true,
    allowBatchedHttpRequests: true,
    parseOptions: PARSE_OPTIONS,
    validationRules: [DocumentSizeRule, UnconditionalSubscriptionRule],
    documentStore: new InMemoryLRUCache({ maxSize: CACHE_SIZE }),
    persistedQueries: { cache: new InMemoryLRUCache({ maxSize: CACHE_SIZE }) },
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
    async answer({ method, headers, search, body, overWebSocket }, context, report) {
      const outcome: Outcome = { wellFormed: false, refused: false };
      const budget = new Budget(Array.isArray(body) ? body.length : 1);
      const exchange: Exchange = { budget, outcome, overWebSocket, report };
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
      if (response.body.kind !== "complete") throw new Error("The schema has no @defer or @stream.");
      return {
        outcome,
        status: response.status ?? 200,
        headers: response.headers,
        body: response.body.string,
      };
    },
    stop: () => apollo.stop(),
  };
}
