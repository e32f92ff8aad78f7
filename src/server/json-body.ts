import { isAscii } from "node:buffer";
import type { FastifyInstance } from "fastify";
import { checkJsonValues } from "./json-limits.ts";

export function acceptJsonBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, (_, body: Buffer, done) => {
    let parsed: unknown;
    try {
      parsed = parse(body);
    } catch (error) {
      done(error as Error);
      return;
    }
    done(null, parsed);
  });
  // Apollo explains what is wrong with any other type.
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, __, done) => done(null, undefined));
}

function parse(body: Buffer): unknown {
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
