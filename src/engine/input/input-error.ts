/** One bad field. */
export interface Problem {
  /** The path to it, starting at the argument: `["parameters", "beta"]`. */
  field: string[];
  /** Names the field and the fix. */
  message: string;
}

/** Input that the engine refuses, with every bad field at once. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: Problem[];
  readonly code: "BAD_USER_INPUT" | "LIMIT_EXCEEDED";

  constructor(problems: Problem[], code: InputError["code"] = "BAD_USER_INPUT") {
    super(problems.map((problem) => problem.message).join(" "));
    this.problems = problems;
    this.code = code;
  }
}
