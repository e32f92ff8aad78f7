import { expect } from "vitest";
import { InputError, type Problem } from "../../src/engine/index.ts";

/** Within a share of `scale`, which is the expected value unless given. */
export function expectNear(
  actual: number | null,
  expected: number,
  tolerance: number,
  scale = expected,
): void {
  if (actual === null || !(Math.abs(actual - expected) <= tolerance * Math.abs(scale))) {
    expect.fail(`expected ${actual} to be within ${tolerance} × ${scale} of ${expected}`);
  }
}

/** Equal to a printed figure, to its last digit. */
export function expectPrinted(actual: number | null | undefined, printed: string): void {
  expect(actual?.toFixed(printed.split(".")[1]?.length ?? 0)).toBe(printed);
}

export function errorOf(call: () => unknown): InputError {
  try {
    call();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  return expect.fail("expected an InputError");
}

/** The whole of a refusal, as "path: message" lines. */
export function refusalOf(call: () => unknown): string[] {
  const { code, problems } = errorOf(call);
  expect(code).toBe("BAD_USER_INPUT");
  return problems.map(({ field, message }: Problem) => `${field.join(".")}: ${message}`);
}
