import { DAY_MS } from "../common/units.ts";
import { invalid, Rejection, rejectIfAny } from "../common/errors.ts";
import { isId, newId } from "../common/ids.ts";
import { MAX_NAME_LENGTH, textErrors, trimmedOrNull } from "../common/text.ts";
import type { Client, Database } from "../db/database.ts";
import type { Invitation as InvitationRow } from "../db/generated/sqlite/client.ts";
import { ACCOUNTS_SCOPE, authorize, requireCaller, requirePerson, type Caller, type Role } from "./access.ts";
import { issueCredential } from "./credentials.ts";
import { addMember } from "./members.ts";
import type { ThrottledAttempt } from "./password-throttle.ts";
import { insertPerson, prepareAccount, rejectTakenEmail, type AccountInput } from "./people.ts";
import { requireRoom } from "./quotas.ts";
import { hashSecret, newSecret } from "./secrets.ts";
import { expiryErrors } from "./tokens.ts";

const DEFAULT_DAYS = 7;
const MAX_DAYS = 30;

export type Invitation = Pick<InvitationRow, "id" | "teamId" | "label" | "expiresAt"> & { role: Role };

export interface InvitationInput {
  teamId: string;
  role: Role;
  label?: string | null;
  expiresAt?: Date | null;
}

function toInvitation({ id, teamId, label, role, expiresAt }: InvitationRow): Invitation {
  return { id, teamId, label, role: role as Role, expiresAt };
}

export async function createInvitation(
  db: Database,
  caller: Caller | null,
  input: InvitationInput,
): Promise<{ invitation: Invitation; secret: string }> {
  const { teamId, role } = input;
  const { actor } = authorize(caller, "manage", teamId);
  const label = trimmedOrNull(input.label);
  const expiresAt = input.expiresAt ?? new Date(Date.now() + DEFAULT_DAYS * DAY_MS);
  const errors = [...textErrors(["label"], label, MAX_NAME_LENGTH), ...expiryErrors(expiresAt)];
  if (expiresAt.getTime() > Date.now() + MAX_DAYS * DAY_MS) {
    errors.push(invalid(["expiresAt"], `expiresAt must be within ${MAX_DAYS} days. Choose an earlier time.`));
  }
  rejectIfAny(errors);

  const secret = newSecret("INVITATION");
  const row = await db.write(ACCOUNTS_SCOPE, async (transaction) => {
    await transaction.invitation.deleteMany({ where: { teamId, expiresAt: { lte: new Date() } } });
    requireRoom("open invitations in a team", await transaction.invitation.count({ where: { teamId } }));
    return transaction.invitation.create({
      data: {
        id: newId(),
        teamId,
        inviterId: actor.id,
        role,
        label,
        expiresAt,
        secretHash: hashSecret(secret),
      },
    });
  });
  return { invitation: toInvitation(row), secret };
}

export async function revokeInvitation(db: Database, caller: Caller | null, id: string): Promise<Invitation> {
  requireCaller(caller);
  return db.write(ACCOUNTS_SCOPE, async (transaction) => {
    const row = isId(id) ? await transaction.invitation.findUnique({ where: { id } }) : null;
    authorize(caller, "manage", row?.teamId, { what: "invitation", field: ["id"] });
    return toInvitation(await transaction.invitation.delete({ where: { id } }));
  });
}

export async function listInvitations(
  db: Database,
  caller: Caller | null,
  teamId: string,
): Promise<Invitation[]> {
  authorize(caller, "manage", teamId);
  const where = { teamId, expiresAt: { gt: new Date() } };
  return (await db.reader.invitation.findMany({ where, orderBy: { id: "asc" } })).map(toInvitation);
}

/** The secret is all the proof that this needs. */
export async function findOffer(
  client: Client,
  secret: string,
): Promise<(Invitation & { teamName: string }) | null> {
  const row = await client.invitation.findFirst({
    where: { secretHash: hashSecret(secret), expiresAt: { gt: new Date() } },
    include: { team: true },
  });
  return row && { ...toInvitation(row), teamName: row.team.name };
}

export async function acceptAsCaller(db: Database, caller: Caller | null, secret: string): Promise<void> {
  const person = requirePerson(caller);
  await db.write(ACCOUNTS_SCOPE, (transaction) => spend(transaction, secret, person.id));
}

/** Returns a session's secret. Throttled, since a refusal shows that an email is in use. */
export async function acceptWithNewAccount(
  db: Database,
  throttled: ThrottledAttempt,
  secret: string,
  input: AccountInput,
): Promise<string> {
  const { teamId } = await requireOffer(db.reader, secret);
  const account = await prepareAccount(input);
  return throttled(teamId, () =>
    db.write(ACCOUNTS_SCOPE, async (transaction) => {
      await rejectTakenEmail(transaction, input.email);
      const personId = await insertPerson(transaction, account);
      await spend(transaction, secret, personId);
      return issueCredential(transaction, personId, "SESSION");
    }),
  );
}

async function requireOffer(client: Client, secret: string): Promise<Invitation> {
  const offer = await findOffer(client, secret);
  if (offer) return offer;
  const message = "This invitation is unknown, used or expired. Ask an owner for a new one.";
  throw new Rejection({ code: "NOT_FOUND", field: ["secret"], message });
}

async function spend(transaction: Client, secret: string, personId: string): Promise<void> {
  const { id, teamId, role } = await requireOffer(transaction, secret);
  if (await transaction.membership.count({ where: { teamId, personId } })) {
    throw new Rejection(
      invalid(["secret"], "You are already in this team. The invitation still works for someone else."),
    );
  }
  await transaction.invitation.delete({ where: { id } });
  await addMember(transaction, teamId, personId, role);
}
