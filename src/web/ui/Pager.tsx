import { useState, type ReactNode } from "react";
import { useAddress } from "./use-address.ts";

/** The API pages forwards only, so each page's way back is noted on the way there. */
export function Pager({
  pageInfo,
}: {
  pageInfo: { hasNextPage: boolean; endCursor: string | null } | undefined;
}): ReactNode {
  const { address, change } = useAddress();
  const [pageBefore, setPageBefore] = useState<Record<string, string>>({});
  const [after, next] = [address.get("after"), pageInfo?.endCursor ?? ""];

  function turnTo(cursor: string): void {
    change({ after: cursor }, { replace: false });
    scrollTo(0, 0);
  }
  return (
    <div className="row end">
      {after !== null && (
        <button type="button" onClick={() => turnTo(pageBefore[after] ?? "")}>
          {after in pageBefore ? "Previous page" : "First page"}
        </button>
      )}
      {pageInfo?.hasNextPage && (
        <button
          type="button"
          onClick={() => {
            setPageBefore({ ...pageBefore, [next]: after ?? "" });
            turnTo(next);
          }}
        >
          Next page
        </button>
      )}
    </div>
  );
}
