import { randomUUID } from "node:crypto";
import compress, { type FastifyCompressOptions } from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import fastify, {
  LogController,
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from "fastify";
import { codeOf, Refusal } from "../common/errors.ts";
import { STALL_MS, whenOver } from "./connection.ts";
import { exportRoute, UNAPPROVED_HEADER } from "./export-route.ts";
import type { Visitor } from "./gate.ts";
import { graphqlRoute } from "./graphql-route.ts";
import { badRequest, sendError } from "./http-errors.ts";
import { healthRoutes } from "./operator/health.ts";
import type { Entry, Journal } from "./operator/journal.ts";
import { metricsRoute } from "./operator/metrics.ts";
import type { Services } from "./services.ts";
import { workbench } from "./workbench.ts";

declare module "fastify" {
  interface FastifyRequest {
    /** Its line in the log. */
    entry: Entry;
    /** Set once it has passed the gate. */
    visitor: Visitor | undefined;
    /** Its job, which can outlive the connection. */
    work: Promise<unknown> | undefined;
  }
}

/** The fastest level takes most of what there is to gain. Requests are not inflated, so their limits count real bytes. */
const COMPRESSION: FastifyCompressOptions = {
  encodings: ["gzip"],
  threshold: 8_192,
  zlibOptions: { level: 1 },
  globalDecompression: false,
};

export type Phase = "starting" | "serving" | "stopping";

export async function buildApp(
  services: Services,
  log: FastifyBaseLogger,
  phase: () => Phase,
): Promise<FastifyInstance> {
  const { settings, journal } = services;
  const app = fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    requestTimeout: 300_000,
    connectionTimeout: STALL_MS,
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    return503OnClosing: false,
  });
  for (const name of ["entry", "visitor", "work"]) app.decorateRequest(name);
  // Only the API reads a body.
  app.removeAllContentTypeParsers();
  app.setErrorHandler((error, request, reply) => {
    // A browser drops the connection for a page that it no longer wants, which is no fault.
    if (codeOf(error) === "ERR_STREAM_PREMATURE_CLOSE") request.raw.destroy();
    else void sendError(reply, error);
  });
  app.setNotFoundHandler((_, reply) =>
    sendError(reply, badRequest(404, "There is nothing at this address. The API is at /graphql.")),
  );

  app.addHook("onRequest", (request, reply, next) => {
    reply.header("x-request-id", request.id).header("x-content-type-options", "nosniff");
    const [path = ""] = request.url.split("?", 1);
    request.entry = { method: request.method, path, address: request.ip };
    const start = performance.now();
    whenOver(reply, () => {
      // Otherwise a kept-alive connection would hold up the shutdown.
      if (phase() === "stopping") request.raw.socket.end();
      record(journal, request, reply, start);
    });
    if (phase() === "serving") next();
    else void sendError(reply, new Refusal("UNAVAILABLE", `The server is ${phase()}. Try again shortly.`));
  });

  await app.register(cookie, { hook: false });
  if (settings.corsOrigins.length > 0) {
    await app.register(cors, {
      origin: settings.corsOrigins,
      methods: ["GET", "POST"],
      exposedHeaders: [UNAPPROVED_HEADER],
      maxAge: 600,
    });
  }
  await app.register(healthRoutes, services);
  await app.register(metricsRoute, services);
  await app.register(async (api) => {
    await api.register(compress, COMPRESSION);
    await api.register(graphqlRoute, services);
    await api.register(exportRoute, services);
  });
  await app.register(workbench);
  return app;
}

/** A job whose client has gone is recorded when it ends, so that the log says what became of a write. */
function record(journal: Journal, request: FastifyRequest, reply: FastifyReply, start: number): void {
  const { entry, work } = request;
  const write = (): void =>
    journal.record(request.log, request.routeOptions.url ?? "other", entry, performance.now() - start);
  const { socket } = request.raw;
  // Node calls a response finished even when its last write failed.
  if (reply.raw.writableFinished && !socket.destroyed && !socket.errored) {
    entry.status = reply.statusCode;
    write();
  } else if (entry.method !== "GET" || request.headers.upgrade === undefined) {
    entry.abandoned = true;
    void Promise.allSettled([work]).then(() =>
      setImmediate(() => {
        // An upload that broke off is no bad request.
        if (!request.raw.complete && entry.code === "BAD_REQUEST") delete entry.code;
        write();
      }),
    );
  }
}
