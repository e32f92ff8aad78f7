import type { Logger } from "pino";
import type { DatabaseEvents } from "../../db/database.ts";

export function databaseLogging(log: Logger): DatabaseEvents {
  return {
    onNotice: (message) => log.warn(message),
    onQuery: log.isLevelEnabled("trace") ? (statement) => log.trace({ statement }, "sql") : undefined,
  };
}
