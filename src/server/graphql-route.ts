import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { SerialQueue } from "../common/serial-queue.ts";
import type { Context } from "../graphql/context.ts";
import { onlyCalculates } from "../graphql/resolvers/calculations.ts";
import { answer } from "./answer.ts";
import { askApollo, startApollo, type Ruling } from "./apollo.ts";
import { setSessionCookie } from "./credentials.ts";
import type { Gate } from "./gate.ts";
import { faultReporter } from "./http-errors.ts";
import { acceptJsonBodies } from "./json-body.ts";
import { jsonChunks } from "./json-chunks.ts";
import { KnownRequests } from "./known-requests.ts";
import type { Settings } from "./settings.ts";
import { acceptWebSockets } from "./websocket.ts";

export async function graphqlRoute(
  app: FastifyInstance,
  { gate, settings }: { gate: Gate; settings: Settings },
): Promise<void> {
  const apollo = await startApollo(app.log);
  app.addHook("onClose", () => apollo.stop());
  const known = new KnownRequests();
  const turns = new SerialQueue();

  // Runs before the body is read, so that a refused caller costs little.
  async function onRequest(request: FastifyRequest): Promise<void> {
    request.context = await gate.enterOnTrust(request);
  }

  async function ruleOn(request: FastifyRequest): Promise<Ruling> {
    const ruling = await askApollo(apollo, request);
    if ("operation" in ruling) known.remember(request, ruling);
    return ruling;
  }

  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<string | Readable> {
    const ruling = known.recall(request) ?? (await ruleOn(request));
    reply.header("cache-control", "no-store").header("content-type", ruling.contentType);
    // GraphQL over HTTP: under plain application/json, a well-formed request gets 200 whatever its errors.
    const refusedStatus = ruling.contentType.startsWith("application/json") ? 200 : 400;

    if (!("operation" in ruling)) {
      const { status, wellFormed, headers, body } = ruling;
      reply.code(status === 400 && wellFormed ? refusedStatus : status).headers(Object.fromEntries(headers));
      return body;
    }

    const { operation } = ruling;
    const context = request.context as Context;
    request.operationName = operation.definition.name?.value;
    if (!onlyCalculates(operation.definition)) {
      // One at a time, each in its own turn of the event loop. A save on PostgreSQL holds its team's lock over
      // several round trips, and each of those would otherwise wait behind every read that is ready to run.
      await turns.run("all", () => nextTurn());
      await context.identity.confirm();
    }
    context.setSessionCookie = (secret) => setSessionCookie(reply, secret, settings);

    const { result, large } = await answer(operation, context, faultReporter(request));
    if (result.data === undefined) reply.code(refusedStatus);
    return large ? Readable.from(jsonChunks(result), { highWaterMark: 1 }) : `${JSON.stringify(result)}\n`;
  }

  acceptJsonBodies(app);
  app.route({ url: "/graphql", method: ["POST", "PUT", "PATCH", "DELETE"], onRequest, handler });
  // A scope of its own keeps the WebSocket plugin's hooks off the other methods.
  await app.register(async (scope) => {
    const wsHandler = await acceptWebSockets(scope, gate);
    scope.route({ url: "/graphql", method: "GET", onRequest, handler, wsHandler });
  });
}
