import { invalid, Rejection, rejectIfAny } from "../common/errors.ts";
import type { Database } from "../db/database.ts";
import { ACCOUNTS_SCOPE, requirePerson, type Caller } from "./access.ts";
import type { Credential } from "./callers.ts";
import { issueCredential, replaceCredential } from "./credentials.ts";
import type { ThrottledAttempt } from "./password-throttle.ts";
import { hashPassword, passwordErrors, verifyPassword } from "./passwords.ts";
import { findPersonByEmail, normalEmail } from "./people.ts";
import { hashSecret } from "./secrets.ts";

/** Returns the new session's secret. */
export function signIn(
  db: Database,
  throttled: ThrottledAttempt,
  { email, password }: { email: string; password: string },
): Promise<string> {
  const wrong = new Rejection(invalid(["password"], "The email or the password is wrong. Check both."));
  return throttled(normalEmail(email), async () => {
    const person = await findPersonByEmail(db.reader, email);
    if (!(await verifyPassword(password, person?.passwordHash)) || !person) throw wrong;
    return db.write(ACCOUNTS_SCOPE, async (transaction) => {
      // The password may have been reset while it was being checked.
      const unchanged = await transaction.person.count({
        where: { id: person.id, passwordHash: person.passwordHash },
      });
      if (!unchanged) throw wrong;
      return issueCredential(transaction, person.id, "SESSION");
    });
  });
}

export async function signOut(db: Database, credential: Credential | null): Promise<void> {
  if (credential?.kind !== "session") return;
  const where = { secretHash: hashSecret(credential.secret), kind: "SESSION" };
  // Anyone can send a made-up cookie, and that should not cost a write.
  if ((await db.reader.credential.count({ where })) === 0) return;
  await db.write(ACCOUNTS_SCOPE, (transaction) => transaction.credential.deleteMany({ where }));
}

/** Ends all the person's sessions, and returns the secret of a new one. */
export async function changePassword(
  db: Database,
  caller: Caller | null,
  throttled: ThrottledAttempt,
  { currentPassword, newPassword }: { currentPassword: string; newPassword: string },
): Promise<string> {
  const { id, email } = requirePerson(caller);
  rejectIfAny(passwordErrors(["newPassword"], newPassword));
  const wrong = new Rejection(invalid(["currentPassword"], "The current password is wrong. Type it again."));
  return throttled(email ?? id, async () => {
    const { passwordHash } = await db.reader.person.findUniqueOrThrow({ where: { id } });
    if (!(await verifyPassword(currentPassword, passwordHash))) throw wrong;
    const data = { passwordHash: await hashPassword(newPassword) };
    return db.write(ACCOUNTS_SCOPE, async (transaction) => {
      const { count } = await transaction.person.updateMany({ where: { id, passwordHash }, data });
      if (count === 0) throw wrong;
      return replaceCredential(transaction, id, "SESSION");
    });
  });
}
