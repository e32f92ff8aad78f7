import type { FastifyRequest } from "fastify";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { Identity } from "../accounts/identity.ts";
import { PasswordThrottle } from "../accounts/password-throttle.ts";
import { Refusal } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import type { Database } from "../db/database.ts";
import type { RequestScope } from "../graphql/context.ts";
import { credentialsOf } from "./credentials.ts";
import type { Settings } from "./settings.ts";

export class RateLimitExceeded extends Refusal {
  readonly retryAfterSeconds: number;

  constructor(limit: number, retryAfterSeconds: number) {
    super(
      "LIMIT_EXCEEDED",
      `The rate limit is ${grouped(limit)} requests a minute. Try again in ${retryAfterSeconds} s.`,
    );
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** Finds who is calling and counts the call against them, for HTTP and WebSocket alike. */
export class Gate {
  readonly #db: Database;
  readonly #settings: Settings;
  readonly #requests: RateLimiterMemory;
  readonly #passwords = new PasswordThrottle();

  constructor(db: Database, settings: Settings) {
    this.#db = db;
    this.#settings = settings;
    this.#requests = new RateLimiterMemory({ points: settings.requestsPerMinute, duration: 60 });
  }

  async enter(
    request: FastifyRequest,
    authorization: unknown = request.headers.authorization,
  ): Promise<RequestScope> {
    const { adminToken, anonymousCalculations } = this.#settings;
    const identity = new Identity(
      this.#db,
      credentialsOf(request, authorization, this.#settings),
      adminToken,
    );
    try {
      await identity.refresh();
    } finally {
      // A wrong token counts too, against its address.
      await this.#count(identity.caller?.id ?? request.ip);
    }
    return { db: this.#db, identity, anonymousCalculations, throttled: this.#passwords.from(request.ip) };
  }

  async #count(caller: string): Promise<void> {
    const limit = this.#settings.requestsPerMinute;
    const { consumedPoints, msBeforeNext } = await this.#requests.penalty(caller);
    if (consumedPoints > limit) throw new RateLimitExceeded(limit, Math.ceil(msBeforeNext / 1000));
  }
}
