// Work on a whole library of 100,000 scenarios.
import Sqlite from "better-sqlite3";
import { watchLock } from "./lock.ts";
import { type Figure, medianTimes, pacedTimes, quantile, forSeconds, timed, timeRatio } from "./measure.ts";
import { sweep } from "./queries.ts";
import { ask, bodyOf, editAll, importFile, ITEM, itemsCsv, newToken, post } from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const [COUNT, ROUNDS] = [100_000, 3];
const DECIDE = bodyOf("query ($p: ParametersInput!) { decide(parameters: $p) { totalCost } }", { p: ITEM });

type Backlot = Awaited<ReturnType<typeof startBacklot>>;

/** The time that `work` takes, the longest that it holds the lock, and the median of another caller's `decide`. */
async function watched(server: Backlot, databaseFile: string, work: () => Promise<unknown>) {
  const stopWatching = watchLock(databaseFile);
  let isRunning = true;
  const decisions = pacedTimes(
    100,
    () => post(server, DECIDE, null),
    () => isRunning,
  );
  const ms = await timed(work);
  isRunning = false;
  return { ms, lockMs: stopWatching(), decideMs: quantile(await decisions, 0.5) };
}

async function sweepFigure(server: Backlot, databaseFile: string): Promise<Figure> {
  const db = new Sqlite(databaseFile, { readonly: true });
  const parameters = db
    .prepare<[string], string>(
      "SELECT r.parameters FROM Scenario s JOIN Revision r ON r.scenarioId = s.id AND r.version = s.version WHERE s.teamId = ?",
    )
    .pluck();
  const query = `{ team(id: "${server.teamId}") { sweep { scenarioCount points { beta annualCost loseAllCount } } } }`;
  const times = await medianTimes(5, {
    async sweep() {
      if ((await ask(server, query)).team.sweep.scenarioCount !== COUNT)
        throw new Error("Some were not swept.");
    },
    bare: () => parameters.all(server.teamId).map((text) => JSON.parse(text)),
  });
  db.close();
  return timeRatio(
    "The library's sweep at 101 values of β, against reading and parsing its parameters with the bare driver",
    times.sweep,
    times.bare,
    3,
  );
}

export default async function bulk(): Promise<Figure[]> {
  const file = itemsCsv(COUNT);
  const figures: Figure[] = [];
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const databaseFile = scratchFile("backlot.db");
    const server = await startBacklot(`file:${databaseFile}`);
    const token = await newToken(server, server.teamId, "EDITOR");
    await post(server, sweep("pointCount", 250_000));
    for (let call = 0; call < 500; call++) await post(server, DECIDE, null);
    const idle = quantile(await pacedTimes(100, () => post(server, DECIDE, null), forSeconds(2)), 0.5);
    const imported = await watched(server, databaseFile, () => importFile(server, file));
    if (round === 0) figures.push(await sweepFigure(server, databaseFile));
    let undo: () => Promise<void>;
    const edited = await watched(server, databaseFile, async () => (undo = await editAll(server, token)));
    const undone = await watched(server, databaseFile, () => undo());
    rounds.push({ idle, imported, edited, undone, peak: server.peakMegabytes() });
    await server.stop();
  }

  const median = (read: (round: (typeof rounds)[number]) => number): number =>
    quantile(rounds.map(read), 0.5);
  for (const [key, work] of [
    ["edited", "A bulk edit of 100,000 scenarios"],
    ["undone", "Its undo"],
  ] as const) {
    figures.push(
      timeRatio(
        `${work}, against importing as many`,
        median((run) => run[key].ms),
        median((run) => run.imported.ms),
        1.5,
      ),
      timeRatio(
        `${work}: the write lock, against the import's`,
        median((run) => run[key].lockMs),
        median((run) => run.imported.lockMs),
        1.5,
      ),
      timeRatio(
        `${work}: another's \`decide\`, against idle`,
        median((run) => run[key].decideMs),
        median((run) => run.idle),
        5,
      ),
    );
  }
  const peak = Math.max(...rounds.map((run) => run.peak));
  return [
    ...figures,
    { work: "Peak memory over all three", measured: `${peak} MB`, target: "< 1,500 MB", met: peak < 1_500 },
  ];
}
