import { invalid, rejectIfAny, type UserError } from "../common/errors.ts";
import { newId } from "../common/ids.ts";
import { nameErrors } from "../common/text.ts";
import type { Client } from "../db/database.ts";
import type { Person } from "../db/generated/sqlite/client.ts";
import { hashPassword, passwordErrors } from "./passwords.ts";

export interface AccountInput {
  name: string;
  email: string;
  password: string;
}

export interface Account {
  name: string;
  email: string | null;
  passwordHash: string | null;
}

const MAX_EMAIL_LENGTH = 254;

export function normalEmail(email: string): string {
  return email.trim().toLowerCase().normalize("NFC");
}

function isEmail(email: string): boolean {
  return email.length <= MAX_EMAIL_LENGTH && /^[^\s@\p{C}]+@[^\s@\p{C}]+$/u.test(email);
}

function emailErrors(field: string[], email: string): UserError[] {
  return isEmail(email) ? [] : [invalid(field, "email must be an address such as planner@example.com.")];
}

/** Checks a person's details and hashes their password, which is too slow to do inside a transaction. */
export async function prepareAccount(input: AccountInput): Promise<Account> {
  const email = normalEmail(input.email);
  rejectIfAny([
    ...nameErrors(["account", "name"], input.name),
    ...emailErrors(["account", "email"], email),
    ...passwordErrors(["account", "password"], input.password),
  ]);
  return { name: input.name.trim(), email, passwordHash: await hashPassword(input.password) };
}

export async function findPersonByEmail(client: Client, email: string): Promise<Person | null> {
  const normal = normalEmail(email);
  return isEmail(normal) ? client.person.findUnique({ where: { email: normal } }) : null;
}

export async function rejectTakenEmail(transaction: Client, email: string): Promise<void> {
  if (!(await findPersonByEmail(transaction, email))) return;
  const message =
    "A new account cannot use this email. If it is yours, sign in first; otherwise choose another.";
  rejectIfAny([invalid(["account", "email"], message)]);
}

export async function insertActor(
  transaction: Client,
  name: string,
): Promise<{ id: string; createdAt: Date }> {
  return transaction.actor.create({ data: { id: newId(), name, createdAt: new Date() } });
}

export async function insertPerson(
  transaction: Client,
  account: Account,
  isAdministrator = false,
): Promise<string> {
  const { id } = await insertActor(transaction, account.name);
  const { email, passwordHash } = account;
  await transaction.person.create({ data: { id, email, passwordHash, isAdministrator } });
  return id;
}
