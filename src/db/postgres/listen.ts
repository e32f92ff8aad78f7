import pg from "pg";
import type { DatabaseEvents, PostgresAddress } from "../database.ts";
import { openSession } from "./session.ts";
import { connectionConfig } from "./url.ts";

export const COMMIT_CHANNEL = "backlot_commits";
const RECONNECT_MS = 500;

/**
 * Passes on the scope of every replica's commits, and reconnects when the database comes back. What was
 * sent in between is gone, so each new connection passes on null. Returns a function that stops it.
 */
export async function listenForCommits(
  { url, tls }: PostgresAddress,
  notify: (scope: string | null) => void,
  events: DatabaseEvents,
): Promise<() => Promise<void>> {
  let connection: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  async function connect(): Promise<void> {
    const client = (connection = new pg.Client(connectionConfig(url, tls)));
    client.on("notification", ({ payload }) => notify(payload ?? null));
    client.on("error", (error) => {
      events.onNotice?.(`Lost the connection that hears other replicas: ${error.message}. Reconnecting.`);
      void client.end();
    });
    client.once("end", () => {
      if (!stopped) retry = setTimeout(() => void connect(), RECONNECT_MS);
    });
    try {
      await openSession(client, url, [`LISTEN ${COMMIT_CHANNEL}`]);
      notify(null);
    } catch {
      await client.end();
    }
  }

  await connect();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    await connection.end();
  };
}
