import pg from "pg";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";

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
    return await work(connection);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const reason = messageOf(error) || String(codeOf(error));
    throw new OperatorError(
      `Cannot open the PostgreSQL database: ${reason}. Check its address, and that it is up.`,
    );
  } finally {
    await connection?.end();
  }
}

export async function listTables(connection: pg.Client): Promise<string[]> {
  const { rows } = await connection.query<{ tablename: string }>(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
  );
  return rows.map((row) => row.tablename);
}
