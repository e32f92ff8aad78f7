import { InMemoryLRUCache } from "@apollo/utils.keyvaluecache";
import type { Logger } from "pino";
import { PasswordThrottle } from "../../accounts/password-throttle.ts";
import type { Database, DatabaseEvents } from "../../db/database.ts";
import { startPipeline } from "../../graphql/pipeline.ts";
import type { Settings } from "../settings.ts";
import type { Host } from "./channel.ts";
import { Dispatcher } from "./dispatcher.ts";
import { lanesFor } from "./lanes.ts";
import { Pool } from "./pool.ts";

const PERSISTED_CHARACTERS = 4_000_000;

/** `writes` hears of the workers' writes, as it does of this thread's. */
export async function startDispatcher(
  db: Database,
  settings: Settings,
  log: Logger,
  writes: DatabaseEvents,
): Promise<Dispatcher> {
  const passwords = new PasswordThrottle();
  const persistedQueries = new InMemoryLRUCache({ maxSize: PERSISTED_CHARACTERS });
  const host: Host = {
    log: (level, fields, message) => log[level](fields, message),
    charge: (address, account) => passwords.charge(address, account),
    refund: (address, account) => passwords.refund(address, account),
    recallQuery: (hash) => persistedQueries.get(hash),
    persistQuery: (hash, query) => persistedQueries.set(hash, query),
    writeQueued: () => writes.onWriteQueued?.(),
    writeEnded(scope, ending) {
      writes.onWriteEnded?.(scope, ending);
      if (ending === "COMMITTED") db.announce(scope);
    },
  };
  const pipeline = await startPipeline({
    logger: log,
    smallQueriesOnly: settings.workers > 0,
    persistedQueries,
  });
  const lanes = lanesFor(
    settings.workers,
    (size) => new Pool(size, { settings, database: db.address }, host),
  );
  return new Dispatcher({ db, pipeline, passwords, settings, log }, lanes);
}
