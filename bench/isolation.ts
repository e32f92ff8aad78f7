// What one caller's heavy requests do to another's small one.
import { randomLine } from "../test/support/lines.ts";
import { seededRandom } from "../test/support/random.ts";
import { forSeconds, pacedTimes, quantile, timeRatio, type Figure } from "./measure.ts";
import { aliases, inTeam, page, sensitivities, sweep } from "./queries.ts";
import { bodyOf, importFile, ITEM, itemsCsv, newToken, post } from "./requests.ts";
import { startBacklot } from "./servers.ts";

const SECONDS = 8;
const PACE_MS = 20;

const DECIDE = bodyOf("query ($p: ParametersInput!) { decide(parameters: $p) { policy totalCost } }", {
  p: ITEM,
});

const SCHEDULE = bodyOf("query ($items: [ScheduleItemInput!]!) { schedule(items: $items) { totalCost } }", {
  items: randomLine(seededRandom(1), 60, 1.1),
});

export default async function isolation(): Promise<Figure[]> {
  const server = await startBacklot();
  const { teamId, address } = server;
  await importFile(server, itemsCsv(100_000));
  const viewer = await newToken(server, teamId, "VIEWER");

  const search =
    'scenarios(first: 1, filter: { search: "nothing" }, orderBy: TOTAL_COST_DESC) { nodes { id } }';
  const asking =
    (body: Buffer, expected = '{"data"') =>
    async (): Promise<void> => {
      const start = String((await post(server, body, viewer)).chunks[0]).slice(0, 400);
      if (!start.includes(expected)) throw new Error(start);
    };
  const exporting = async (): Promise<unknown> =>
    (
      await fetch(`${address}/teams/${teamId}/scenarios.csv`, {
        headers: { authorization: `Bearer ${viewer}` },
      })
    ).arrayBuffer();
  const loops: [work: string, connections: number, step: () => Promise<unknown>][] = [
    ["a sweep of 250,000 points", 2, asking(sweep("points { beta policy totalCost }", 250_000))],
    ["a page of 10,000", 2, asking(inTeam(teamId, page("name decision { totalCost }")))],
    ["10,000 items with `sensitivity` and lot limits", 1, asking(sensitivities(1))],
    ["five aliased batches of those", 1, asking(sensitivities(5))],
    [
      "660 aliased searches of 100,000 scenarios, which are refused",
      2,
      asking(inTeam(teamId, aliases(660, search)), "LIMIT_EXCEEDED"),
    ],
    ["100 such searches, which run", 1, asking(inTeam(teamId, aliases(100, search)))],
    ["a schedule of 60 items", 1, asking(SCHEDULE)],
    ["an export of 100,000 scenarios", 1, exporting],
    [
      "a page of 50, on 50 connections",
      50,
      asking(inTeam(teamId, "scenarios { nodes { name decision { totalCost } } }")),
    ],
  ];

  async function decide(): Promise<void> {
    if ((await post(server, DECIDE)).status !== 200) throw new Error("The decision was refused.");
  }
  async function checkHealth(): Promise<void> {
    if (!(await fetch(`${address}/healthz`, { signal: AbortSignal.timeout(1_000) })).ok)
      throw new Error("Unhealthy.");
  }
  for (let call = 0; call < 2_000; call++) await decide();

  const figures: Figure[] = [];
  for (const [work, connections, step] of loops) {
    const idle = quantile(await pacedTimes(PACE_MS, decide, forSeconds(2)), 0.5);
    const goesOn = forSeconds(SECONDS);
    const loop = async (): Promise<void> => {
      while (goesOn()) await step();
    };
    const [times] = await Promise.all([
      pacedTimes(PACE_MS, decide, goesOn),
      pacedTimes(250, checkHealth, goesOn),
      ...Array.from({ length: connections }, loop),
    ]);
    const figure = timeRatio(
      `Another's \`decide\` while one caller loops ${work}, against idle`,
      quantile(times, 0.5),
      idle,
      5,
    );
    figures.push({ ...figure, measured: `${figure.measured}, p99 ${quantile(times, 0.99).toFixed(0)} ms` });
  }
  return figures;
}
