import { createContext, useContext } from "react";
import type { Role, SessionQuery } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";

export const Session = graphql(`
  query Session {
    viewer {
      id
      name
      email
      teams {
        id
        name
        viewerRole
        hasStock
        currency
      }
    }
    server {
      anonymousCalculations
    }
  }
`);

export type Viewer = NonNullable<SessionQuery["viewer"]>;
export type Team = Viewer["teams"][number];

export const SessionContext = createContext<SessionQuery>({
  viewer: null,
  server: { anonymousCalculations: false },
});

export function useSession(): SessionQuery {
  return useContext(SessionContext);
}

export function canSave({ viewerRole }: { viewerRole: Role }): boolean {
  return viewerRole !== "VIEWER";
}

/** After signing in or out, a new page load leaves nothing of the last session in caches or sockets. */
export function restartAt(path: string): void {
  location.assign(path);
}
