/** Why the database cannot serve just now, as opposed to a fault in our code. */
export type Outage = "BUSY" | "NO_CONNECTION" | "NO_SPACE" | "READ_ONLY" | "TOO_SLOW" | "UNREACHABLE";

// SQLite's result codes, PostgreSQL's SQLSTATEs, Node's socket errors, and Prisma's names for them.
const CODES: [Outage, RegExp][] = [
  ["BUSY", /^(SQLITE_BUSY.*|55P03)$/],
  ["NO_CONNECTION", /^(53300|P2037)$/],
  ["NO_SPACE", /^(SQLITE_FULL|SQLITE_IOERR.*|53100)$/],
  ["READ_ONLY", /^(SQLITE_READONLY.*|25006)$/],
  ["TOO_SLOW", /^57014$/],
  ["UNREACHABLE", /^(08...|57P0.|ECONN.+|EPIPE|ETIMEDOUT|ENOTFOUND|EHOSTUNREACH|P100[128]|P1017|P2028)$/],
];

// node-postgres gives these no code.
const LOST_CONNECTION = /^Connection terminated|is not queryable$/;
const FULL_POOL = /^timeout exceeded when trying to connect|Unable to start a transaction in the given time/;

interface Wrapper {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

export function outageOf(error: unknown): Outage | null {
  if (typeof error !== "object" || error === null) return null;
  const { code, originalCode, kind, message, cause, meta } = error as Wrapper;
  // The innermost error is the most exact.
  const inner = outageOf(meta?.driverAdapterError ?? cause);
  if (inner) return inner;
  if (FULL_POOL.test(String(message))) return "NO_CONNECTION";
  const known = CODES.find(([, pattern]) => pattern.test(String(originalCode ?? code)));
  if (known) return known[0];
  const lost =
    kind === "DatabaseNotReachable" || kind === "ConnectionClosed" || LOST_CONNECTION.test(String(message));
  return lost ? "UNREACHABLE" : null;
}

export const OUTAGE_MESSAGES: Record<Outage, string> = {
  BUSY: "The database is held by another process, and nothing was saved. Try again shortly.",
  NO_CONNECTION: "Every connection to the database is in use, and nothing was saved. Try again shortly.",
  NO_SPACE: "The database could not write to its disk, which may be full. Free some space, then try again.",
  READ_ONLY:
    "The database takes no writes just now, as during a failover, and nothing was saved. Try again shortly.",
  TOO_SLOW: "The database took too long to answer. Try again shortly, or ask for less.",
  UNREACHABLE:
    "The database cannot be reached. Try again shortly, and check whether a save under way went through.",
};
