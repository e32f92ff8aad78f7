import { notifyManager, useQueryClient } from "@tanstack/react-query";
import { useSyncExternalStore, type ReactNode } from "react";
import { Unreachable } from "../api/request.ts";

/** One notice for all the queries that cannot reach the server. They try again by themselves. */
export function Offline(): ReactNode {
  const cache = useQueryClient().getQueryCache();
  const isOffline = useSyncExternalStore(
    (onChange) => cache.subscribe(notifyManager.batchCalls(onChange)),
    () =>
      cache.findAll({ type: "active" }).some(({ state }) => state.fetchFailureReason instanceof Unreachable),
  );
  return (
    isOffline && (
      <p className="notice error offline" role="alert">
        The server cannot be reached, so what you see may be out of date. Trying again…
      </p>
    )
  );
}
