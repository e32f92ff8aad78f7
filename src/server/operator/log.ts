import { setTimeout as sleep } from "node:timers/promises";
import { destination, type Logger, pino, stdTimeFunctions } from "pino";
import { MIB } from "../../common/units.ts";
import type { DatabaseEvents } from "../../db/database.ts";

const FLUSH_MS = 100;
const LAST_FLUSH_MS = 1_000;

/** JSON lines on standard error. Await `flush` before the process ends. */
export function openLog(level: string): { log: Logger; flush: () => Promise<unknown> } {
  // Lines go out in batches: a write for each request would cost more than its decision does.
  const output = destination({
    fd: 2,
    sync: false,
    minLength: 4_096,
    periodicFlush: FLUSH_MS,
    maxLength: 16 * MIB,
  });
  // A log on a full disk must not take the server down with it.
  output.on("error", () => undefined);
  // Nor keep it up: pino's own exit handler would retry the write for ever, and passes over a destroyed stream.
  process.prependListener("exit", () => output.destroy());
  const formatters = { level: (name: string) => ({ level: name }) };
  const flushOnce = (): Promise<unknown> => new Promise((done) => output.flush(done));
  return {
    log: pino({ level, timestamp: stdTimeFunctions.isoTime, formatters }, output),
    // The first may only wait for a write that is under way.
    flush: () => Promise.race([flushOnce().then(flushOnce), sleep(LAST_FLUSH_MS, null, { ref: false })]),
  };
}

export function databaseLogging(log: Logger): DatabaseEvents {
  return {
    onNotice: (message) => log.warn(message),
    onQuery: log.isLevelEnabled("trace") ? (statement) => log.trace({ statement }, "sql") : undefined,
  };
}
