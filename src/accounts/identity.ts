import { Refusal } from "../common/errors.ts";
import { byName } from "../common/text.ts";
import { sql, type Database, type Sql } from "../db/database.ts";
import type { Caller, Role } from "./access.ts";
import type { CredentialKind } from "./credentials.ts";
import { hashSecret, SECRET_PREFIXES } from "./secrets.ts";

/** What a request brought. A bearer token wins over a session. */
export interface Credentials {
  bearer?: string;
  session?: string;
}

/** Who is behind a request. Nothing is cached between requests, so a revocation holds at once everywhere. */
export class Identity {
  caller: Caller | null = null;
  credentials: Credentials;
  readonly #db: Database;
  readonly #adminToken: string | undefined;

  constructor(db: Database, credentials: Credentials, adminToken: string | undefined) {
    this.#db = db;
    this.credentials = credentials;
    this.#adminToken = adminToken;
  }

  /** Looks the caller up afresh. A dead token is refused; a dead session is anonymous, and can sign in again. */
  async refresh(): Promise<Caller | null> {
    const { bearer, session } = this.credentials;
    if (bearer === undefined) {
      this.caller = session === undefined ? null : await findPerson(this.#db, holding("SESSION", session));
      return this.caller;
    }
    this.caller = await this.#findBearer(bearer);
    if (this.caller) return this.caller;
    throw new Refusal(
      "UNAUTHENTICATED",
      "The bearer token is unknown, expired or revoked. Ask an owner for a new one.",
    );
  }

  #findBearer(bearer: string): Promise<Caller | null> {
    // Comparing hashes keeps the comparison's timing from spelling out the token.
    if (this.#adminToken !== undefined && hashSecret(bearer) === hashSecret(this.#adminToken)) {
      return findPerson(this.#db, sql`p."isAdministrator"`);
    }
    return bearer.startsWith(SECRET_PREFIXES.TEAM_TOKEN)
      ? findToken(this.#db, bearer)
      : findPerson(this.#db, holding("ADMIN_TOKEN", bearer));
  }
}

/** One row for each of a caller's teams. */
type CallerRow = { id: string; name: string; email: string | null } & (
  { teamId: string; teamName: string; role: Role } | { teamId: null }
);

function holding(kind: CredentialKind, secret: string): Sql {
  return sql`p."id" = (
    SELECT "personId" FROM "Credential"
    WHERE "secretHash" = ${hashSecret(secret)} AND "kind" = ${kind}
      AND ("expiresAt" IS NULL OR "expiresAt" > ${new Date()}))`;
}

async function findPerson(db: Database, condition: Sql): Promise<Caller | null> {
  const rows = await db.reader.$queryRaw<CallerRow[]>`
    SELECT a."id", a."name", p."email", m."teamId", t."name" AS "teamName", m."role"
    FROM "Person" p
    JOIN "Actor" a ON a."id" = p."id"
    LEFT JOIN "Membership" m ON m."personId" = p."id"
    LEFT JOIN "Team" t ON t."id" = m."teamId"
    WHERE ${condition}`;
  return toCaller("person", rows);
}

async function findToken(db: Database, secret: string): Promise<Caller | null> {
  const rows = await db.reader.$queryRaw<CallerRow[]>`
    SELECT a."id", a."name", NULL AS "email", k."teamId", t."name" AS "teamName", k."role"
    FROM "Token" k
    JOIN "Actor" a ON a."id" = k."id"
    JOIN "Team" t ON t."id" = k."teamId"
    WHERE k."secretHash" = ${hashSecret(secret)} AND (k."expiresAt" IS NULL OR k."expiresAt" > ${new Date()})`;
  return toCaller("token", rows);
}

function toCaller(kind: Caller["kind"], rows: CallerRow[]): Caller | null {
  const [first] = rows;
  if (!first) return null;
  const teams = rows.flatMap((row) =>
    row.teamId === null ? [] : [{ id: row.teamId, name: row.teamName, viewerRole: row.role }],
  );
  return { kind, id: first.id, name: first.name, email: first.email, teams: teams.sort(byName) };
}
