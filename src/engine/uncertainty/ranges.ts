import {
  atMost,
  FieldReader,
  InputError,
  isPossibleBeta,
  MAGNITUDE,
  type Parameters,
  type ParametersInput,
  type Problem,
  readParameters,
  SHARE,
} from "../input/index.ts";
import type { RangeInput, RangesInput } from "./types.ts";

const ACCEPTED = { beta: SHARE, lostSaleCost: MAGNITUDE, backorderCost: MAGNITUDE };
type Name = keyof typeof ACCEPTED;
const NAMES = Object.keys(ACCEPTED) as Name[];
const ENDS = new Set(["from", "to"] as const);

/** An item, and how far its three guesses may go. A value that is known has a range of no width. */
export interface Guesses {
  parameters: Parameters;
  beta: RangeInput;
  backorderCost: RangeInput;
  /** Null where no sale may be lost. */
  lostSaleCost: RangeInput | null;
}

/** @throws {InputError} naming every bad field of both arguments. */
export function readGuesses(input: ParametersInput, ranges: RangesInput): Guesses {
  const problems: Problem[] = [];
  const reader = new FieldReader("ranges", ranges, new Set(NAMES), problems);
  const [beta, lostSaleCost, backorderCost] = NAMES.map((name) =>
    readRange(name, reader.raw(name), problems),
  );
  if (!beta && !lostSaleCost && !backorderCost)
    problems.push({
      field: ["ranges"],
      message: "ranges is empty. Give a range for beta, lostSaleCost or backorderCost.",
    });

  // A range's faults are its own, so the item is checked with a harmless value in its place.
  const standIns = {
    ...(beta && { beta: beta.from === 1 ? 1 : 0 }),
    ...(lostSaleCost && { lostSaleCost: 1 }),
    ...(backorderCost && { backorderCost: 1 }),
  };
  const isObject = typeof input === "object" && (input as unknown) !== null && !Array.isArray(input);
  const parameters = readParameters(isObject ? { ...input, ...standIns } : input, "decision", problems);
  for (const problem of problems) {
    const [argument, name = ""] = problem.field;
    if (argument === "parameters" && name in ACCEPTED && parameters[name as Name] === null)
      problem.message = `${name} is missing. A hedge needs both shortage costs and beta, each as a value or a range.`;
  }
  const { rho } = parameters;
  if (beta && rho > 1 && beta.to > 0 && !isPossibleBeta(beta.to, rho)) {
    const message = `The range of beta ends at ${beta.to}, but rho (${rho}) times beta cannot pass 1. End it at ${atMost(1 / rho)}, or lower rho.`;
    problems.push({ field: ["ranges", "beta", "to"], message });
  }
  if (problems.length > 0) throw new InputError(problems);

  const only = (value: number | null): RangeInput => ({ from: value ?? 0, to: value ?? 0 });
  return {
    parameters,
    beta: beta ?? only(parameters.beta),
    backorderCost: backorderCost ?? only(parameters.backorderCost),
    lostSaleCost: lostSaleCost ?? (parameters.lostSaleCost === null ? null : only(parameters.lostSaleCost)),
  };
}

function readRange(name: Name, input: unknown, problems: Problem[]): RangeInput | null {
  if (input === null) return null;
  if (typeof input !== "object" || Array.isArray(input)) {
    problems.push({
      field: ["ranges", name],
      message: `The range of ${name} must be an object with from and to.`,
    });
    return { from: NaN, to: NaN };
  }
  const own: Problem[] = [];
  const reader = new FieldReader(name, input, ENDS, own);
  const [from, to] = [reader.required("from", ACCEPTED[name]), reader.required("to", ACCEPTED[name])];
  problems.push(
    ...own.map(({ field, message }) => ({
      field: ["ranges", ...field],
      message: `In the range of ${name}, ${message}`,
    })),
  );
  if (from > to)
    problems.push({
      field: ["ranges", name],
      message: `The range of ${name} runs backwards, from ${from} to ${to}. Swap its ends.`,
    });
  return { from, to };
}
