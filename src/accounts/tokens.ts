import { invalid, rejectIfAny, type UserError } from "../common/errors.ts";
import { isId } from "../common/ids.ts";
import { nameErrors } from "../common/text.ts";
import type { Database } from "../db/database.ts";
import type { Prisma } from "../db/generated/sqlite/client.ts";
import { ACCOUNTS_SCOPE, authorize, requireCaller, type Actor, type Caller, type Role } from "./access.ts";
import { insertActor } from "./people.ts";
import { requireRoom } from "./quotas.ts";
import { hashSecret, newSecret } from "./secrets.ts";

export interface Token extends Actor {
  role: Role;
  expiresAt: Date | null;
  createdAt: Date;
  createdBy: Actor;
}

export interface TokenInput {
  teamId: string;
  name: string;
  role: Role;
  expiresAt?: Date | null;
}

const include = { actor: true, creator: true } as const;

function toToken(row: Prisma.TokenGetPayload<{ include: typeof include }>): Token {
  return { ...row.actor, role: row.role as Role, expiresAt: row.expiresAt, createdBy: row.creator };
}

export function expiryErrors(expiresAt: Date | null | undefined): UserError[] {
  if (!expiresAt || (expiresAt.getTime() > Date.now() && expiresAt.getUTCFullYear() <= 9999)) return [];
  return [invalid(["expiresAt"], "expiresAt must be in the future. Choose a later time, or leave it out.")];
}

export async function createToken(
  db: Database,
  caller: Caller | null,
  { teamId, name, role, expiresAt }: TokenInput,
): Promise<{ token: Token; secret: string }> {
  const { actor } = authorize(caller, "manage", teamId);
  rejectIfAny([...nameErrors(["name"], name), ...expiryErrors(expiresAt)]);
  const secret = newSecret("TEAM_TOKEN");
  const row = await db.write(ACCOUNTS_SCOPE, async (transaction) => {
    requireRoom("tokens in a team", await transaction.token.count({ where: { teamId } }));
    const creatorId =
      (await transaction.token.findUnique({ where: { id: actor.id } }))?.creatorId ?? actor.id;
    const { id } = await insertActor(transaction, name.trim());
    return transaction.token.create({
      data: { id, teamId, creatorId, role, expiresAt, secretHash: hashSecret(secret) },
      include,
    });
  });
  return { token: toToken(row), secret };
}

export async function revokeToken(db: Database, caller: Caller | null, id: string): Promise<Token> {
  requireCaller(caller);
  return db.write(ACCOUNTS_SCOPE, async (transaction) => {
    const row = isId(id) ? await transaction.token.findUnique({ where: { id } }) : null;
    authorize(caller, "manage", row?.teamId, { what: "token", field: ["id"] });
    await transaction.invitation.deleteMany({ where: { inviterId: id } });
    return toToken(await transaction.token.delete({ where: { id }, include }));
  });
}

export async function listTokens(db: Database, caller: Caller | null, teamId: string): Promise<Token[]> {
  authorize(caller, "manage", teamId);
  return (await db.reader.token.findMany({ where: { teamId }, include, orderBy: { id: "asc" } })).map(
    toToken,
  );
}
