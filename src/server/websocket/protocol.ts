// graphql-ws keeps the protocol. Each operation goes through the same pipeline as one over HTTP.
import { parse } from "graphql";
import { makeServer, type Server } from "graphql-ws";
import { Refusal } from "../../common/errors.ts";
import { schema } from "../../graphql/schema.ts";
import type { Services } from "../services.ts";
import { type Connection, enter, errorsOf, runOperation } from "./operations.ts";

/** graphql-ws needs a document to run before `onOperation` may replace the result. */
const NOTHING_TO_RUN = { schema, document: parse("{ __typename }") };

export function protocolServer(services: Services): Server<Connection> {
  return makeServer<Record<string, unknown> | undefined, Connection>({
    // Only wrong credentials end a connection for good. Other failures are told to each operation.
    onConnect: (state) =>
      enter(services, state, state.extra.request.entry).then(
        () => true,
        (error: unknown) => !(error instanceof Refusal && error.code === "UNAUTHENTICATED"),
      ),
    onSubscribe: () => NOTHING_TO_RUN,
    onOperation: (state, id, payload) =>
      untilDone((ended) => runOperation(services, state, { id, payload, ended })),
    onError: (_, __, ___, [error]) => errorsOf(error?.originalError),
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
