import { existsSync } from "node:fs";
import helmet from "@fastify/helmet";
import staticFiles from "@fastify/static";
import type { FastifyInstance, FastifyReply } from "fastify";
import { packagePath } from "../common/package.ts";

const ROOT = packagePath("dist/web");

/** The workbench's addresses, which its own router tells apart. */
const VIEWS = [
  "/",
  "/sign-in",
  "/setup",
  "/join",
  "/account",
  "/compare",
  "/teams/:id",
  "/teams/:id/activity",
  "/teams/:id/import",
  "/teams/:id/machines",
  "/teams/:id/orders",
  "/teams/:id/plan",
  "/teams/:id/sweep",
  "/teams/:id/settings",
  "/scenarios/:id/:view?",
  "/machines/:id/:view?",
];

const CONTENT_SECURITY = {
  defaultSrc: ["'self'"],
  // The charts and the explorer's editor write their own style elements.
  styleSrc: ["'self'", "'unsafe-inline'"],
  imgSrc: ["'self'", "data:"],
  fontSrc: ["'self'", "data:"],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

/** Serves the built pages. Their headers stay in this scope, since they would slow the API for nothing. */
export async function workbench(pages: FastifyInstance): Promise<void> {
  // The API runs without them, as after `npm run build:server` alone.
  if (!existsSync(ROOT)) return;

  await pages.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_SECURITY },
    // Whether a host is HTTPS-only is for the proxy that holds its certificate to say.
    strictTransportSecurity: false,
  });
  // An asset's name holds the hash of its content, so it can be cached for good.
  await pages.register(staticFiles, {
    root: `${ROOT}/assets`,
    prefix: "/assets/",
    preCompressed: true,
    immutable: true,
    maxAge: "1y",
  });

  for (const path of VIEWS) pages.get(path, (_, reply) => sendPage(reply, "index.html"));
  pages.get("/explorer", (_, reply) => sendPage(reply, "explorer.html"));
  // A person who mistypes an address gets a page, and a script gets JSON.
  pages.get("/*", ({ headers }, reply) => {
    if (headers.accept?.includes("text/html")) void sendPage(reply.code(404), "index.html");
    else reply.callNotFound();
  });
}

function sendPage(reply: FastifyReply, file: string): FastifyReply {
  return reply.header("cache-control", "no-cache").sendFile(file, ROOT, { cacheControl: false });
}
