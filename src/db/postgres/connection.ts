import pg from "pg";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";

/** By SQLSTATE. */
const FIXES: Record<string, string> = {
  "28000": "Check the role in its address.",
  "28P01": "Check the role and password in its address.",
  "3D000": "Create it first, with CREATE DATABASE.",
  "42501": "Make this role the database's owner.",
};

export function connectionConfig(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: "backlot",
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** Runs set-up work on a connection of its own. A failure becomes one line, which leaves out the password. */
export async function withConnection<T>(
  url: string,
  work: (connection: pg.Client) => Promise<T>,
): Promise<T> {
  let connection: pg.Client | undefined;
  try {
    connection = new pg.Client(connectionConfig(url));
    // A lost connection also fails the query under way, which reports it.
    connection.on("error", () => undefined);
    await connection.connect();
    await checkEncoding(connection);
    return await work(connection);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const reason = messageOf(error) || String(codeOf(error));
    const fix = FIXES[codeOf(error) ?? ""] ?? "Check its address, and that it is up.";
    throw new OperatorError(`Cannot open the PostgreSQL database: ${reason}. ${fix}`);
  } finally {
    await connection?.end();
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

export async function listTables(connection: pg.Client): Promise<string[]> {
  const { rows } = await connection.query<{ tablename: string }>(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
  );
  return rows.map((row) => row.tablename);
}
