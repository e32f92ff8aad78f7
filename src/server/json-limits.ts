import { isAscii } from "node:buffer";
import { MIB } from "../common/units.ts";
import { Refusal } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import { MAX_FILE_BYTES } from "../spreadsheets/index.ts";

/** Just holds the largest file to import, in base64. */
export const MAX_BODY_MIB = Math.ceil((MAX_FILE_BYTES * 4) / 3 / MIB);
export const MAX_BODY_BYTES = MAX_BODY_MIB * MIB;
const MAX_VALUES = 300_000;

const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, OPEN_OBJECT] = Buffer.from('"\\,[{');

export class BodyTooLarge extends Refusal {
  constructor(limit: string) {
    super("LIMIT_EXCEEDED", `The request is past the limit of ${limit}. Send it in parts.`);
  }
}

export function parseJson(bytes: Uint8Array): unknown {
  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  checkJsonValues(body);
  // For ASCII, such as a file in base64, Latin-1 gives the same text several times faster.
  const text = body.toString(isAscii(body) ? "latin1" : "utf8");
  try {
    // Windows tools put a byte-order mark before the text.
    return JSON.parse(text.startsWith("\uFEFF") ? text.slice(1) : text);
  } catch {
    const message = 'The body is not valid JSON. Send an object such as {"query": "{ __typename }"}.';
    throw Object.assign(new Error(message), { statusCode: 400 });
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
