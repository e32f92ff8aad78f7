import type { DatabaseEvents } from "./database.ts";
import type { PrismaClient } from "./generated/sqlite/client.ts";

/** Query events cost time, so a client emits them only when someone listens. */
export function queryLogOptions({ onQuery }: DatabaseEvents): { log: { emit: "event"; level: "query" }[] } {
  return { log: onQuery ? [{ emit: "event", level: "query" }] : [] };
}

export function reportQueries(client: PrismaClient<"query">, { onQuery }: DatabaseEvents): PrismaClient {
  if (onQuery) client.$on("query", (event) => onQuery(event.query));
  return client;
}
