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
export async function signIn(
  db: Database,
  throttled: ThrottledAttempt,
  { email, password }: { email: string; password: string },
): Promise<string> {
  const wrong = new Rejection(invalid(["password"], "The email or the password is wrong. Check both."));
  const person = await findPersonByEmail(db.reader, email);
  return throttled(throttleKey(normalEmail(email), person?.passwordHash), async () => {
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
  const { passwordHash } = await db.reader.person.findUniqueOrThrow({ where: { id } });
  return throttled(throttleKey(email ?? id, passwordHash), async () => {
    if (!(await verifyPassword(currentPassword, passwordHash))) throw wrong;
    const data = { passwordHash: await hashPassword(newPassword) };
    return db.write(ACCOUNTS_SCOPE, async (transaction) => {
      const { count } = await transaction.person.updateMany({ where: { id, passwordHash }, data });
      if (count === 0) throw wrong;
      return replaceCredential(transaction, id, "SESSION");
    });
  });
}

/** Failures count against one password, so that a reset lets a locked-out person in. */
function throttleKey(account: string, passwordHash: string | null | undefined): string {
  return `${account} ${passwordHash ?? ""}`;
}
