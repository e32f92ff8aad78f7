import { useQueryClient } from "@tanstack/react-query";
import { createClient } from "graphql-ws";
import { useEffect } from "react";
import { graphql } from "../generated/index.ts";
import { STORED } from "./hooks.ts";

const Changes = graphql(`
  subscription Changes($teamId: ID!) {
    scenarioChanged(teamId: $teamId) {
      id
    }
  }
`);

const MachineChanges = graphql(`
  subscription MachineChanges($teamId: ID!) {
    machineChanged(teamId: $teamId) {
      id
    }
  }
`);

/** An import sends an event for each row, so events this close together cause one reload. */
const GATHER_MS = 500;

const socket = createClient({
  url: `${location.origin.replace("http", "ws")}/graphql`,
  lazyCloseTimeout: 10_000,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: () => new Promise((resolve) => setTimeout(resolve, 3_000)),
});

/** Keeps what is on the screen up to date with the team's saves. */
export function useLiveTeam(teamId: string): void {
  const client = useQueryClient();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reload = (): void => {
      timer ??= setTimeout(() => {
        void client.invalidateQueries({ queryKey: STORED });
        timer = undefined;
      }, GATHER_MS);
    };
    // Saves made before the socket opened are not replayed. An error may mean that access has ended.
    const stopListening = socket.on("connected", reload);
    const unsubscribers = [Changes, MachineChanges].map((document) =>
      socket.subscribe(
        { query: document.toString(), variables: { teamId } },
        { next: reload, error: reload, complete: reload },
      ),
    );
    return () => {
      stopListening();
      for (const unsubscribe of unsubscribers) unsubscribe();
      clearTimeout(timer);
    };
  }, [client, teamId]);
}
