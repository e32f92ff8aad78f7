import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyRequest } from "fastify";
import type { GraphQLFormattedError } from "graphql";
import type { Context as Protocol, SubscribePayload } from "graphql-ws";
import { limitExceeded } from "../../common/errors.ts";
import { publicError, type ReportFault } from "../../graphql/errors.ts";
import type { Outcome } from "../../graphql/hooks.ts";
import { FOLLOWED } from "../../graphql/resolvers/subscription.ts";
import type { Standing } from "../../records/types.ts";
import type { Visitor } from "../gate.ts";
import type { Entry } from "../operator/journal.ts";
import type { Services } from "../services.ts";
import { Busy } from "../work/busy.ts";
import type { Outbox } from "./outbox.ts";

const MAX_OPERATIONS = 50;
const BUSY_RETRY_MS = 1_000;

export interface Connection {
  request: FastifyRequest;
  outbox: Outbox;
  report: ReportFault;
  /** The operations that have not had their answer yet, which a shutdown waits for. */
  underWay: Set<Promise<unknown>>;
}

type ConnectionState = Protocol<Record<string, unknown> | undefined, Connection>;

interface Call {
  id: string;
  payload: SubscribePayload;
  ended: AbortSignal;
}

/** Ends an operation with errors that are public already. */
class Refused extends Error {
  readonly errors: GraphQLFormattedError[];

  constructor(errors: GraphQLFormattedError[]) {
    super("The operation was refused.");
    this.errors = errors;
  }
}

/** The errors for what `runOperation` threw. */
export function errorsOf(thrown: unknown): GraphQLFormattedError[] | undefined {
  return thrown instanceof Refused ? thrown.errors : undefined;
}

export function enter(
  { gate }: Services,
  { extra, connectionParams }: ConnectionState,
  entry: Entry,
): Promise<Visitor> {
  return gate.enter(extra.request, connectionParams?.authorization ?? connectionParams?.Authorization, entry);
}

/** Runs an operation to its end. It is recorded once it has its answer, and a subscription again if it fails later. */
export async function runOperation(services: Services, state: ConnectionState, call: Call): Promise<void> {
  const { request, report, underWay } = state.extra;
  const entry: Entry = { method: "WebSocket", path: request.entry.path, address: request.entry.address };
  let start = performance.now();
  const record = (): void => {
    if (call.ended.aborted) entry.abandoned = true;
    services.journal.record(request.log, "websocket", entry, performance.now() - start);
  };

  try {
    if (Object.keys(state.subscriptions).length > MAX_OPERATIONS)
      throw limitExceeded(
        `The limit is ${MAX_OPERATIONS} operations at once on a connection. End one first.`,
      );
    // A connection can outlive its credentials, so each operation proves them afresh.
    const visitor = await enter(services, state, entry);
    const ask = asker(services, state.extra, call, visitor, entry);
    const answer = ask();
    underWay.add(answer);
    const { follows, effort } = await answer.finally(() => underWay.delete(answer));
    if (follows === undefined) {
      record();
      return;
    }

    const { identity, party } = visitor;
    const inTurn = (): Promise<void> => services.dispatcher.subscriberTurn(party);
    const { field, teamId } = follows;
    const events = await services.watches.watch({
      identity,
      kind: FOLLOWED[field],
      teamId,
      ended: call.ended,
      inTurn,
    });
    record();
    for await (const event of events) {
      start = performance.now();
      await untilThereIsRoom(() => ask(event, effort), call.ended);
    }
  } catch (error) {
    const errors = errorsOf(error) ?? [publicError(error, report)];
    entry.code = errors[0]?.extensions?.code as string | undefined;
    record();
    throw new Refused(errors);
  }
}

/** Gives a function that runs the operation and sends its result. That is JSON already, so graphql-ws need not see it. */
function asker(
  { dispatcher, settings }: Services,
  { request, outbox }: Connection,
  { id, payload, ended }: Call,
  visitor: Visitor,
  entry: Entry,
): (event?: Standing, effort?: number) => Promise<Outcome> {
  const body = JSON.stringify(payload);
  const headers = { "content-type": "application/json" };
  const opening = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);

  return async (event, effort) => {
    const question = { method: "POST", headers, search: "", body: Buffer.from(body), overWebSocket: true };
    const deadline = Date.now() + settings.deadlineSeconds * 1000;
    const job = { question, requestId: request.id, address: entry.address, deadline, event };
    const { result, lane, sent } = await dispatcher.answer({
      job,
      bodyBytes: body.length,
      visitor,
      ended,
      hurry: () => outbox.hurry(),
      effort,
    });
    const { outcome, status } = result;
    Object.assign(entry, { operationName: outcome.operationName, code: outcome.code, lane });
    try {
      if (outcome.refused || status !== 200) {
        const { errors } = JSON.parse(new TextDecoder().decode(result.body)) as {
          errors: GraphQLFormattedError[];
        };
        throw new Refused(errors);
      }
      const isWanted = outcome.follows === undefined && !ended.aborted;
      if (isWanted && !(await outbox.send(opening, result.body, Buffer.from("}")))) entry.abandoned = true;
      return outcome;
    } finally {
      sent();
    }
  };
}

/** A subscriber cannot ask for an event again, so a busy server delays it instead. */
async function untilThereIsRoom(deliver: () => Promise<unknown>, ended: AbortSignal): Promise<void> {
  while (!ended.aborted) {
    try {
      await deliver();
      return;
    } catch (error) {
      if (!(error instanceof Busy)) throw error;
      await sleep(BUSY_RETRY_MS, null, { ref: false });
    }
  }
}
