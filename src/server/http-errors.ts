import type { FastifyError, FastifyReply } from "fastify";
import type { BaseLogger } from "pino";
import { codeOf, Refusal, Rejection } from "../common/errors.ts";
import { grouped } from "../common/text.ts";
import { publicError, type PublicError, type ReportFault } from "../graphql/errors.ts";
import type { Answer } from "../graphql/pipeline.ts";
import { BodyTooLarge, MAX_BODY_MIB } from "./json-limits.ts";

const STATUS_BY_CODE: Record<string, number> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  UNAVAILABLE: 503,
};

const RETRY_AFTER_SECONDS = 5;

export class RateLimitExceeded extends Refusal {
  readonly retryAfterSeconds: number;

  constructor(limit: number, retryAfterSeconds: number) {
    super(
      "LIMIT_EXCEEDED",
      `The rate limit is ${grouped(limit)} requests a minute. Try again in ${retryAfterSeconds} s.`,
    );
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

export function badRequest(statusCode: number, message: string): Error {
  return Object.assign(new Error(message), { statusCode });
}

/** `log` is the server's own, not a request's. */
export function faultReporter(log: Pick<BaseLogger, "error">, reqId: string): ReportFault {
  return (fault) => {
    log.error({ reqId, err: fault }, "request failed");
    return reqId;
  };
}

/** A failure outside GraphQL's execution, in GraphQL's shape, so that clients have one to read. */
export function answerForError(thrown: unknown, report: ReportFault): Answer {
  const error =
    codeOf(thrown) === "FST_ERR_CTP_BODY_TOO_LARGE" ? new BodyTooLarge(`${MAX_BODY_MIB} MiB`) : thrown;
  const { statusCode = 500, message } = error as FastifyError;
  // Fastify gives 400 to whatever stopped a body, our own refusals too.
  if (statusCode < 500 && !(error instanceof Refusal))
    return answerOf(statusCode, { message, extensions: { code: "BAD_REQUEST" } });

  const body = publicError(error, report);
  if (error instanceof BodyTooLarge) return answerOf(413, body);
  if (error instanceof RateLimitExceeded) return answerOf(429, body, error.retryAfterSeconds);
  if (error instanceof Rejection && error.userErrors[0]?.code === "NOT_FOUND") return answerOf(404, body);
  return answerOf(STATUS_BY_CODE[body.extensions.code] ?? 500, body);
}

function answerOf(status: number, error: PublicError, retryAfterSeconds = RETRY_AFTER_SECONDS): Answer {
  const headers = new Map([["content-type", "application/json; charset=utf-8"]]);
  if (status === 401) headers.set("www-authenticate", "Bearer");
  if (status === 429 || status === 503) headers.set("retry-after", String(retryAfterSeconds));
  const outcome = { wellFormed: false, refused: true, effort: 0, code: error.extensions.code };
  return { outcome, status, headers, body: JSON.stringify({ errors: [error] }) };
}

export function sendFailure(reply: FastifyReply, { outcome, status, headers, body }: Answer): FastifyReply {
  reply.request.entry.code = outcome.code;
  // Closing while the client is still sending would show it a reset instead of this answer.
  if (status === 413 || status === 503) reply.removeHeader("connection");
  return reply.code(status).headers(Object.fromEntries(headers)).send(body);
}

export function sendError(reply: FastifyReply, error: unknown): FastifyReply {
  return sendFailure(reply, answerForError(error, faultReporter(reply.server.log, reply.request.id)));
}
