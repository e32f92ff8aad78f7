import { DAY_MS } from "../common/units.ts";
import type { Client } from "../db/database.ts";
import { hashSecret, newSecret } from "./secrets.ts";

export const LIFETIME_DAYS = { SESSION: 30, SETUP_LINK: 7, ADMIN_TOKEN: null } as const;
export type CredentialKind = keyof typeof LIFETIME_DAYS;

/** Stores a new secret that stands for a person, and returns it. */
export async function issueCredential(
  transaction: Client,
  personId: string,
  kind: CredentialKind,
): Promise<string> {
  const secret = newSecret(kind);
  const days = LIFETIME_DAYS[kind];
  const expiresAt = days === null ? null : new Date(Date.now() + days * DAY_MS);
  await transaction.credential.deleteMany({ where: { personId, expiresAt: { lte: new Date() } } });
  await transaction.credential.create({
    data: { secretHash: hashSecret(secret), kind, personId, expiresAt },
  });
  return secret;
}

/** As `issueCredential`, and the person's other secrets of that kind stop working. */
export async function replaceCredential(
  transaction: Client,
  personId: string,
  kind: CredentialKind,
): Promise<string> {
  await transaction.credential.deleteMany({ where: { personId, kind } });
  return issueCredential(transaction, personId, kind);
}
