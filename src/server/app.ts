import { randomUUID } from "node:crypto";
import compress, { type FastifyCompressOptions } from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import fastify, { LogController, type FastifyBaseLogger, type FastifyInstance } from "fastify";
import type { Database } from "../db/database.ts";
import type { Context } from "../graphql/context.ts";
import { publicError } from "../graphql/errors.ts";
import { exportRoute } from "./export-route.ts";
import { Gate } from "./gate.ts";
import { graphqlRoute } from "./graphql-route.ts";
import { faultReporter, handleError, sendError } from "./http-errors.ts";
import { MAX_BODY_BYTES } from "./json-limits.ts";
import type { Settings } from "./settings.ts";
import { workbench } from "./workbench.ts";

declare module "fastify" {
  interface FastifyRequest {
    /** Set once the request has passed the gate. */
    context: Context | undefined;
    operationName: string | undefined;
  }
}

/** The fastest level takes most of what there is to gain. Requests are not inflated, so their limits count real bytes. */
const COMPRESSION: FastifyCompressOptions = {
  encodings: ["gzip"],
  threshold: 8_192,
  zlibOptions: { level: 1 },
  globalDecompression: false,
};

export interface AppOptions {
  db: Database;
  settings: Settings;
  log: FastifyBaseLogger;
  phase: () => "starting" | "serving" | "stopping";
}

export async function buildApp({ db, settings, log, phase }: AppOptions): Promise<FastifyInstance> {
  const app = fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 300_000,
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    return503OnClosing: false,
  });
  app.decorateRequest("context");
  app.decorateRequest("operationName");
  app.setErrorHandler(handleError);
  app.setNotFoundHandler((_, reply) =>
    sendError(reply, 404, {
      message: "There is nothing at this address. The API is at /graphql.",
      extensions: { code: "BAD_REQUEST" },
    }),
  );

  app.addHook("onRequest", (request, reply, next) => {
    reply.header("x-request-id", request.id).header("x-content-type-options", "nosniff");
    if (phase() === "serving") next();
    else
      void sendError(reply, 503, {
        message: `The server is ${phase()}. Try again shortly.`,
        extensions: { code: "UNAVAILABLE" },
      });
  });

  app.addHook("onResponse", (request, reply, next) => {
    const { method, url, operationName, context } = request;
    // The query string is left out: a GET's variables may hold a secret.
    const [path] = url.split("?", 1);
    const caller = context?.caller()?.id;
    request.log.info(
      { method, path, status: reply.statusCode, ms: Math.round(reply.elapsedTime), operationName, caller },
      "request",
    );
    // Otherwise a kept-alive connection would hold up the shutdown.
    if (phase() === "stopping") request.raw.socket.end();
    next();
  });

  await app.register(cookie, { hook: false });
  if (settings.corsOrigins.length > 0) {
    await app.register(cors, { origin: settings.corsOrigins, methods: ["GET", "POST"], maxAge: 600 });
  }

  app.get("/healthz", { logLevel: "warn" }, async (request, reply) => {
    try {
      await db.reader.$queryRaw`SELECT 1 FROM _prisma_migrations LIMIT 1`;
      return { status: "ok" };
    } catch (error) {
      return reply
        .code(503)
        .send({ status: "unavailable", message: publicError(error, faultReporter(request)).message });
    }
  });

  const gate = new Gate(db, settings);
  await app.register(async (api) => {
    await api.register(compress, COMPRESSION);
    await api.register(graphqlRoute, { gate, settings });
    await api.register(exportRoute, { gate });
  });
  await app.register(workbench);
  return app;
}
