import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { invalid, type UserError } from "../common/errors.ts";

const MIN_LENGTH = 10;
const MAX_LENGTH = 200;
const KEY_BYTES = 32;

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** Takes 32 MiB a hash. Each hash records its own cost, so this can rise later. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize("NFKC"), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), key.toString("base64")].join("$");
}

/** Takes as long without a hash as with one, so that timing does not tell which emails exist. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  if (password.length > MAX_LENGTH) return false;
  if (!hash) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = "", key = ""] = hash.split("$");
  const derived = await derive(password, Buffer.from(salt, "base64"), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(derived, Buffer.from(key, "base64"));
}

export function passwordErrors(field: string[], password: string): UserError[] {
  if (password.length >= MIN_LENGTH && password.length <= MAX_LENGTH) return [];
  return [
    invalid(
      field,
      `The password needs from ${MIN_LENGTH} to ${MAX_LENGTH} characters. A few words work well.`,
    ),
  ];
}
