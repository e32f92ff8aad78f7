import type { FastifyBaseLogger } from "fastify";
import { Counter, Histogram, Registry } from "prom-client";

/** What is known of a request so far. Whoever learns more fills it in. */
export interface Entry {
  method: string;
  /** Without its query string, since a GET's variables may hold a secret. */
  path: string;
  address: string;
  status?: number;
  ms?: number;
  operationName?: string;
  caller?: string;
  /** Of its first error or user error. */
  code?: string;
  lane?: string;
  /** The client left before it had the whole response. */
  abandoned?: true;
}

/** Logs and counts each request once, when it is over. */
export class Journal {
  readonly registry = new Registry();

  readonly #requests = new Counter({
    name: "backlot_requests_total",
    help: "Requests and WebSocket operations. The outcome is OK, ABANDONED, or the code of the first error.",
    labelNames: ["route", "outcome"],
    registers: [this.registry],
  });

  readonly #durations = new Histogram({
    name: "backlot_request_duration_seconds",
    help: "The time from a request's arrival to the end of its response.",
    labelNames: ["route"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60],
    registers: [this.registry],
  });

  /** `route` is a pattern, not a path, so that callers cannot make up labels. */
  record(log: FastifyBaseLogger, route: string, entry: Entry, ms: number): void {
    entry.ms = Math.round(ms);
    log.info(entry, "request");
    this.#requests.inc({ route, outcome: entry.code ?? (entry.abandoned ? "ABANDONED" : "OK") });
    this.#durations.observe({ route }, ms / 1000);
  }
}
