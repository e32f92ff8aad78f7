import type { FastifyRequest } from "fastify";
import { LRUCache } from "lru-cache";
import type { Operation } from "../graphql/limits/cost.ts";

interface Accepted {
  contentType: string;
  operation: Operation;
}

interface Known extends Omit<Operation, "variables"> {
  accept: string | undefined;
  operationName: unknown;
  contentType: string;
}

interface Post {
  query: string;
  operationName?: unknown;
  variables?: Record<string, unknown> | null;
}

/**
 * Remembers the POSTs that Apollo has accepted. Its ruling does not depend on the variables' values, and
 * reaching it takes longer than a decision does, so a repeat with other variables need not ask again.
 */
export class KnownRequests {
  readonly #byQuery = new LRUCache<string, Known>({
    max: 200,
    maxSize: 100_000,
    sizeCalculation: (_, query) => query.length,
  });

  recall(request: FastifyRequest): Accepted | undefined {
    const post = plainPost(request);
    const known = post && this.#byQuery.get(post.query);
    if (!known || known.accept !== request.headers.accept || known.operationName !== post.operationName)
      return undefined;
    const { contentType, document, definition } = known;
    return { contentType, operation: { document, definition, variables: post.variables ?? {} } };
  }

  remember(request: FastifyRequest, { contentType, operation: { document, definition } }: Accepted): void {
    const post = plainPost(request);
    if (!post) return;
    const { query, operationName } = post;
    this.#byQuery.set(query, {
      accept: request.headers.accept,
      operationName,
      contentType,
      document,
      definition,
    });
  }
}

/** Only `application/json` gives a body, and a browser sends that across sites only after a preflight. */
function plainPost({ method, body }: FastifyRequest): Post | undefined {
  if (method !== "POST" || !isRecord(body) || typeof body.query !== "string") return undefined;
  return isRecord(body.variables ?? {}) && isRecord(body.extensions ?? {})
    ? (body as unknown as Post)
    : undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
