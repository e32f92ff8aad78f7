import { RateLimiterMemory } from "rate-limiter-flexible";
import { limitExceeded } from "../common/errors.ts";
import { hashSecret } from "./secrets.ts";

const WINDOW_SECONDS = 15 * 60;

/** Runs one try of a password, unless there have been too many failures. */
export type ThrottledAttempt = <T>(account: string, attempt: () => Promise<T>) => Promise<T>;

/**
 * Counts failed password tries. The tight limit is on one account from one address, so that a stranger
 * cannot cheaply lock a person out. Unknown accounts count alike, so a refusal gives nothing away.
 */
export class PasswordThrottle {
  readonly #perPair = new RateLimiterMemory({ points: 10, duration: WINDOW_SECONDS });
  readonly #perAddress = new RateLimiterMemory({ points: 100, duration: WINDOW_SECONDS });
  readonly #perAccount = new RateLimiterMemory({ points: 100, duration: WINDOW_SECONDS });

  from(address: string): ThrottledAttempt {
    return async (account, attempt) => {
      const accountKey = hashSecret(account);
      const counters = [
        [this.#perAddress, address],
        [this.#perPair, `${address} ${accountKey}`],
        [this.#perAccount, accountKey],
      ] as const;
      // Charged first and refunded on success, so that parallel guesses are counted too.
      for (const [limiter, key] of counters) {
        const { consumedPoints, msBeforeNext } = await limiter.penalty(key);
        if (consumedPoints > limiter.points) {
          const wait = Math.ceil(msBeforeNext / 60_000);
          throw limitExceeded(
            `Too many failed tries: the limit is ${limiter.points} in 15 minutes. Try again in ${wait} min.`,
          );
        }
      }
      const result = await attempt();
      for (const [limiter, key] of counters) await limiter.reward(key);
      return result;
    };
  }
}
