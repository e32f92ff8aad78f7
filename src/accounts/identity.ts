import { Refusal } from "../common/errors.ts";
import type { Caller } from "./access.ts";
import type { Callers, Credential } from "./callers.ts";

/** Who is behind one request. */
export class Identity {
  caller: Caller | null;
  credential: Credential | null;
  readonly #callers: Callers;
  #remembered: boolean;

  /** `remembered` is whom the credential stood for a moment ago. */
  constructor(callers: Callers, credential: Credential | null, remembered: Caller | null = null) {
    this.caller = remembered;
    this.#remembered = remembered !== null;
    this.#callers = callers;
    this.credential = credential;
  }

  /** Looks the caller up afresh. A dead token is refused; a dead session is anonymous, and can sign in again. */
  async refresh(): Promise<Caller | null> {
    const { credential } = this;
    this.caller = credential && (await this.#callers.find(credential));
    this.#remembered = false;
    if (this.caller || credential?.kind !== "bearer") return this.caller;
    throw new Refusal(
      "UNAUTHENTICATED",
      "The bearer token is unknown, expired or revoked. Ask an owner for a new one.",
    );
  }

  /** Settles for a recent look-up. That is enough for a calculation, which is quicker than a look-up is. */
  async recall(): Promise<void> {
    this.caller = (this.credential && this.#callers.recent(this.credential)) ?? null;
    this.#remembered = this.caller !== null;
    if (this.credential && !this.#remembered) await this.refresh();
  }

  /** Comes before any use of stored data, so that there a revocation holds at once, on every replica. */
  async confirm(): Promise<void> {
    if (this.#remembered) await this.refresh();
  }
}
