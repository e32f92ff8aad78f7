import { useEffect, useSyncExternalStore } from "react";
import { useLocation } from "wouter";
import { useSession, type Team } from "../api/session.ts";

const KEY = "backlot.team";

const listeners = new Set<() => void>();
let visitedId = localStorage.getItem(KEY);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Makes a team the current one, as its own pages and its records' do. */
export function useVisit(id: string | undefined): void {
  useEffect(() => {
    if (!id) return;
    localStorage.setItem(KEY, (visitedId = id));
    for (const listener of listeners) listener();
  }, [id]);
}

/** The team in the address, or else the one last visited. */
export function useCurrentTeam(): Team | undefined {
  const teams = useSession().viewer?.teams ?? [];
  const [path] = useLocation();
  const inAddress = teams.find(({ id }) => path.startsWith(`/teams/${id}`));
  useVisit(inAddress?.id);
  const lastId = useSyncExternalStore(subscribe, () => visitedId);
  return inAddress ?? teams.find(({ id }) => id === lastId) ?? teams[0];
}

export function homeOf({ id, hasStock }: Team): string {
  return `/teams/${id}${hasStock ? "/orders" : ""}`;
}
