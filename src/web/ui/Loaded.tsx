import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

export function Failure({ error }: { error: Error | null }): ReactNode {
  return (
    error && (
      <p className="notice error" role="alert">
        {error.message}
      </p>
    )
  );
}

/** A query's loading and error states. Data that has loaded stays up through a failed reload, with any typing in it. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { data, error, refetch } = query;
  return (
    <>
      {error && (
        <p className="notice error row" role="alert">
          {error.message}
          <button type="button" onClick={() => void refetch()}>
            Try again
          </button>
        </p>
      )}
      {data !== undefined
        ? children(data)
        : !error && (
            <p className="empty" role="status">
              Loading…
            </p>
          )}
    </>
  );
}

export function Warnings({ of }: { of: string[] }): ReactNode {
  const lines = of.map((line) => <p key={line}>{line}</p>);
  return lines.length > 0 && <div className="notice warning lines">{lines}</div>;
}
