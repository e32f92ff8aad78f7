import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { Refusal, Rejection } from "../common/errors.ts";
import { OUTAGE_MESSAGES, outageOf } from "../db/outage.ts";
import { InputError } from "../engine/input/index.ts";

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

/** The errors that resolvers raised, made public. */
export function formatFieldErrors(
  errors: readonly GraphQLError[],
  report: ReportFault,
): GraphQLFormattedError[] {
  return errors.slice(0, MAX_ERRORS).map((error) => {
    const { locations, path, originalError } = error;
    // graphql-js raises its own error for a null variable in a required argument.
    const badArgument = originalError instanceof GraphQLError || originalError === undefined;
    if (badArgument && error.message.startsWith("Argument ")) {
      return { message: error.message, locations, path, extensions: { code: "BAD_USER_INPUT" } };
    }
    return { ...publicError(originalError ?? error, report), locations, path };
  });
}
