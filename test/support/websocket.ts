import { createClient } from "graphql-ws";
import WebSocket from "ws";
import type { Client } from "./client.ts";
import { atEnd } from "./database.ts";

/** A graphql-ws connection with the same credentials as an HTTP client. */
export function connect({ address, headers: { authorization, cookie } }: Client, extraHeaders = {}) {
  const headers = { ...(cookie && { cookie }), ...extraHeaders };
  const sockets: WebSocket[] = [];
  const client = createClient({
    url: `${address.replace("http", "ws")}/graphql`,
    connectionParams: { authorization },
    retryAttempts: 0,
    lazyCloseTimeout: 600_000,
    webSocketImpl: class extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers });
        sockets.push(this);
      }
    },
  });
  atEnd(() => sockets.forEach((socket) => socket.terminate()));

  /** Everything that an operation has sent so far. */
  function start(query: string, variables = {}) {
    const received = { results: [], errors: undefined, closeCode: undefined };
    const ended = new Promise<void>((resolve) => {
      client.subscribe(
        { query, variables },
        {
          next: (result) => received.results.push(result),
          error(error) {
            if (Array.isArray(error)) received.errors = error;
            else received.closeCode = error.code;
            resolve();
          },
          complete: resolve,
        },
      );
    });
    return Object.assign(received, { ended });
  }

  /** Runs a query or mutation, and gives a response shaped like HTTP's. */
  async function send(query: string, variables = {}) {
    const operation = start(query, variables);
    await operation.ended;
    return operation.results[0] ?? operation;
  }

  /** Subscribes, and returns once a later operation on the connection has made two trips to the database. */
  async function watch(teamId: string, fields = "name version", field = "scenarioChanged") {
    const subscription = start(`subscription { ${field}(teamId: "${teamId}") { ${fields} } }`);
    for (let trip = 0; trip < 2; trip++) await send(`{ team(id: "${teamId}") { summary { policy } } }`);
    return Object.assign(subscription, {
      seen: () => subscription.results.map(({ data }) => data[field]),
    });
  }

  return { send, start, watch, sockets };
}

/** For `expect.poll`: long enough for a loaded machine. */
export const PATIENCE = { timeout: 30_000 };
