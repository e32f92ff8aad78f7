import { Rejection, type UserError } from "../../common/errors.ts";

/** A mutation's payload: what `work` returns, or the mistakes for which it was rejected. */
export async function payload<Fields extends object>(
  work: () => Promise<Fields>,
): Promise<(Fields | object) & { userErrors: UserError[] }> {
  try {
    return { ...(await work()), userErrors: [] };
  } catch (error) {
    return { userErrors: userErrorsOf(error) };
  }
}

/** A rejection's mistakes. Any other error is thrown on, to become a GraphQL error. */
export function userErrorsOf(error: unknown): UserError[] {
  if (error instanceof Rejection) return error.userErrors;
  throw error;
}
