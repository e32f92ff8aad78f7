import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** A job of this effort leaves hundreds of megabytes behind, beside which a collection takes no time. */
const HUGE_EFFORT = 2_000_000;

let collect: (() => void) | undefined;

/**
 * Frees what a huge job no longer needs. V8 would keep its result, its text and its bytes all at once, and an idle
 * thread would keep them while another's job grows. docs/performance.md has what this saves.
 */
export function collectAfter(effort: number): void {
  if (effort < HUGE_EFFORT) return;
  if (!collect) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  collect();
}
