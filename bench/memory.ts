// Peak resident memory of a new server.
import { request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Figure } from "./measure.ts";
import { inTeam, largestQueries, page, sweep } from "./queries.ts";
import {
  bodyOf,
  IMPORT,
  importFile,
  itemsCsv,
  largestCsv,
  load,
  newTeam,
  newToken,
  post,
} from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const LIMIT_MB = 1_500;

type Backlot = Awaited<ReturnType<typeof startBacklot>>;

/** Asks, and reads nothing past the headers. Gives a function that hangs up. */
function stopReading({ address }: Backlot, body: Buffer, token: string): () => void {
  const headers = { "content-type": "application/json", authorization: `Bearer ${token}` };
  const asking = request(`${address}/graphql`, { method: "POST", agent: false, headers }, (response) =>
    response.on("error", () => undefined),
  );
  asking.on("error", () => undefined).end(body);
  return () => asking.destroy();
}

export default async function memory(): Promise<Figure[]> {
  const databaseUrl = `file:${scratchFile("backlot.db")}`;
  const seeded = await startBacklot(databaseUrl);
  const { teamId } = seeded;
  await importFile(seeded, itemsCsv(10_000, "A long description. ".repeat(50)));
  const emptyTeam = await newTeam(seeded);
  // Each request has a token of its own, so that only the server's totals hold them back.
  const tokens = await Promise.all(Array.from({ length: 30 }, () => newToken(seeded, teamId, "EDITOR")));
  await seeded.stop();

  const largest = largestQueries(teamId);
  const file = largestCsv();
  const upload = bodyOf(IMPORT.replace("file: $file", "file: $file, dryRun: true"), {
    teamId,
    file: file.toString("base64"),
  });

  async function stalledReaders(server: Backlot): Promise<void> {
    const body = largest["a page of 10,000 with every field of their decisions"] as Buffer;
    const hangUps = tokens.slice(0, 14).map((token) => stopReading(server, body, token));
    await sleep(20_000);
    for (const hangUp of hangUps) hangUp();
  }
  const uploads = (server: Backlot): Promise<unknown> =>
    Promise.all(tokens.map((token) => post(server, upload, token)));
  const bodies = Object.values(largest);
  const medium = [
    sweep("points { beta policy totalCost }", 45_000),
    inTeam(teamId, page("name description").replace("10000", "3000")),
  ];

  const cases: Record<string, (server: Backlot) => Promise<unknown>> = {
    ...Object.fromEntries(
      Object.entries(largest).map(([name, body]) => [
        `${name}, three times`,
        async (server: Backlot) => {
          for (let round = 0; round < 3; round++) {
            const start = String((await post(server, body)).chunks[0]).slice(0, 200);
            if (!start.startsWith('{"data"')) throw new Error(start);
          }
        },
      ]),
    ),
    "importing 110,000 rows that fill the limit on bytes": (server) =>
      importFile({ ...server, teamId: emptyTeam }, file),
    "14 readers stop reading the largest page": stalledReaders,
    "30 of the largest uploads at once": uploads,
    "all of these together, with medium requests beside them": (server) =>
      Promise.all([
        stalledReaders(server),
        uploads(server),
        load(bodies.length, 45, (user) => post(server, bodies[user] as Buffer, tokens[20 + user])),
        load(4, 45, (user) => post(server, medium[user % 2] as Buffer, tokens[25 + user])),
      ]),
  };

  const figures: Figure[] = [];
  for (const [name, run] of Object.entries(cases)) {
    // On slow cores, the largest import takes longer than the usual deadline.
    const server = await startBacklot(databaseUrl, { BACKLOT_DEADLINE_SECONDS: "300" });
    await run({ ...server, teamId });
    const peak = server.peakMegabytes();
    figures.push({
      work: `Peak memory: ${name}`,
      measured: `${peak} MB`,
      target: `< ${LIMIT_MB} MB`,
      met: peak < LIMIT_MB,
    });
    await server.stop();
  }
  return figures;
}
