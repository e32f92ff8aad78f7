import { Readable } from "node:stream";
import { HeaderMap } from "@apollo/server";
import websocket from "@fastify/websocket";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { GraphQLError } from "graphql";
import { handleProtocols } from "graphql-ws";
import { createContext, type RequestScope } from "../graphql/context.ts";
import { publicError } from "../graphql/errors.ts";
import { checkDocument } from "../graphql/limits/document.ts";
import { startApollo, type Exchange, type HttpContext } from "./apollo.ts";
import { setSessionCookie } from "./credentials.ts";
import type { Gate } from "./gate.ts";
import { faultReporter } from "./http-errors.ts";
import { jsonChunks } from "./json-chunks.ts";
import { checkJsonValues, MAX_BODY_BYTES } from "./json-limits.ts";
import type { Settings } from "./settings.ts";
import { webSocketHandler } from "./websocket.ts";

/** How long a WebSocket has to answer our closing of it at shutdown. */
const CLOSE_TIMEOUT_MS = 1_000;

export async function graphqlRoute(
  app: FastifyInstance,
  { gate, settings }: { gate: Gate; settings: Settings },
): Promise<void> {
  const apollo = await startApollo(app.log);
  app.addHook("onClose", () => apollo.stop());

  await app.register(websocket, {
    options: { maxPayload: MAX_BODY_BYTES, handleProtocols },
    preClose(done) {
      for (const socket of this.websocketServer.clients) {
        socket.close(1001, "The server is stopping");
        setTimeout(() => socket.terminate(), CLOSE_TIMEOUT_MS).unref();
      }
      done();
    },
  });

  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, (_: FastifyRequest, body: Buffer) =>
    parseBody(body),
  );
  // Apollo explains what is wrong with any other type.
  app.addContentTypeParser("*", { parseAs: "buffer" }, () => Promise.resolve(undefined));

  // Runs before the body is read, so that a refused caller costs little.
  async function onRequest(request: FastifyRequest): Promise<void> {
    request.scope = await gate.enter(request);
  }

  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const exchange: Exchange = { report: faultReporter(request), wellFormed: false };
    const scope: RequestScope = {
      ...(request.scope as RequestScope),
      setSessionCookie: (secret) => setSessionCookie(reply, secret, settings),
    };
    const {
      status = 200,
      headers,
      body,
    } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method: request.method,
        headers: new HeaderMap(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
        search: /\?.*/.exec(request.url)?.[0] ?? "",
        body: request.body,
      },
      context: () => contextFor(request, scope, exchange),
    });
    request.operationName = exchange.operationName;

    // GraphQL over HTTP: under plain application/json, a well-formed request gets 200 whatever its errors.
    const plainJson = headers.get("content-type")?.startsWith("application/json") === true;
    reply
      .code(status === 400 && exchange.wellFormed && plainJson ? 200 : status)
      .header("cache-control", "no-store");
    for (const [name, value] of headers) reply.header(name, value);
    if (exchange.largeResult)
      return reply.send(Readable.from(jsonChunks(exchange.largeResult), { highWaterMark: 1 }));
    return reply.send(body.kind === "complete" ? body.string : Readable.from(body.asyncIterator));
  }

  app.route({ url: "/graphql", method: "GET", onRequest, handler, wsHandler: webSocketHandler(gate) });
  app.route({ url: "/graphql", method: ["POST", "PUT", "PATCH", "DELETE"], onRequest, handler });
}

function parseBody(body: Buffer): Promise<unknown> {
  return new Promise((resolve) => {
    checkJsonValues(body);
    try {
      // Windows tools put a byte-order mark before the text.
      resolve(JSON.parse(body.toString().replace(/^\uFEFF/, "")));
    } catch {
      const message = 'The body is not valid JSON. Send an object such as {"query": "{ __typename }"}.';
      throw Object.assign(new Error(message), { statusCode: 400 });
    }
  });
}

/** The last step before Apollo parses and validates, and so the place to refuse an outsized document. */
function contextFor(request: FastifyRequest, scope: RequestScope, exchange: Exchange): Promise<HttpContext> {
  const { query } = ((request.method === "GET" ? request.query : request.body) ?? {}) as { query?: unknown };
  try {
    if (typeof query === "string") checkDocument(query);
    return Promise.resolve({ ...createContext(scope), exchange });
  } catch (error) {
    exchange.wellFormed = true;
    const { message, extensions } = publicError(error, exchange.report);
    return Promise.reject(
      new GraphQLError(message, { extensions: { ...extensions, http: { status: 400 } } }),
    );
  }
}
