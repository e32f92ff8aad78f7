import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { medians, quantile, timed, timeRatio, type Figure } from "./measure.ts";
import { newTeam, newToken, saver } from "./requests.ts";
import { atEnd, startBacklot } from "./servers.ts";

const SUBSCRIBERS = 1_000;
const TOKENS = 250;
const SAVES = 50;

export default async function subscribers(): Promise<Figure[]> {
  const server = await startBacklot();
  const { teamId, address } = server;
  const [watched, unwatched] = [await saver(server, teamId), await saver(server, await newTeam(server))];
  const tokens: string[] = [];
  while (tokens.length < TOKENS) tokens.push(await newToken(server, teamId, "VIEWER"));

  const seen = Array<number>(SUBSCRIBERS).fill(0);
  for (const index of seen.keys()) {
    const connectionParams = { authorization: `Bearer ${tokens[index % TOKENS]}` };
    const client = createClient({
      url: `${address.replace("http", "ws")}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams,
    });
    atEnd(() => client.dispose());
    client.subscribe<{ scenarioChanged: { version: number } }>(
      {
        query: `subscription { scenarioChanged(teamId: "${teamId}") { id version decision { policy totalCost } } }`,
      },
      {
        next: ({ data }) => (seen[index] = data?.scenarioChanged.version ?? 0),
        error: console.error,
        complete: () => undefined,
      },
    );
    await sleep(2);
  }
  await sleep(1_000);

  // The first version was saved before anyone had subscribed.
  await watched();
  let version = 2;
  async function untilAllHaveIt(): Promise<void> {
    for (let waited = 0; seen.some((latest) => latest < version); waited += 5) {
      if (waited > 30_000) throw new Error("Some subscribers never got the change.");
      await sleep(5);
    }
  }
  /** Saves without pause, so that each meets the events of the one before. */
  async function medianSave(save: () => Promise<void>): Promise<number> {
    const times: number[] = [];
    while (times.length < SAVES) times.push(await timed(save));
    if (save === watched) version += SAVES;
    await untilAllHaveIt();
    return quantile(times, 0.5);
  }
  const times = await medians(5, {
    watched: () => medianSave(watched),
    unwatched: () => medianSave(unwatched),
    reach: () => timed(() => watched().then(() => (version++, untilAllHaveIt()))),
  });
  const figure = timeRatio(
    "A save in a team with 1,000 subscribers, against one with none",
    times.watched,
    times.unwatched,
    10,
  );
  return [{ ...figure, measured: `${figure.measured}; it reaches them all in ${times.reach.toFixed(0)} ms` }];
}
