import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { codeOf, messageOf } from "../../common/errors.ts";
import type { DatabaseEvents, PostgresAddress } from "../database.ts";
import { PrismaClient as PostgresClient } from "../generated/postgresql/client.ts";
import type { PrismaClient } from "../generated/sqlite/client.ts";
import { queryLogOptions, reportQueries } from "../query-log.ts";
import { useSchema } from "./schema.ts";
import { openSession } from "./session.ts";
import { connectionConfig } from "./url.ts";

/** After a failover, this is the longest that reads keep going to the old server. */
const CONNECTION_LIFETIME_SECONDS = 300;

const TOO_MANY_CONNECTIONS = "53300";

/** A Prisma client whose every connection has run `settings`. */
export function pooledClient(
  { url, tls, schema }: PostgresAddress,
  { size, settings }: { size: number; settings: string[] },
  events: DatabaseEvents,
): PrismaClient {
  const setUp = [useSchema(schema), ...settings.map((setting) => `SET ${setting}`)];

  class Connection extends pg.Client {
    override connect(): Promise<pg.Client>;
    override connect(callback: (error: Error | null) => void): void;
    override connect(callback?: (error: Error | null) => void): Promise<pg.Client> | undefined {
      const ready = openSession(this, url, setUp, () => super.connect()).then(() => this);
      if (!callback) return ready;
      ready.then(
        () => callback(null),
        (error: unknown) => {
          void this.end();
          // Whatever the cause, it is an outage: 08001 is the SQLSTATE of a connection that could not be made.
          callback(
            Object.assign(new Error(`Cannot connect: ${messageOf(error)}`), {
              code: codeOf(error) === TOO_MANY_CONNECTIONS ? TOO_MANY_CONNECTIONS : "08001",
              severity: "FATAL",
            }),
          );
        },
      );
      return undefined;
    }
  }

  const pool = {
    ...connectionConfig(url, tls),
    Client: Connection,
    max: size,
    maxLifetimeSeconds: CONNECTION_LIFETIME_SECONDS,
  };
  const client = new PostgresClient({ adapter: new PrismaPg(pool, { schema }), ...queryLogOptions(events) });
  return reportQueries(client as unknown as PrismaClient<"query">, events);
}
