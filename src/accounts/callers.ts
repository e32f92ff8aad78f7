import { LRUCache } from "lru-cache";
import { byName } from "../common/text.ts";
import { sql, type Database, type Sql } from "../db/database.ts";
import { ACCOUNTS_SCOPE, type Caller, type Role } from "./access.ts";
import type { CredentialKind } from "./credentials.ts";
import { hashSecret, SECRET_PREFIXES } from "./secrets.ts";

const REMEMBERED_MS = 1_000;

/** What a request brought. */
export interface Credential {
  kind: "bearer" | "session";
  secret: string;
}

/** Finds whom a secret stands for. */
export class Callers {
  readonly #db: Database;
  readonly #adminTokenHash: string | undefined;
  readonly #recent = new LRUCache<string, Caller>({ max: 10_000, ttl: REMEMBERED_MS });

  constructor(db: Database, adminToken: string | undefined) {
    this.#db = db;
    this.#adminTokenHash = adminToken && hashSecret(adminToken);
    db.onCommit((scope) => {
      if (scope === ACCOUNTS_SCOPE) this.#recent.clear();
    });
  }

  /** Whom it stood for within the last second, without asking the database. */
  recent({ kind, secret }: Credential): Caller | undefined {
    return this.#recent.get(kind + secret);
  }

  async find(credential: Credential): Promise<Caller | null> {
    const caller = await this.#query(credential);
    this.#recent.set(credential.kind + credential.secret, caller ?? undefined);
    return caller;
  }

  #query({ kind, secret }: Credential): Promise<Caller | null> {
    if (kind === "session") return findPerson(this.#db, holding("SESSION", secret));
    // Comparing hashes keeps the comparison's timing from spelling out the token.
    if (hashSecret(secret) === this.#adminTokenHash) return findPerson(this.#db, sql`p."isAdministrator"`);
    return secret.startsWith(SECRET_PREFIXES.TEAM_TOKEN)
      ? findToken(this.#db, secret)
      : findPerson(this.#db, holding("ADMIN_TOKEN", secret));
  }
}

/** One row for each of a caller's teams. */
type CallerRow = { id: string; name: string; email: string | null; isAdministrator?: boolean } & (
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
    SELECT a."id", a."name", p."email", p."isAdministrator", m."teamId", t."name" AS "teamName", m."role"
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
  return {
    kind,
    id: first.id,
    name: first.name,
    email: first.email,
    isAdministrator: first.isAdministrator === true,
    teams: teams.sort(byName),
  };
}
