import type { FastifyRequest } from "fastify";
import {
  getOperationAST,
  GraphQLError,
  parse,
  validate,
  type DocumentNode,
  type ExecutionArgs,
  type GraphQLFormattedError,
  type OperationDefinitionNode,
} from "graphql";
import { makeServer, type Context as Protocol, type Server, type SubscribePayload } from "graphql-ws";
import { limitExceeded, Refusal } from "../common/errors.ts";
import { formatFieldErrors, publicError, type ReportFault } from "../graphql/errors.ts";
import { admit, run } from "../graphql/execute.ts";
import { checkDocument } from "../graphql/limits/document.ts";
import { schema } from "../graphql/schema.ts";
import type { Gate } from "./gate.ts";
import { jsonChunks } from "./json-chunks.ts";
import type { Outbox } from "./outbox.ts";

const MAX_OPERATIONS = 50;

export interface Connection {
  request: FastifyRequest;
  outbox: Outbox;
  report: ReportFault;
}

type ConnectionState = Protocol<Record<string, unknown> | undefined, Connection>;

/** graphql-ws would send a result as one string. `onNext` streams it instead, and leaves this to be dropped. */
export function isPlaceholder(message: string): boolean {
  return message.endsWith('"type":"next","payload":{}}');
}

/** graphql-ws does not pass through Apollo, so each of HTTP's checks is made again here. */
export function protocolServer(gate: Gate): Server<Connection> {
  const enter = ({ extra, connectionParams }: ConnectionState): ReturnType<Gate["enter"]> =>
    gate.enter(extra.request, connectionParams?.authorization ?? connectionParams?.Authorization);

  async function prepare(
    state: ConnectionState,
    payload: SubscribePayload,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    if (Object.keys(state.subscriptions).length > MAX_OPERATIONS) {
      throw limitExceeded(
        `The limit is ${MAX_OPERATIONS} operations at once on a connection. End one first.`,
      );
    }
    // A connection can outlive its credentials, so each operation proves them afresh.
    const context = await enter(state);
    checkDocument(payload.query);
    const document = parseAndValidate(payload.query);
    if (Array.isArray(document)) return document;
    const definition = getOperationAST(document, payload.operationName);
    if (!definition) {
      const extensions = { code: "OPERATION_RESOLUTION_FAILURE" };
      return [new GraphQLError("operationName must name one of the document's operations.", { extensions })];
    }
    const admission = admit(
      { document, definition, variables: payload.variables ?? {} },
      context,
      state.extra.report,
    );
    return "errors" in admission ? admission.errors.map(toGraphQLError) : admission.args;
  }

  return makeServer<Record<string, unknown> | undefined, Connection>({
    // Only wrong credentials end a connection for good. Other failures are told to each operation.
    onConnect: (state) =>
      enter(state).then(
        () => true,
        (error: unknown) => !(error instanceof Refusal && error.code === "UNAUTHENTICATED"),
      ),

    onSubscribe: (state, _, payload) =>
      prepare(state, payload).catch((error: unknown) => [
        toGraphQLError(publicError(error, state.extra.report)),
      ]),

    execute: (args) =>
      run(getOperationAST(args.document, args.operationName) as OperationDefinitionNode, args),

    async onNext({ extra }, id, _, __, { data, errors }) {
      const payload = { errors: errors && formatFieldErrors(errors, extra.report), data };
      await extra.outbox.send(jsonChunks({ id, type: "next", payload }));
      return {};
    },

    // What a subscription throws arrives wrapped; what `prepare` returns is public already.
    onError: ({ extra }, _, __, errors) =>
      errors.map((error) =>
        error.originalError ? publicError(error.originalError, extra.report) : error.toJSON(),
      ),
  });
}

function parseAndValidate(source: string): DocumentNode | GraphQLError[] {
  const coded = (code: string, { message, source, positions }: GraphQLError): GraphQLError =>
    new GraphQLError(message, { source, positions, extensions: { code } });
  try {
    const document = parse(source);
    const errors = validate(schema, document);
    return errors.length > 0 ? errors.map((error) => coded("GRAPHQL_VALIDATION_FAILED", error)) : document;
  } catch (error) {
    if (error instanceof GraphQLError) return [coded("GRAPHQL_PARSE_FAILED", error)];
    throw error;
  }
}

function toGraphQLError({ message, extensions }: GraphQLFormattedError): GraphQLError {
  return new GraphQLError(message, { extensions });
}
