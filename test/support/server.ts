import { pino } from "pino";
import { readSettings } from "../../src/server/settings.ts";
import { startServer } from "../../src/server/start.ts";
import { ADMIN_TOKEN, Client } from "./client.ts";
import { atEnd, newDatabaseUrl } from "./database.ts";

/** For tests that move the clock, which a worker would not follow, or that are not worth a worker's start. */
export const ONE_THREAD = { BACKLOT_WORKERS: "0" };

/** The real server, in this process, on a database of its own. It stops after the file's last test. */
export async function testServer(env: Record<string, string> = {}) {
  const databaseUrl = env.DATABASE_URL ?? (await newDatabaseUrl());
  const settings = readSettings({
    PORT: "0",
    BACKLOT_ADMIN_TOKEN: ADMIN_TOKEN,
    DATABASE_URL: databaseUrl,
    ...env,
  });
  const logs = [];
  const log = pino({ level: settings.logLevel }, { write: (line) => logs.push(JSON.parse(line)) });
  const server = await startServer(settings, log);
  atEnd(server.stop);
  const { address } = server;
  return {
    ...server,
    databaseUrl,
    logs,
    admin: new Client(address, ADMIN_TOKEN),
    anonymous: () => new Client(address),
  };
}
