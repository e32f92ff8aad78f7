import type { TypedDocumentString } from "../generated/graphql.ts";

export interface Problem {
  field: string[] | null;
  message: string;
}

/** What the API refused, with each field at fault where it names any. */
class ApiError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(({ message }) => message).join(" "));
    this.problems = problems;
  }
}

export class Unreachable extends Error {
  override readonly message = "The server cannot be reached. Check your connection, then try again.";
}

interface Response<Data> {
  data?: Data;
  errors?: { message: string; extensions?: { problems?: Problem[] } }[];
}

export async function request<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Data> {
  const body = JSON.stringify({ query: document.toString(), variables });
  const { data, errors } = await fetch("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
    signal,
  })
    .then((response) => response.json() as Promise<Response<Data>>)
    .catch(() => {
      throw new Unreachable();
    });
  const [error] = errors ?? [];
  if (error) throw new ApiError(error.extensions?.problems ?? [{ field: null, message: error.message }]);
  return data as Data;
}

/** A mutation's payload, unless it has user errors. */
export function accepted<Payload extends { userErrors: Problem[] }>(payload: Payload): Payload {
  if (payload.userErrors.length > 0) throw new ApiError(payload.userErrors);
  return payload;
}

export function problemsOf(error: Error | null): Problem[] {
  if (error === null) return [];
  return error instanceof ApiError ? error.problems : [{ field: null, message: error.message }];
}

export function problemAt(problems: Problem[], field: string): string | undefined {
  return problems.find((problem) => problem.field?.at(-1) === field)?.message;
}
