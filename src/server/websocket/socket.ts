import { setTimeout as sleep } from "node:timers/promises";
import websocket from "@fastify/websocket";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { CloseCode, handleProtocols } from "graphql-ws";
import type { WebSocket } from "ws";
import { MIB } from "../../common/units.ts";
import { Refusal } from "../../common/errors.ts";
import { DRAIN_MS } from "../connection.ts";
import { faultReporter } from "../http-errors.ts";
import { checkJsonValues, MAX_BODY_BYTES } from "../json-limits.ts";
import type { Services } from "../services.ts";
import { UploadMeter } from "../uploads.ts";
import { Allowance } from "../work/allowance.ts";
import { Busy } from "../work/busy.ts";
import { SMALL_BYTES } from "../work/lanes.ts";
import { Turns } from "../work/turns.ts";
import { Outbox } from "./outbox.ts";
import { protocolServer } from "./protocol.ts";

const PING_INTERVAL_MS = 30_000;
/** How long a client has to answer our closing of its socket. */
const CLOSE_TIMEOUT_MS = 1_000;
const GOING_AWAY = 1001;
const MESSAGE_TOO_BIG = 1009;
const TRY_AGAIN_LATER = 1013;

/** The header and mask of a ping or a pong. */
const CONTROL_FRAME_BYTES = 6;

/** What an open operation takes in memory, beside its text. */
const OPERATION_BYTES = 6 * 1024;

/** graphql-ws parses a message on the serving thread. After a long one, others get this many times as long. */
const REST_FACTOR = 9;

type Closable = Pick<WebSocket, "close" | "terminate">;

type SocketHandler = (socket: WebSocket, request: FastifyRequest) => void;

/** Lets the scope's routes take WebSockets, and gives the handler for them. */
export async function acceptWebSockets(scope: FastifyInstance, services: Services): Promise<SocketHandler> {
  const answersOf = new WeakMap<object, Set<Promise<unknown>>>();
  await scope.register(websocket, {
    // Otherwise a read that holds thousands of short messages is worked through in one turn of the event loop.
    options: { maxPayload: MAX_BODY_BYTES, handleProtocols, allowSynchronousEvents: false },
    preClose(done) {
      for (const socket of scope.websocketServer.clients)
        void shutWhenAnswered(socket, answersOf.get(socket) ?? []);
      done();
    },
  });

  const server = protocolServer(services);
  const operations = new Allowance({ total: 64 * MIB, share: 32 * MIB }, "Too many subscriptions are open.");
  const parsing = new Turns({ total: 1 });

  // Joins a socket to graphql-ws. Its own adapter parses any message, and tells the client of internal errors.
  return (socket, request) => {
    const outbox = new Outbox(socket);
    const underWay = new Set<Promise<unknown>>();
    answersOf.set(socket, underWay);
    const report = faultReporter(request.server.log, request.id);
    // The caller is known once the connection has been acknowledged.
    const sender = (): string => request.entry.caller ?? "anonymous";
    let meter = new UploadMeter(services.uploads);

    function fail(error: unknown): void {
      if (error instanceof Refusal)
        shut(socket, error instanceof Busy ? TRY_AGAIN_LATER : MESSAGE_TOO_BIG, error.message);
      else shut(socket, CloseCode.InternalServerError, `Internal error, logged as request ${report(error)}`);
    }

    /** `handle` resolves when the message's operation has ended, and the message is counted until then. */
    async function receive(message: Buffer, handle: (message: string) => Promise<void>): Promise<void> {
      meter.release();
      meter = new UploadMeter(services.uploads);
      const isLong = message.length > 8 * SMALL_BYTES;
      const release = isLong
        ? services.uploads.take(sender(), message.length)
        : operations.take(sender(), message.length + OPERATION_BYTES);
      const parseAndHandle = async (): Promise<void> => (
        checkJsonValues(message),
        handle(message.toString())
      );
      try {
        await (isLong ? withRest(parsing, sender(), socket, parseAndHandle) : parseAndHandle());
      } finally {
        release();
      }
    }

    // The library holds a message until it is whole, so its bytes are counted as they arrive.
    request.raw.socket.prependListener("data", ({ length }: Buffer) => {
      try {
        meter.add(sender(), length);
      } catch (error) {
        socket.pause();
        fail(error);
      }
    });
    const closed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => outbox.send(Buffer.from(message)).then(() => undefined),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) =>
          socket.on("message", (message: Buffer) => void receive(message, handle).catch(fail)),
      },
      { request, outbox, report, underWay },
    );
    // These make no message, so their bytes would otherwise add up over a long-lived connection.
    for (const frame of ["ping", "pong"])
      socket.on(frame, ({ length }: Buffer) => meter.discount(length + CONTROL_FRAME_BYTES));
    const pings = dropWhenSilent(socket);
    socket.once("close", (code, reason) => {
      clearInterval(pings);
      meter.release();
      closed(code, reason.toString()).catch(report);
    });
  };
}

/** Starts `work` in its turn, and keeps the next long message waiting in proportion to the time that this one took. */
function withRest(turns: Turns, sender: string, socket: WebSocket, work: () => Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    void turns.take(sender, async () => {
      if (socket.readyState !== socket.OPEN) {
        resolve();
        return;
      }
      const start = performance.now();
      work().then(resolve, reject);
      await sleep(0);
      await sleep(REST_FACTOR * (performance.now() - start), null, { ref: false });
    });
  });
}

async function shutWhenAnswered(socket: Closable, answers: Iterable<Promise<unknown>>): Promise<void> {
  await Promise.race([Promise.allSettled(answers), sleep(DRAIN_MS, null, { ref: false })]);
  // graphql-ws has yet to say that each operation is complete.
  await sleep(0);
  shut(socket, GOING_AWAY, "The server is stopping");
}

function shut(socket: Closable, code: number, reason: string): void {
  socket.close(code, reason);
  setTimeout(() => socket.terminate(), CLOSE_TIMEOUT_MS).unref();
}

/** A client that has vanished or stopped reading answers no ping. */
function dropWhenSilent(socket: WebSocket): NodeJS.Timeout {
  let answered = true;
  socket.on("pong", () => (answered = true));
  return setInterval(() => {
    if (answered) socket.ping();
    else socket.terminate();
    answered = false;
  }, PING_INTERVAL_MS);
}
