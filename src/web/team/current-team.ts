import { useEffect } from "react";
import { useLocation } from "wouter";
import { useSession, type Team } from "../api/session.ts";

const KEY = "backlot.team";

/** The team in the address, or else the one last visited. */
export function useCurrentTeam(): Team | undefined {
  const teams = useSession().viewer?.teams ?? [];
  const [path] = useLocation();
  const visited = teams.find(({ id }) => path.startsWith(`/teams/${id}`));
  useEffect(() => {
    if (visited) localStorage.setItem(KEY, visited.id);
  }, [visited]);
  return visited ?? teams.find(({ id }) => id === localStorage.getItem(KEY)) ?? teams[0];
}

export function homeOf({ id, hasStock }: Team): string {
  return `/teams/${id}${hasStock ? "/orders" : ""}`;
}
