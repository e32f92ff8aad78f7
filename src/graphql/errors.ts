import { ApolloServerErrorCode } from "@apollo/server/errors";
import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { Refusal, Rejection } from "../common/errors.ts";
import { OUTAGE_MESSAGES, outageOf } from "../db/outage.ts";
import { InputError } from "../engine/index.ts";
import { limitBehind } from "./limits/document.ts";

/** Logs a fault, and returns the request id under which it was logged. */
export type ReportFault = (fault: unknown) => string;

export interface PublicError {
  message: string;
  extensions: { code: string } & Record<string, unknown>;
}

/** What a client may hear of an error. Anything unforeseen goes to the log, and only its id comes back. */
export function publicError(error: unknown, report: ReportFault): PublicError {
  if (error instanceof Refusal) return { message: error.message, extensions: { code: error.code } };
  if (error instanceof InputError) return badInput(error.message, error.code, error.problems);
  if (error instanceof Rejection) return badInput(error.message, "BAD_USER_INPUT", error.userErrors);

  const requestId = report(error);
  const outage = outageOf(error);
  if (outage) return { message: OUTAGE_MESSAGES[outage], extensions: { code: "UNAVAILABLE", requestId } };
  return {
    message: `Something went wrong in the server. Its log has the details under request ${requestId}.`,
    extensions: { code: "INTERNAL_SERVER_ERROR", requestId },
  };
}

function badInput(
  message: string,
  code: string,
  problems: readonly { field: readonly string[] | null; message: string }[],
): PublicError {
  const details = problems.map((problem) => ({ field: problem.field, message: problem.message }));
  return { message, extensions: { code, field: details[0]?.field, problems: details } };
}

/** A page of 10,000 can fail 10,000 times in the same way. */
const MAX_ERRORS = 100;

/** An operation's errors, made public. */
export function formatErrors(errors: readonly GraphQLError[], report: ReportFault): GraphQLFormattedError[] {
  return errors.slice(0, MAX_ERRORS).map((error) => {
    const { locations, path } = error;
    return { ...(path ? fieldError(error, report) : requestError(error, report)), locations, path };
  });
}

function fieldError(error: GraphQLError, report: ReportFault): PublicError {
  const cause = error.originalError ?? error;
  // graphql-js raises its own error for a null variable in a required argument.
  if (cause instanceof GraphQLError && error.message.startsWith("Argument "))
    return { message: error.message, extensions: { code: "BAD_USER_INPUT" } };
  return publicError(cause, report);
}

/** One that kept the operation from running. Apollo has given a code to those that are the client's. */
function requestError(error: GraphQLError, report: ReportFault): PublicError {
  const { message, originalError, extensions } = error;
  const refusal = originalError instanceof Refusal ? originalError : limitBehind(error);
  if (refusal) return publicError(refusal, report);
  if (extensions.code === ApolloServerErrorCode.BAD_USER_INPUT)
    return { message, extensions: { code: extensions.code, field: variablePath(message) } };
  if (typeof extensions.code === "string") return { message, extensions: { code: extensions.code } };
  // What is left of graphql-js's own: a null variable in a directive, or too many bad variables.
  return originalError
    ? publicError(originalError, report)
    : { message, extensions: { code: "BAD_USER_INPUT" } };
}

/** graphql-js gives the place of a bad variable in its message only. */
function variablePath(message: string): string[] | undefined {
  const path = / at "([\w.[\]]+)"; /.exec(message) ?? /^Variable "\$(\w+)"/.exec(message);
  return path?.[1]?.match(/\w+/g) ?? undefined;
}
