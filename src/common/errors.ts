export interface UserError {
  code: "INVALID" | "NOT_FOUND" | "NAME_TAKEN" | "VERSION_CONFLICT";
  /** The path to the value at fault, starting with the argument's name. */
  field: string[] | null;
  message: string;
}

/** Mistakes that the caller can mend. A mutation returns them as `userErrors`. */
export class Rejection extends Error {
  readonly userErrors: UserError[];

  constructor(...userErrors: UserError[]) {
    super(userErrors.map(({ message }) => message).join(" "));
    this.userErrors = userErrors;
  }
}

export function invalid(field: string[] | null, message: string): UserError {
  return { code: "INVALID", field, message };
}

export function notFound(what: string, field: string[]): Rejection {
  return new Rejection({
    code: "NOT_FOUND",
    field,
    message: `There is no such ${what}. Check ${field.join(".")}.`,
  });
}

export function rejectIfAny(userErrors: UserError[]): void {
  if (userErrors.length > 0) throw new Rejection(...userErrors);
}

export type RefusalCode = "UNAUTHENTICATED" | "FORBIDDEN" | "LIMIT_EXCEEDED" | "UNAVAILABLE" | "ABANDONED";

/** A request that the server will not carry out. Its message is meant for the client. */
export class Refusal extends Error {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function limitExceeded(message: string): Refusal {
  return new Refusal("LIMIT_EXCEEDED", message);
}

/** A fault for whoever runs the command to mend. It is printed as one line, with no stack. */
export class OperatorError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node and the database drivers put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
