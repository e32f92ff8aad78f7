import pg from "pg";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";
import type { DatabaseEvents, PostgresAddress } from "../database.ts";
import { chooseSchema, useSchema } from "./schema.ts";
import { openSession } from "./session.ts";
import { connectionConfig, tlsAttempts } from "./url.ts";

/** By SQLSTATE. */
const FIXES: Record<string, string> = {
  "28000": "Check the role in its address.",
  "28P01": "Check the role and password in its address.",
  "3D000": "Create it first, with CREATE DATABASE.",
  "53300": "Raise its max_connections, or close other connections.",
  "42501": "Make this role the database's owner.",
};

const ABOUT_TLS = /\b(SSL|TLS|certificate|encryption|altnames)\b/i;

/** Runs set-up work on a connection of its own. A failure becomes one line, which leaves out the password. */
export async function withConnection<T>(
  url: string,
  events: DatabaseEvents,
  work: (connection: pg.Client, address: PostgresAddress) => Promise<T>,
): Promise<T> {
  try {
    const { connection, tls } = await connect(url, tlsAttempts(url));
    try {
      await checkEncoding(connection);
      const schema = await chooseSchema(connection, url, events);
      await connection.query(useSchema(schema));
      return await work(connection, { provider: "postgresql", url, tls, schema });
    } finally {
      await connection.end();
    }
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const reason = messageOf(error) || String(codeOf(error));
    const fix = ABOUT_TLS.test(reason)
      ? "Check sslmode and sslrootcert in its address."
      : (FIXES[codeOf(error) ?? ""] ?? "Check its address, and that it is up.");
    throw new OperatorError(`Cannot open the PostgreSQL database: ${reason}. ${fix}`);
  }
}

/** Tries with TLS and without, as far as `sslmode` allows. */
async function connect(
  url: string,
  [tls = false, ...others]: boolean[],
): Promise<{ connection: pg.Client; tls: boolean }> {
  const connection = new pg.Client(connectionConfig(url, tls));
  // A lost connection also fails the query under way, which reports it.
  connection.on("error", () => undefined);
  try {
    // A migration may take long, and may wait for another replica's.
    await openSession(connection, url, ["SET statement_timeout = 0", "SET lock_timeout = 0"]);
    return { connection, tls };
  } catch (error) {
    await connection.end();
    // 28000 is a refusal by pg_hba.conf or a pooler, which may hold for one kind of connection only.
    const otherMayWork = codeOf(error) === "28000" || ABOUT_TLS.test(messageOf(error));
    if (others.length === 0 || !otherMayWork) throw error;
    return connect(url, others);
  }
}

async function checkEncoding(connection: pg.Client): Promise<void> {
  const { rows } = await connection.query<{ server_encoding: string }>("SHOW server_encoding");
  const encoding = rows[0]?.server_encoding ?? "unknown";
  if (encoding === "UTF8") return;
  throw new OperatorError(
    `The PostgreSQL database's encoding is ${encoding}. Create one with ENCODING 'UTF8'.`,
  );
}
