// Every connection to PostgreSQL is made here, so that each keeps to its URL and has the settings that our SQL relies on.
import type pg from "pg";
import { demandsOf } from "./url.ts";

/** Not start-up options, which PgBouncer refuses, and which a URL's own would replace. */
const SETTINGS = [
  // A write reads after it has waited for its lock, and must see what was committed meanwhile.
  "SET default_transaction_isolation = 'read committed'",
  // A cursor holds a cost, which must read back exactly.
  "SET extra_float_digits = 3",
  "SET DateStyle = ISO",
  "SET TimeZone = 'UTC'",
  "SET client_encoding = 'UTF8'",
  "SET standard_conforming_strings = on",
  "SET jit = off",
  // A save is acknowledged only once it is on disk. Every other level keeps that promise too.
  "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'",
];

/** `connect` opens the client's socket. `statements` run after the common settings. */
export async function openSession(
  client: pg.Client,
  url: string,
  statements: string[],
  connect = (): Promise<unknown> => client.connect(),
): Promise<void> {
  const { channelBinding, sessionTest } = demandsOf(url);
  await (channelBinding ? Promise.race([refusalWithoutBinding(client), connect()]) : connect());
  if (sessionTest !== null && (await client.query(`SELECT 1 WHERE ${sessionTest}`)).rowCount === 0)
    throw new Error("the server takes no writes, and target_session_attrs asks for one that does");
  await client.query([...SETTINGS, ...statements].join("; "));
}

/** node-postgres binds the channel if the server offers to. To demand it, hang up before any other way can go on. */
function refusalWithoutBinding({ connection }: pg.Client): Promise<never> {
  return new Promise((_, reject) => {
    let isBound = false;
    function refuse(): void {
      reject(
        new Error("the server did not authenticate with channel binding, and channel_binding requires it"),
      );
      connection.stream.destroy();
    }
    connection.prependListener("authenticationCleartextPassword", refuse);
    connection.prependListener("authenticationMD5Password", refuse);
    connection.prependListener("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
      if (!mechanisms.includes("SCRAM-SHA-256-PLUS")) refuse();
    });
    connection.on("authenticationSASLFinal", () => (isBound = true));
    connection.on("authenticationOk", () => {
      if (!isBound) refuse();
    });
  });
}
