// For the command line. Whoever can open the database needs no other proof.
import { randomBytes } from "node:crypto";
import { OperatorError } from "../common/errors.ts";
import type { Client, Database } from "../db/database.ts";
import { ACCOUNTS_SCOPE } from "./access.ts";
import { replaceCredential } from "./credentials.ts";
import { findAdministrator } from "./first-start.ts";
import { hashPassword } from "./passwords.ts";
import { findPersonByEmail } from "./people.ts";

/** Ends the person's sessions, and returns their new, random password. */
export async function resetPassword(db: Database, email: string): Promise<string> {
  const password = randomBytes(15).toString("base64url");
  const passwordHash = await hashPassword(password);
  await db.write(ACCOUNTS_SCOPE, async (transaction) => {
    const person = await findPersonByEmail(transaction, email);
    if (!person)
      throw new OperatorError(
        `Nobody has the email ${email}. An owner can look it up in the team's members.`,
      );
    await transaction.person.update({ where: { id: person.id }, data: { passwordHash } });
    await transaction.credential.deleteMany({ where: { personId: person.id, kind: "SESSION" } });
  });
  return password;
}

export function resetAdminToken(db: Database): Promise<string> {
  return db.write(ACCOUNTS_SCOPE, async (transaction) =>
    replaceCredential(transaction, (await administrator(transaction)).id, "ADMIN_TOKEN"),
  );
}

export function resetSetupLink(db: Database): Promise<string> {
  return db.write(ACCOUNTS_SCOPE, async (transaction) => {
    const { id, email } = await administrator(transaction);
    if (email)
      throw new OperatorError(`Set-up is done. For a lost password, run "backlot reset password ${email}".`);
    return replaceCredential(transaction, id, "SETUP_LINK");
  });
}

async function administrator(client: Client): Promise<{ id: string; email: string | null }> {
  const person = await findAdministrator(client);
  if (!person) throw new OperatorError('This database has no administrator yet. Run "backlot serve" first.');
  return person;
}
