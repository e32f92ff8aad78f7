import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import Negotiator from "negotiator";
import type { Context } from "../graphql/context.ts";
import { startPipeline } from "../graphql/pipeline.ts";
import { setSessionCookie } from "./credentials.ts";
import type { Gate } from "./gate.ts";
import { faultReporter } from "./http-errors.ts";
import { acceptJsonBodies } from "./json-body.ts";
import type { Settings } from "./settings.ts";
import { acceptWebSockets } from "./websocket.ts";

const PLAIN_JSON = "application/json; charset=utf-8";
const GRAPHQL_JSON = "application/graphql-response+json; charset=utf-8";

export async function graphqlRoute(
  app: FastifyInstance,
  { gate, settings }: { gate: Gate; settings: Settings },
): Promise<void> {
  const pipeline = await startPipeline(app.log);
  app.addHook("onClose", () => pipeline.stop());

  // Runs before the body is read, so that a refused caller costs little.
  async function onRequest(request: FastifyRequest): Promise<void> {
    request.context = await gate.enterOnTrust(request);
  }

  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<Buffer> {
    const { method, headers, url, body } = request;
    const mediaType = acceptedType(request);
    const context = request.context as Context;
    context.setSessionCookie = (secret) => setSessionCookie(reply, secret, settings);
    const question = { method, headers, search: /\?.*/.exec(url)?.[0] ?? "", body, overWebSocket: false };
    const answer = await pipeline.answer(question, context, faultReporter(request));

    const { operationName, refused, wellFormed } = answer.outcome;
    request.operationName = operationName;
    reply.code(answer.status);
    for (const [name, value] of answer.headers) reply.header(name, value);
    reply.header("cache-control", "no-store");
    // GraphQL over HTTP: under plain application/json, a well-formed request gets 200 whatever its errors.
    if (refused && wellFormed && answer.status !== 405) reply.code(mediaType === PLAIN_JSON ? 200 : 400);
    return Buffer.from(answer.body);
  }

  acceptJsonBodies(app);
  app.route({ url: "/graphql", method: ["POST", "PUT", "PATCH", "DELETE"], onRequest, handler });
  // A scope of its own keeps the WebSocket plugin's hooks off the other methods.
  await app.register(async (scope) => {
    const wsHandler = await acceptWebSockets(scope, gate, pipeline);
    scope.route({ url: "/graphql", method: "GET", onRequest, handler, wsHandler });
  });
}

/** Apollo would refuse an unknown type too, but only after the operation had run. */
function acceptedType({ headers: { accept } }: FastifyRequest): string {
  const type = accept
    ? new Negotiator({ headers: { accept } }).mediaType([PLAIN_JSON, GRAPHQL_JSON])
    : PLAIN_JSON;
  if (type) return type;
  const message = "The Accept header must allow application/json or application/graphql-response+json.";
  throw Object.assign(new Error(message), { statusCode: 406 });
}
