import { ACCOUNTS_SCOPE } from "../accounts/access.ts";
import { OperatorError } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import { copyDatabase, foreignTable, notEmpty } from "../db/copy.ts";
import { locate } from "../db/location.ts";
import { withConnection } from "../db/postgres/connection.ts";
import { listTables } from "../db/postgres/schema.ts";
import { serverDatabase, withDatabase } from "./with-database.ts";

export async function copyToPostgres(url: string): Promise<void> {
  const from = serverDatabase();
  const to = locate(url, "The target");
  if (from.provider !== "sqlite" || to.provider !== "postgresql") {
    throw new OperatorError(
      "DATABASE_URL must name the SQLite file, and the argument must be a postgresql:// address.",
    );
  }
  // Checked before opening, which would add our tables to someone else's database.
  const table = foreignTable(
    await withConnection(url, {}, (connection, { schema }) => listTables(connection, schema)),
  );
  if (table !== undefined) throw notEmpty(table);

  // The accounts' scope keeps a replica that starts meanwhile from making a second administrator.
  const counts = await withDatabase(
    (source) => withDatabase((target) => copyDatabase(source, target, ACCOUNTS_SCOPE), to),
    from,
  );
  for (const [name, count] of Object.entries(counts)) console.log(`${grouped(count).padStart(11)}  ${name}`);
  console.log(
    `Copied and checked. Set DATABASE_URL to the new address; later saves to ${from.file} are not in it.`,
  );
}
