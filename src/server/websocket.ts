import websocket from "@fastify/websocket";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { CloseCode, handleProtocols, type Server } from "graphql-ws";
import type { WebSocket } from "ws";
import { messageOf, Refusal } from "../common/errors.ts";
import type { Pipeline } from "../graphql/pipeline.ts";
import type { Gate } from "./gate.ts";
import { faultReporter } from "./http-errors.ts";
import { checkJsonValues, MAX_BODY_BYTES } from "./json-limits.ts";
import { Outbox } from "./outbox.ts";
import { protocolServer, type Connection } from "./websocket-operations.ts";

const PING_INTERVAL_MS = 30_000;
/** How long a client has to answer our closing of its socket at shutdown. */
const CLOSE_TIMEOUT_MS = 1_000;
const GOING_AWAY = 1001;
const MESSAGE_TOO_BIG = 1009;

type SocketHandler = (socket: WebSocket, request: FastifyRequest) => void;

/** Lets the scope's routes take WebSockets, and gives the handler for them. */
export async function acceptWebSockets(
  scope: FastifyInstance,
  gate: Gate,
  pipeline: Pipeline,
): Promise<SocketHandler> {
  await scope.register(websocket, {
    options: { maxPayload: MAX_BODY_BYTES, handleProtocols },
    preClose(done) {
      for (const socket of scope.websocketServer.clients) {
        socket.close(GOING_AWAY, "The server is stopping");
        setTimeout(() => socket.terminate(), CLOSE_TIMEOUT_MS).unref();
      }
      done();
    },
  });
  return socketHandler(protocolServer(gate, pipeline));
}

/** Joins a socket to graphql-ws. Its own adapter parses any message, and tells the client of internal errors. */
function socketHandler(server: Server<Connection>): SocketHandler {
  return (socket, request) => {
    const outbox = new Outbox(socket);
    const report = faultReporter(request);

    async function receive(message: Buffer, handle: (message: string) => Promise<void>): Promise<void> {
      try {
        checkJsonValues(message);
        await handle(message.toString());
      } catch (error) {
        if (error instanceof Refusal) socket.close(MESSAGE_TOO_BIG, messageOf(error));
        else
          socket.close(CloseCode.InternalServerError, `Internal error, logged as request ${report(error)}`);
      }
    }

    const closed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => outbox.send([message]),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) => socket.on("message", (message: Buffer) => void receive(message, handle)),
      },
      { request, outbox, report },
    );
    const pings = dropWhenSilent(socket);
    socket.once("close", (code, reason) => {
      clearInterval(pings);
      closed(code, reason.toString()).catch(report);
    });
  };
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
