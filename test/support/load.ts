import { request } from "node:http";
import type { Client } from "./client.ts";
import { atEnd } from "./database.ts";

/** Sends a request and never reads its response. Gives a function that hangs up. */
export function hold({ address, headers }: Client, body: object) {
  const options = {
    method: "POST",
    agent: false,
    headers: { ...headers, "content-type": "application/json" },
  };
  const asking = request(`${address}/graphql`, options, (response) => response.on("error", () => undefined));
  asking.on("error", () => undefined).end(JSON.stringify(body));
  const hangUp = () => asking.destroy();
  atEnd(hangUp);
  return hangUp;
}

/** The value of one series in /metrics. */
export async function metric({ address, headers }: Client, series: string) {
  const lines = (await (await fetch(`${address}/metrics`, { headers })).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${series} `))?.slice(series.length));
}
