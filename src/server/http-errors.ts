import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { Rejection } from "../common/errors.ts";
import { publicError, type PublicError, type ReportFault } from "../graphql/errors.ts";
import { RateLimitExceeded } from "./gate.ts";
import { BodyTooLarge, MAX_BODY_MIB } from "./json-limits.ts";

const STATUS_BY_CODE: Record<string, number> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  UNAVAILABLE: 503,
};

export function faultReporter(request: FastifyRequest): ReportFault {
  return (fault) => {
    request.log.error({ err: fault }, "request failed");
    return request.id;
  };
}

export function sendError(reply: FastifyReply, status: number, error: PublicError): FastifyReply {
  return reply
    .code(status)
    .type("application/json")
    .send({ errors: [error] });
}

/** Answers a failure outside GraphQL's execution in GraphQL's shape, so that clients have one to read. */
export function handleError(
  thrown: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const error: Error =
    thrown.code === "FST_ERR_CTP_BODY_TOO_LARGE" ? new BodyTooLarge(`${MAX_BODY_MIB} MiB`) : thrown;
  if (error === thrown && thrown.statusCode !== undefined && thrown.statusCode < 500) {
    return sendError(reply, thrown.statusCode, {
      message: thrown.message,
      extensions: { code: "BAD_REQUEST" },
    });
  }
  const body = publicError(error, faultReporter(request));
  if (error instanceof BodyTooLarge) {
    // Closing while the client is still sending would show it a reset instead of this answer.
    return sendError(reply.removeHeader("connection"), 413, body);
  }
  if (error instanceof RateLimitExceeded)
    return sendError(reply.header("retry-after", error.retryAfterSeconds), 429, body);
  if (error instanceof Rejection && error.userErrors[0]?.code === "NOT_FOUND")
    return sendError(reply, 404, body);
  if (body.extensions.code === "UNAUTHENTICATED") reply.header("www-authenticate", "Bearer");
  return sendError(reply, STATUS_BY_CODE[body.extensions.code] ?? 500, body);
}
