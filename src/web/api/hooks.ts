import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import type { TypedDocumentString } from "../generated/graphql.ts";
import { request } from "./request.ts";

export const STORED = ["stored"];

/** Reads stored data, which is read again after each change. The last result stays up while the next loads. */
export function useStored<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
): UseQueryResult<Data> {
  return useQuery({
    queryKey: [...STORED, document.toString(), variables],
    queryFn: ({ signal }) => request(document, variables, signal),
    placeholderData: keepPreviousData,
  });
}

/** A calculation's answer never goes stale. Null variables hold it back. */
export function useCalculation<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables> | null,
): UseQueryResult<Data> {
  return useQuery({
    queryKey: ["calculation", document.toString(), variables],
    queryFn: ({ signal }) => request(document, variables as Variables, signal),
    enabled: variables !== null,
    staleTime: Infinity,
    gcTime: 30_000,
    placeholderData: keepPreviousData,
  });
}

export function useChange<Result, Input = void>(
  change: (input: Input) => Promise<Result>,
): UseMutationResult<Result, Error, Input> {
  const client = useQueryClient();
  return useMutation({ mutationFn: change, onSettled: () => client.invalidateQueries({ queryKey: STORED }) });
}
