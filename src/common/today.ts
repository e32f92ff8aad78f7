import { dateOf } from "../engine/input/index.ts";
import { DAY_MS } from "./units.ts";

/** By this computer's clock and time zone. */
export function today(): string {
  const now = new Date();
  return dateOf((now.getTime() - 60_000 * now.getTimezoneOffset()) / DAY_MS);
}
