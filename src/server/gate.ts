import type { FastifyRequest } from "fastify";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { Callers } from "../accounts/callers.ts";
import { Identity } from "../accounts/identity.ts";
import { PasswordThrottle } from "../accounts/password-throttle.ts";
import { Refusal } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import type { Database } from "../db/database.ts";
import { createContext, type Context } from "../graphql/context.ts";
import { credentialOf } from "./credentials.ts";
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
  readonly #callers: Callers;
  readonly #requests: RateLimiterMemory;
  readonly #passwords = new PasswordThrottle();

  constructor(db: Database, settings: Settings) {
    this.#db = db;
    this.#settings = settings;
    this.#callers = new Callers(db, settings.adminToken);
    this.#requests = new RateLimiterMemory({ points: settings.requestsPerMinute, duration: 60 });
  }

  async enter(request: FastifyRequest, authorization?: unknown): Promise<Context> {
    const context = await this.enterOnTrust(request, authorization);
    await context.identity.confirm();
    return context;
  }

  /** As `enter`, but the caller may be a remembered one: confirm the identity before touching stored data. */
  async enterOnTrust(
    request: FastifyRequest,
    authorization: unknown = request.headers.authorization,
  ): Promise<Context> {
    const { ip } = request;
    const identity = new Identity(this.#callers, credentialOf(request, authorization, this.#settings));
    try {
      await identity.recall();
    } finally {
      // A wrong token counts too, against its address.
      await this.#count(identity.caller?.id ?? ip);
    }
    return createContext(this.#db, identity, this.#settings.anonymousCalculations, this.#passwords.from(ip));
  }

  async #count(caller: string): Promise<void> {
    const limit = this.#settings.requestsPerMinute;
    const { consumedPoints, msBeforeNext } = await this.#requests.penalty(caller);
    if (consumedPoints > limit) throw new RateLimitExceeded(limit, Math.ceil(msBeforeNext / 1000));
  }
}
