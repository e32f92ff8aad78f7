import { Refusal } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import { MAX_FILE_BYTES } from "../spreadsheets/limits.ts";

/** Just holds the largest file to import, in base64. */
export const MAX_BODY_MIB = Math.ceil((MAX_FILE_BYTES * 4) / 3 / 2 ** 20);
export const MAX_BODY_BYTES = MAX_BODY_MIB * 2 ** 20;
const MAX_VALUES = 300_000;

const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, OPEN_OBJECT] = Buffer.from('"\\,[{');

export class BodyTooLarge extends Refusal {
  constructor(limit: string) {
    super("LIMIT_EXCEEDED", `The request is past the limit of ${limit}. Send it in parts.`);
  }
}

/** Bytes alone do not bound a parse: a body full of `{},` would take seconds, and 20 times its size. */
export function checkJsonValues(body: Buffer): void {
  if (body.length <= MAX_VALUES) return;
  let values = 0;
  for (let at = 0; at < body.length; at++) {
    const byte = body[at];
    if (byte === QUOTE) at = closingQuote(body, at);
    else if ((byte === COMMA || byte === OPEN_ARRAY || byte === OPEN_OBJECT) && ++values > MAX_VALUES) {
      throw new BodyTooLarge(`${grouped(MAX_VALUES)} JSON values`);
    }
  }
}

function closingQuote(body: Buffer, opening: number): number {
  for (let at = body.indexOf(0x22, opening + 1); at !== -1; at = body.indexOf(0x22, at + 1)) {
    let backslashes = 0;
    while (body[at - 1 - backslashes] === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return body.length;
}
