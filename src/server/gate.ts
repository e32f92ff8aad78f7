import type { FastifyRequest } from "fastify";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { Callers } from "../accounts/callers.ts";
import { Identity } from "../accounts/identity.ts";
import type { Database } from "../db/database.ts";
import { credentialOf } from "./credentials.ts";
import { RateLimitExceeded } from "./http-errors.ts";
import type { Entry } from "./operator/journal.ts";
import type { Settings } from "./settings.ts";

export interface Visitor {
  identity: Identity;
  /** Whose rate, turns and shares the request uses: the caller's id, or a stranger's address. */
  party: string;
}

/** Of what is scarce, strangers have one share between them, since addresses are easy to come by. */
export function sharerOf({ identity }: Visitor): string {
  return identity.caller?.id ?? "anonymous";
}

/** Finds who is calling and counts the call against them, for HTTP and WebSocket alike. */
export class Gate {
  readonly #settings: Settings;
  readonly #callers: Callers;
  readonly #requests: RateLimiterMemory;

  constructor(db: Database, settings: Settings) {
    this.#settings = settings;
    this.#callers = new Callers(db, settings.adminToken);
    this.#requests = new RateLimiterMemory({ points: settings.requestsPerMinute, duration: 60 });
  }

  async enter(request: FastifyRequest, authorization?: unknown, entry?: Entry): Promise<Visitor> {
    const visitor = await this.enterOnTrust(request, authorization, entry);
    await visitor.identity.confirm();
    return visitor;
  }

  /** As `enter`, but the caller may be a remembered one: confirm the identity before touching stored data. */
  async enterOnTrust(
    request: FastifyRequest,
    authorization: unknown = request.headers.authorization,
    entry: Entry = request.entry,
  ): Promise<Visitor> {
    const identity = new Identity(this.#callers, credentialOf(request, authorization, this.#settings));
    try {
      await identity.recall();
    } finally {
      entry.caller = identity.caller?.id;
      // A wrong token counts too, against its address.
      await this.#count(entry.caller ?? entry.address);
    }
    return { identity, party: entry.caller ?? entry.address };
  }

  async #count(party: string): Promise<void> {
    const limit = this.#settings.requestsPerMinute;
    const { consumedPoints, msBeforeNext } = await this.#requests.penalty(party);
    if (consumedPoints > limit) throw new RateLimitExceeded(limit, Math.ceil(msBeforeNext / 1000));
  }
}
