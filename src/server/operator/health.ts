import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify";
import { probeWrite } from "../../db/probe.ts";
import { publicError } from "../../graphql/errors.ts";
import { faultReporter } from "../http-errors.ts";
import type { Services } from "../services.ts";

/** Anyone may ask, so a probe's verdict stands this long. */
const VERDICT_MS = 1_000;

/** A probe may be waiting behind an import, which is no fault. Past this, the last verdict is given. */
const PROBE_PATIENCE_MS = 500;

/** What is wrong, or null. */
type Verdict = string | null;

/** `/healthz` says whether the database can be read, and `/readyz` whether a save or a large request would go through. */
export const healthRoutes: FastifyPluginCallback<Services> = (app, { db, writes, dispatcher }, done) => {
  let verdict: Verdict = null;
  let probing: Promise<void> | undefined;
  let probedAt = -Infinity;

  async function verdictOf(request: FastifyRequest, check: Promise<unknown>): Promise<Verdict> {
    try {
      await check;
      return null;
    } catch (error) {
      return publicError(error, faultReporter(app.log, request.id)).message;
    }
  }

  async function probe(request: FastifyRequest): Promise<void> {
    // A nearly full disk can take a small write and refuse a save.
    const thorough = writes.ranOutOfSpace;
    verdict = await verdictOf(request, probeWrite(db, thorough));
    if (thorough && verdict === null) writes.ranOutOfSpace = false;
    dispatcher.retryWorkers();
    probedAt = performance.now();
    probing = undefined;
  }

  app.get("/healthz", { logLevel: "warn" }, async (request, reply) =>
    send(reply, await verdictOf(request, db.reader.$queryRaw`SELECT 1 FROM _prisma_migrations LIMIT 1`)),
  );

  app.get("/readyz", { logLevel: "warn" }, async (request, reply) => {
    const isOutdated =
      performance.now() - probedAt > VERDICT_MS || (writes.ranOutOfSpace && verdict === null);
    if (isOutdated)
      await Promise.race([(probing ??= probe(request)), sleep(PROBE_PATIENCE_MS, null, { ref: false })]);
    return send(reply, verdict ?? dispatcher.workerFault);
  });
  done();
};

function send(reply: FastifyReply, verdict: Verdict): FastifyReply {
  reply.header("cache-control", "no-store");
  return verdict === null
    ? reply.send({ status: "ok" })
    : reply.code(503).send({ status: "unavailable", message: verdict });
}
