import { setImmediate } from "node:timers/promises";

const ENTRIES_PER_TURN = 2_000;

/** Visits each entry, and lets the event loop turn often enough for a server to go on answering. */
export async function forEachPaced<T>(
  entries: readonly T[],
  visit: (entry: T, index: number) => void,
): Promise<void> {
  for (let index = 0; index < entries.length; index++) {
    if (index % ENTRIES_PER_TURN === ENTRIES_PER_TURN - 1) await setImmediate();
    visit(entries[index] as T, index);
  }
}
