import { rejectIfAny } from "../common/errors.ts";
import { newId } from "../common/ids.ts";
import { nameErrors } from "../common/text.ts";
import type { Client, Database } from "../db/database.ts";
import { ACCOUNTS_SCOPE, authorize, requirePerson, type Caller } from "./access.ts";
import { addMember } from "./members.ts";

export async function insertTeam(transaction: Client, name: string, ownerId: string): Promise<string> {
  const { id } = await transaction.team.create({ data: { id: newId(), name, createdAt: new Date() } });
  await addMember(transaction, id, ownerId, "OWNER");
  return id;
}

/** Returns the new team's id. */
export async function createTeam(db: Database, caller: Caller | null, name: string): Promise<string> {
  const owner = requirePerson(caller);
  rejectIfAny(nameErrors(["name"], name));
  return db.write(ACCOUNTS_SCOPE, (transaction) => insertTeam(transaction, name.trim(), owner.id));
}

export async function renameTeam(
  db: Database,
  caller: Caller | null,
  id: string,
  name: string,
): Promise<void> {
  authorize(caller, "manage", id, { what: "team", field: ["id"] });
  rejectIfAny(nameErrors(["name"], name));
  await db.write(ACCOUNTS_SCOPE, (transaction) =>
    transaction.team.update({ where: { id }, data: { name: name.trim() } }),
  );
}
