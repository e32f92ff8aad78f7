import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import Negotiator from "negotiator";
import { closingOf, HURRIED_STALL_MS, keepingOpen, whenOver } from "./connection.ts";
import { setSessionCookie } from "./credentials.ts";
import type { Visitor } from "./gate.ts";
import { badRequest } from "./http-errors.ts";
import { MAX_BODY_BYTES } from "./json-limits.ts";
import type { Services } from "./services.ts";
import { admitBody } from "./uploads.ts";
import { acceptWebSockets } from "./websocket/socket.ts";

const PLAIN_JSON = "application/json; charset=utf-8";
const GRAPHQL_JSON = "application/graphql-response+json; charset=utf-8";

export async function graphqlRoute(app: FastifyInstance, services: Services): Promise<void> {
  const { gate, settings, dispatcher, uploads } = services;

  // This and `preParsing` run before the body is read, so that a refused caller costs little.
  async function onRequest(request: FastifyRequest): Promise<void> {
    request.visitor = await gate.enterOnTrust(request);
  }

  async function respond(request: FastifyRequest, reply: FastifyReply): Promise<Buffer> {
    const { method, headers, url, body, entry } = request;
    const mediaType = acceptedType(request);
    const search = /\?.*/.exec(url)?.[0] ?? "";
    const question = { method, headers, search, body, overWebSocket: false };
    const deadline = Date.now() + settings.deadlineSeconds * 1000;
    const { result, lane, sent } = await dispatcher.answer({
      job: { question, requestId: request.id, address: entry.address, deadline },
      bodyBytes: Buffer.isBuffer(body) ? body.length : search.length,
      visitor: request.visitor as Visitor,
      ended: closingOf(request.raw.socket),
      hurry: () => request.raw.socket.setTimeout(HURRIED_STALL_MS),
    });
    whenOver(reply, sent);

    const { outcome, status, session } = result;
    entry.operationName = outcome.operationName;
    entry.caller ??= result.callerId;
    entry.code = outcome.code;
    entry.lane = lane;
    if (session !== undefined) setSessionCookie(reply, session, settings);
    for (const [name, value] of result.headers) reply.header(name, value);
    // GraphQL over HTTP: under plain application/json, a well-formed request gets 200 whatever its errors.
    const isGraphQLError = outcome.refused && outcome.wellFormed && status !== 405;
    reply
      .header("cache-control", "no-store")
      .code(isGraphQLError ? (mediaType === PLAIN_JSON ? 200 : 400) : status);
    return Buffer.from(result.body.buffer, result.body.byteOffset, result.body.length);
  }

  const handler = (request: FastifyRequest, reply: FastifyReply): Promise<Buffer> =>
    (request.work = keepingOpen(reply, respond(request, reply)));

  // JSON is parsed where its job runs. Apollo explains what is wrong with any other type.
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, (_, body, done) => done(null, body));
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, __, done) => done(null, undefined));

  app.route({
    onRequest,
    preParsing: (request, reply, body) => admitBody(uploads, request, reply, body),
    bodyLimit: MAX_BODY_BYTES,
    url: "/graphql",
    method: ["POST", "PUT", "PATCH", "DELETE"],
    handler,
  });
  // A scope of its own keeps the WebSocket plugin's hooks off the other methods.
  await app.register(async (scope) => {
    const wsHandler = await acceptWebSockets(scope, services);
    scope.route({ onRequest, url: "/graphql", method: "GET", handler, wsHandler });
  });
}

/** Apollo would refuse an unknown type too, but only after the operation had run. */
function acceptedType({ headers: { accept } }: FastifyRequest): string {
  const type = accept
    ? new Negotiator({ headers: { accept } }).mediaType([PLAIN_JSON, GRAPHQL_JSON])
    : PLAIN_JSON;
  if (type) return type;
  throw badRequest(
    406,
    "The Accept header must allow application/json or application/graphql-response+json.",
  );
}
