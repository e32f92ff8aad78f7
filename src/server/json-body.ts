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
  const text = body.toString();
  try {
    // Windows tools put a byte-order mark before the text.
    return JSON.parse(text.startsWith("\uFEFF") ? text.slice(1) : text);
  } catch {
    const message = 'The body is not valid JSON. Send an object such as {"query": "{ __typename }"}.';
    throw Object.assign(new Error(message), { statusCode: 400 });
  }
}
