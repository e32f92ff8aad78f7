import { createHash, randomBytes } from "node:crypto";
import { v7, validate } from "uuid";

const ID_BYTES = 16;

/** Asking the system for each id's randomness would take a tenth of an import's time. */
let random = Buffer.alloc(0);

/** Time-ordered, so that new rows land together at the end of an index. */
export function newId(): string {
  random = random.length > ID_BYTES ? random.subarray(ID_BYTES) : randomBytes(256 * ID_BYTES);
  return v7({ random });
}

/** Whether text could be one of our ids. Other text is "not found" without reaching the database. */
export function isId(text: string): boolean {
  return validate(text);
}

/** A short text that is equal for equal facts. Stored keys depend on it. */
export function digestOf(facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 22);
}
