import { setImmediate } from "node:timers/promises";

let lastTurn: Promise<void> = Promise.resolve();

/**
 * Lets one caller through in each turn of the event loop. A save on PostgreSQL holds its team's lock over several
 * round trips, and without this each of them would wait behind every read that is ready to run.
 */
export function takeTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => setImmediate()));
}
