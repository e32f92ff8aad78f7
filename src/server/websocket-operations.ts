// graphql-ws keeps the protocol. Each operation goes through the same pipeline as one over HTTP.
import type { FastifyRequest } from "fastify";
import { type GraphQLFormattedError, parse } from "graphql";
import { makeServer, type Context as Protocol, type Server, type SubscribePayload } from "graphql-ws";
import { limitExceeded, Refusal } from "../common/errors.ts";
import type { Context } from "../graphql/context.ts";
import { publicError, type ReportFault } from "../graphql/errors.ts";
import type { Answer, Pipeline } from "../graphql/pipeline.ts";
import { schema } from "../graphql/schema.ts";
import { watchScenarios } from "../scenarios/watch.ts";
import type { Gate } from "./gate.ts";
import type { Outbox } from "./outbox.ts";

const MAX_OPERATIONS = 50;

/** graphql-ws needs a document to run before `onOperation` may replace the result. */
const NOTHING_TO_RUN = { schema, document: parse("{ __typename }") };

export interface Connection {
  request: FastifyRequest;
  outbox: Outbox;
  report: ReportFault;
}

type ConnectionState = Protocol<Record<string, unknown> | undefined, Connection>;

/** Ends an operation with the errors for which the pipeline refused it. */
class Refused extends Error {
  readonly errors: GraphQLFormattedError[];

  constructor({ body }: Answer) {
    super("The operation was refused.");
    this.errors = (JSON.parse(body) as { errors: GraphQLFormattedError[] }).errors;
  }
}

export function protocolServer(gate: Gate, pipeline: Pipeline): Server<Connection> {
  const enter = ({ extra, connectionParams }: ConnectionState): Promise<Context> =>
    gate.enter(extra.request, connectionParams?.authorization ?? connectionParams?.Authorization);

  async function run(
    state: ConnectionState,
    id: string,
    payload: SubscribePayload,
    ended: AbortSignal,
  ): Promise<void> {
    const { outbox, report } = state.extra;
    if (Object.keys(state.subscriptions).length > MAX_OPERATIONS)
      throw limitExceeded(
        `The limit is ${MAX_OPERATIONS} operations at once on a connection. End one first.`,
      );
    // A connection can outlive its credentials, so each operation proves them afresh.
    const context = await enter(state);
    const headers = { "content-type": "application/json" };
    const question = { method: "POST", headers, search: "", body: payload, overWebSocket: true };

    async function ask(event?: Context["event"]): Promise<Answer> {
      const answer = await pipeline.answer(question, { ...context, event }, report);
      if (answer.outcome.refused || answer.status !== 200) throw new Refused(answer);
      return answer;
    }
    // A result is JSON already, so it is sent from here.
    async function send(result: string): Promise<void> {
      if (!ended.aborted)
        await outbox.send([`{"id":${JSON.stringify(id)},"type":"next","payload":`, result, "}"]);
    }

    const {
      body,
      outcome: { follows },
    } = await ask();
    if (follows === undefined) return send(body);
    const events = await watchScenarios(context.db, context.identity, follows, ended);
    for await (const event of events) await send((await ask(event)).body);
  }

  return makeServer<Record<string, unknown> | undefined, Connection>({
    // Only wrong credentials end a connection for good. Other failures are told to each operation.
    onConnect: (state) =>
      enter(state).then(
        () => true,
        (error: unknown) => !(error instanceof Refusal && error.code === "UNAUTHENTICATED"),
      ),
    onSubscribe: () => NOTHING_TO_RUN,
    onOperation: (state, id, payload) => untilDone((ended) => run(state, id, payload, ended)),
    onError: ({ extra }, _, __, [error]) => {
      const cause = error?.originalError;
      return cause instanceof Refused ? cause.errors : [publicError(cause, extra.report)];
    },
  });
}

/** `work` as graphql-ws wants a running operation: a stream that ends with it, and that the client can cut short. */
function untilDone(work: (ended: AbortSignal) => Promise<void>): AsyncIterableIterator<never> {
  const done = { done: true, value: undefined } as const;
  const ending = new AbortController();
  const stream: AsyncIterableIterator<never> = {
    [Symbol.asyncIterator]: () => stream,
    next: () => work(ending.signal).then(() => done),
    return() {
      ending.abort();
      return Promise.resolve(done);
    },
  };
  return stream;
}
