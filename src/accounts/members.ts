import { invalid, notFound, Rejection } from "../common/errors.ts";
import { isId } from "../common/ids.ts";
import { byName } from "../common/text.ts";
import type { Client, Database } from "../db/database.ts";
import { ACCOUNTS_SCOPE, authorize, type Actor, type Caller, type Role } from "./access.ts";
import { requireRoom } from "./quotas.ts";

export interface Member extends Actor {
  email: string | null;
  role: Role;
}

export async function addMember(
  transaction: Client,
  teamId: string,
  personId: string,
  role: Role,
): Promise<void> {
  requireRoom("teams for one person", await transaction.membership.count({ where: { personId } }));
  requireRoom("members in a team", await transaction.membership.count({ where: { teamId } }));
  await transaction.membership.create({ data: { teamId, personId, role } });
}

export async function listMembers(db: Database, caller: Caller | null, teamId: string): Promise<Member[]> {
  authorize(caller, "manage", teamId);
  const rows = await db.reader.membership.findMany({
    where: { teamId },
    select: { role: true, person: { select: { email: true, actor: true } } },
  });
  return rows
    .map(({ role, person }) => ({ ...person.actor, email: person.email, role: role as Role }))
    .sort(byName);
}

/** A null role removes the member. Anyone may leave. */
export async function changeMember(
  db: Database,
  caller: Caller | null,
  { teamId, memberId, role }: { teamId: string; memberId: string; role: Role | null },
): Promise<void> {
  const leaving = role === null && caller?.kind === "person" && caller.id === memberId;
  authorize(caller, leaving ? "read" : "manage", teamId);
  const where = { teamId, personId: memberId };
  await db.write(ACCOUNTS_SCOPE, async (transaction) => {
    if (!isId(memberId) || !(await transaction.membership.count({ where })))
      throw notFound("member", ["memberId"]);
    if (role) await transaction.membership.updateMany({ where, data: { role } });
    else await transaction.membership.deleteMany({ where });

    if (!(await transaction.membership.count({ where: { teamId, role: "OWNER" } }))) {
      throw new Rejection(
        invalid(["memberId"], "A team keeps at least one owner. Make someone else an owner first."),
      );
    }
    if (role !== "OWNER") await closeWaysBack(transaction, teamId, memberId);
  });
}

/** Otherwise a former owner could come back through an invitation or an owner's token of their own. */
async function closeWaysBack(transaction: Client, teamId: string, personId: string): Promise<void> {
  const where = { teamId, creatorId: personId, role: "OWNER" };
  const tokens = await transaction.token.findMany({ where, select: { id: true } });
  const inviterIds = [personId, ...tokens.map(({ id }) => id)];
  await transaction.invitation.deleteMany({ where: { teamId, inviterId: { in: inviterIds } } });
  await transaction.token.deleteMany({ where });
}
