import { ApolloServer, HeaderMap, type GraphQLRequestListener } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { InMemoryLRUCache } from "@apollo/utils.keyvaluecache";
import type { FastifyBaseLogger, FastifyRequest } from "fastify";
import { GraphQLError } from "graphql";
import { publicError } from "../graphql/errors.ts";
import type { Operation } from "../graphql/limits/cost.ts";
import { checkDocument } from "../graphql/limits/document.ts";
import { schema } from "../graphql/schema.ts";
import { faultReporter } from "./http-errors.ts";

/** What Apollo makes of a request: an operation that may run, or the response that says why not. */
export type Ruling =
  | { contentType: string; operation: Operation }
  | {
      contentType: string;
      status: number;
      headers: Map<string, string>;
      body: string;
      /** The request held a query, so the fault is GraphQL's and not HTTP's. */
      wellFormed: boolean;
    };

/** Apollo copies its context, so findings go in an object inside it. */
interface ApolloContext {
  findings: { wellFormed: boolean; operation?: Operation };
}

const listener: GraphQLRequestListener<ApolloContext> = {
  didResolveSource({ contextValue }) {
    contextValue.findings.wellFormed = true;
    return Promise.resolve();
  },

  responseForOperation({ document, operation, request, contextValue }) {
    // Despite its types, Apollo calls this with no operation when none matches, and then reports that itself.
    const definition = operation as typeof operation | undefined;
    if (!definition) return Promise.resolve(null);
    contextValue.findings.operation = { document, definition, variables: request.variables ?? {} };
    return Promise.resolve({
      http: { headers: new HeaderMap() },
      body: { kind: "single", singleResult: {} },
    });
  },
};

/**
 * Apollo Server keeps the HTTP protocol: methods, CSRF prevention, content types, parsing and validation.
 * Execution is taken out of its hands, since it neither compiles a query nor streams a result.
 */
export async function startApollo(logger: FastifyBaseLogger): Promise<ApolloServer<ApolloContext>> {
  const apollo = new ApolloServer<ApolloContext>({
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
      { requestDidStart: () => Promise.resolve(listener) },
      // It would wrap every field's resolver.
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

export async function askApollo(
  apollo: ApolloServer<ApolloContext>,
  request: FastifyRequest,
): Promise<Ruling> {
  const findings: ApolloContext["findings"] = { wellFormed: false };

  // The last step before Apollo parses and validates, and so the place to refuse an outsized document.
  function context(): Promise<ApolloContext> {
    const { query } = ((request.method === "GET" ? request.query : request.body) ?? {}) as {
      query?: unknown;
    };
    try {
      if (typeof query === "string") checkDocument(query);
      return Promise.resolve({ findings });
    } catch (error) {
      findings.wellFormed = true;
      const { message, extensions } = publicError(error, faultReporter(request));
      return Promise.reject(
        new GraphQLError(message, { extensions: { ...extensions, http: { status: 400 } } }),
      );
    }
  }

  const { status, headers, body } = await apollo.executeHTTPGraphQLRequest({
    context,
    httpGraphQLRequest: {
      method: request.method,
      headers: new HeaderMap(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
      search: /\?.*/.exec(request.url)?.[0] ?? "",
      body: request.body,
    },
  });
  const contentType = headers.get("content-type") ?? "application/json";
  const { operation, wellFormed } = findings;
  if (operation && status === undefined) return { contentType, operation };
  return {
    contentType,
    status: status ?? 400,
    headers,
    wellFormed,
    body: body.kind === "complete" ? body.string : "",
  };
}
