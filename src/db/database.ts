import type { Sql } from "@prisma/client/runtime/client";
import type { Prisma } from "./generated/sqlite/client.ts";
import type { Outage } from "./outage.ts";

export { empty, join, raw, sqltag as sql, type Sql } from "@prisma/client/runtime/client";

/** Both providers' clients come from one data model, so SQLite's types describe either. */
export type Client = Prisma.TransactionClient;

export type ColumnType = "text" | "integer" | "real" | "boolean" | "timestamp";
/** Any other object goes into a text column as its JSON. */
export type Cell = string | number | boolean | Date | object | null;

export interface PostgresAddress {
  provider: "postgresql";
  url: string;
  tls: boolean;
  schema: string;
}

/** Where a database turned out to be once it was opened. Another thread can connect with it. */
export type Address = { provider: "sqlite"; file: string } | PostgresAddress;

/** Work that a write does before it takes its lock, in temporary tables that last as long as the write. */
export interface Staging {
  tables: Record<string, Record<string, ColumnType>>;
  /** It may write to those tables only. */
  fill: (transaction: Client) => Promise<void>;
}

/** The only way to the data. */
export interface Database extends Provider {
  readonly address: Address;

  /** `selectJson` of these rows. */
  selectValues<Name extends string>(
    columns: Record<Name, ColumnType>,
    rows: Record<NoInfer<Name>, Cell>[],
  ): Sql;

  /**
   * Calls `listener` with the scope of each committed write, or with null when some may have been missed.
   * Returns a function that stops it.
   */
  onCommit(listener: (scope: string | null) => void): () => void;

  /** Tells the listeners of a commit that another thread has made. */
  announce(scope: string): void;
}

/** What differs between SQLite and PostgreSQL. */
export interface Provider {
  /** Sees committed data only, and is read-only at the connection. */
  readonly reader: Client;

  /**
   * Runs `work` in a transaction, and resolves once that is on disk. Writes with the same `scope` run one
   * at a time, across processes too, so what `work` reads of its scope cannot change under it.
   */
  write<T>(scope: string, work: (transaction: Client) => Promise<T>, staging?: Staging): Promise<T>;

  /**
   * A SELECT that yields the rows that `rowsAsJson` has written, sent as one parameter. It is many times faster than
   * `createMany`, and one statement where Prisma would split a long list into several.
   */
  selectJson(columns: Record<string, ColumnType>, json: string): Sql;

  /** Waits for the writes under way. */
  close(): Promise<void>;
}

export interface DatabaseEvents {
  /** Gets the text of each statement, without its values. */
  onQuery?: (statement: string) => void;
  /** Gets what an operator should hear of: a backup taken, a connection lost. */
  onNotice?: (message: string) => void;
  onWriteQueued?: () => void;
  onWriteEnded?: (scope: string, ending: WriteEnding) => void;
}

export type WriteEnding = "COMMITTED" | "ROLLED_BACK" | Outage;

export interface DatabaseOptions extends DatabaseEvents {
  /** A worker runs few requests at a time and has no subscribers, so it needs fewer connections. */
  inWorker?: boolean;
  /** How long one read may take on PostgreSQL. SQLite's cannot be interrupted. */
  deadlineMs?: number;
}

/** How long a write waits for another process's lock. */
export const LOCK_WAIT_MS = 15_000;

/** Prisma's default of 5 s would cut off a large import. */
export const TRANSACTION_OPTIONS = { maxWait: LOCK_WAIT_MS, timeout: 60 * 60_000 };
