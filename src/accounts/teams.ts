import { invalid, rejectIfAny, Rejection } from "../common/errors.ts";
import { newId } from "../common/ids.ts";
import { nameErrors, trimmedOrNull } from "../common/text.ts";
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

/** Only a label: nothing is converted. */
export async function setCurrency(
  db: Database,
  caller: Caller | null,
  id: string,
  typed: string | null,
): Promise<void> {
  authorize(caller, "manage", id, { what: "team", field: ["id"] });
  const currency = trimmedOrNull(typed)?.toUpperCase() ?? null;
  if (currency !== null && !/^[A-Z]{3}$/.test(currency))
    throw new Rejection(
      invalid(["currency"], "currency must be a code of three letters, such as EUR or USD."),
    );
  await db.write(ACCOUNTS_SCOPE, (transaction) =>
    transaction.team.update({ where: { id }, data: { currency } }),
  );
}

/** Callers check access. */
export async function currencyOf(db: Database, id: string): Promise<string | null> {
  return (await db.reader.team.findUnique({ where: { id }, select: { currency: true } }))?.currency ?? null;
}
