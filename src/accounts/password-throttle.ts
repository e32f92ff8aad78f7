import { RateLimiterMemory } from "rate-limiter-flexible";
import { limitExceeded } from "../common/errors.ts";
import { hashSecret } from "./secrets.ts";

const WINDOW_SECONDS = 15 * 60;

/** Runs one try of a password, unless there have been too many failures. */
export type ThrottledAttempt = <T>(account: string, attempt: () => Promise<T>) => Promise<T>;

export interface PasswordCounter {
  /** Counts a try as failed. Gives the reason to refuse it, or null. */
  charge: (address: string, account: string) => Promise<string | null>;
  refund: (address: string, account: string) => Promise<void>;
}

/** A try is charged first and refunded on success, so that parallel guesses are counted too. */
export function throttled(counter: PasswordCounter, address: string): ThrottledAttempt {
  return async (account, attempt) => {
    const accountKey = hashSecret(account);
    const refusal = await counter.charge(address, accountKey);
    if (refusal !== null) throw limitExceeded(refusal);
    const result = await attempt();
    await counter.refund(address, accountKey);
    return result;
  };
}

/**
 * Counts failed password tries. The tight limit is on one account from one address, so that a stranger
 * cannot cheaply lock a person out. Unknown accounts count alike, so a refusal gives nothing away.
 */
export class PasswordThrottle implements PasswordCounter {
  readonly #perPair = new RateLimiterMemory({ points: 10, duration: WINDOW_SECONDS });
  readonly #perAddress = new RateLimiterMemory({ points: 100, duration: WINDOW_SECONDS });
  readonly #perAccount = new RateLimiterMemory({ points: 100, duration: WINDOW_SECONDS });

  async charge(address: string, account: string): Promise<string | null> {
    for (const [limiter, key] of this.#counters(address, account)) {
      const { consumedPoints, msBeforeNext } = await limiter.penalty(key);
      if (consumedPoints <= limiter.points) continue;
      const wait = Math.ceil(msBeforeNext / 60_000);
      return `Too many failed tries: the limit is ${limiter.points} in 15 minutes. Try again in ${wait} min.`;
    }
    return null;
  }

  async refund(address: string, account: string): Promise<void> {
    for (const [limiter, key] of this.#counters(address, account)) await limiter.reward(key);
  }

  #counters(address: string, account: string): [RateLimiterMemory, string][] {
    return [
      [this.#perAddress, address],
      [this.#perPair, `${address} ${account}`],
      [this.#perAccount, account],
    ];
  }
}
