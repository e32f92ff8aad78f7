import type { FastifyPluginCallback } from "fastify";
import { collectDefaultMetrics, Gauge, type Registry } from "prom-client";
import { requireAdministrator } from "../../accounts/access.ts";
import { hashSecret } from "../../accounts/secrets.ts";
import type { Services } from "../services.ts";
import type { Lane } from "../work/lanes.ts";

export const metricsRoute: FastifyPluginCallback<Services> = (app, services, done) => {
  const { gate, settings, journal } = services;
  const { registry } = journal;
  addGauges(registry, services);
  // Comparing hashes keeps the comparison's timing from spelling out the secret.
  const ownHash = settings.metricsToken && hashSecret(`Bearer ${settings.metricsToken}`);

  app.get("/metrics", { logLevel: "warn" }, async (request, reply) => {
    // The secret of its own needs no database, so the metrics can be read during an outage.
    if (hashSecret(request.headers.authorization ?? "") !== ownHash)
      requireAdministrator((await gate.enter(request)).identity.caller);
    return reply
      .type(registry.contentType)
      .header("cache-control", "no-store")
      .send(await registry.metrics());
  });
  done();
};

function addGauges(registry: Registry, { dispatcher, writes, watches, uploads }: Services): void {
  collectDefaultMetrics({ register: registry });
  const registers = [registry];

  function gauge(name: string, help: string, read: () => number): Gauge {
    const metric: Gauge = new Gauge({ name, help, registers, collect: () => metric.set(read()) });
    return metric;
  }
  function gaugeByLane(name: string, help: string, read: (lane: Lane) => number): Gauge {
    const collect = (): void =>
      dispatcher.lanes.forEach((lane) => metric.set({ lane: lane.name }, read(lane)));
    const metric: Gauge = new Gauge({ name, help, registers, labelNames: ["lane"], collect });
    return metric;
  }

  gaugeByLane("backlot_pool_queue", "Jobs that are waiting for their turn.", ({ turns }) => turns.waiting);
  gaugeByLane("backlot_pool_running", "Jobs that have their turn.", ({ turns }) => turns.running);
  gaugeByLane(
    "backlot_pool_threads",
    "Workers that have been started.",
    ({ pool }) => pool?.threadCount ?? 0,
  );
  gaugeByLane(
    "backlot_response_bytes",
    "Bytes of responses that are not yet sent.",
    ({ responses }) => responses.held,
  );
  gauge(
    "backlot_upload_bytes",
    "Bytes of requests that are arriving or being worked on.",
    () => uploads.held,
  );
  gauge("backlot_write_queue", "Writes that are waiting or under way.", () => writes.pending);
  gauge("backlot_subscribers", "Open subscriptions.", () => watches.subscriberCount);
}
