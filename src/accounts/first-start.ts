import { Rejection } from "../common/errors.ts";
import type { Client, Database } from "../db/database.ts";
import { ACCOUNTS_SCOPE } from "./access.ts";
import { issueCredential } from "./credentials.ts";
import { insertPerson, prepareAccount, rejectTakenEmail, type AccountInput } from "./people.ts";
import { hashSecret } from "./secrets.ts";
import { insertTeam } from "./teams.ts";

/** What a new server shows once. */
export interface FirstStart {
  teamId: string;
  /** Null when the operator supplies their own. */
  adminToken: string | null;
  setupSecret: string;
}

/** Makes the administrator and their team. Null if another start already has. */
export async function ensureAdministrator(db: Database, wantsToken: boolean): Promise<FirstStart | null> {
  if (await findAdministrator(db.reader)) return null;
  return db.write(ACCOUNTS_SCOPE, async (transaction) => {
    if (await findAdministrator(transaction)) return null;
    const id = await insertPerson(
      transaction,
      { name: "Administrator", email: null, passwordHash: null },
      true,
    );
    return {
      teamId: await insertTeam(transaction, "Planning", id),
      adminToken: wantsToken ? await issueCredential(transaction, id, "ADMIN_TOKEN") : null,
      setupSecret: await issueCredential(transaction, id, "SETUP_LINK"),
    };
  });
}

export function findAdministrator(client: Client): Promise<{ id: string; email: string | null } | null> {
  return client.person.findFirst({ where: { isAdministrator: true } });
}

/** Spends the set-up link on the administrator's details. Returns a session's secret. */
export async function setUpAdministrator(db: Database, secret: string, input: AccountInput): Promise<string> {
  await linkHolder(db.reader, secret);
  const { name, ...login } = await prepareAccount(input);
  return db.write(ACCOUNTS_SCOPE, async (transaction) => {
    const id = await linkHolder(transaction, secret);
    await rejectTakenEmail(transaction, input.email);
    await transaction.credential.delete({ where: { secretHash: hashSecret(secret) } });
    await transaction.person.update({ where: { id }, data: { ...login, actor: { update: { name } } } });
    return issueCredential(transaction, id, "SESSION");
  });
}

async function linkHolder(client: Client, secret: string): Promise<string> {
  const link = await client.credential.findFirst({
    where: { secretHash: hashSecret(secret), kind: "SETUP_LINK", expiresAt: { gt: new Date() } },
  });
  if (link) return link.personId;
  const message = 'This set-up link is unknown, used or expired. Sign in, or run "backlot reset setup-link".';
  throw new Rejection({ code: "NOT_FOUND", field: ["secret"], message });
}
