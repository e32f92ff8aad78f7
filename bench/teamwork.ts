import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { postgresProgram, startCluster } from "../test/support/postgres-cluster.ts";
import { quantile, timed, type Figure } from "./measure.ts";
import { ask, importFile, itemsCsv, load, newTeam, saver } from "./requests.ts";
import { atEnd, cleanUp, startBacklot } from "./servers.ts";

const USERS = 50;
const SECONDS = 30;
const ALONE_SECONDS = 5;

const PAGE = `query ($teamId: ID!) { team(id: $teamId) {
  scenarios(first: 50) { nodes { id version name decision { policy totalCost } } } } }`;
const SAVE = `mutation ($id: ID!, $version: Int!, $beta: Float!) {
  scenarioUpdate(id: $id, expectedVersion: $version, input: { message: "Again", parameters: { beta: $beta } }) {
    scenario { version } userErrors { code } } }`;

/** Half the users edit without pause, five of them sharing a scenario with another. The rest read pages of 50. */
async function team(label: string, replicaCount: number, databaseUrl?: string): Promise<Figure> {
  const first = await startBacklot(databaseUrl);
  const replicas = replicaCount === 1 ? [first] : [first, await startBacklot(databaseUrl)];
  const { teamId } = first;
  await importFile(first, itemsCsv(1_000));
  const { nodes } = (await ask(first, PAGE, { teamId })).team.scenarios;
  const drafts = Array.from({ length: USERS / 2 }, (_, editor) => ({ ...nodes[editor % 20] }));
  const latencies = { saves: [] as number[], reads: [] as number[] };
  let [conflicts, errors] = [0, 0];

  async function step(user: number): Promise<void> {
    const server = replicas[user % replicaCount] ?? first;
    const draft = drafts[user];
    if (!draft) return void latencies.reads.push(await timed(() => ask(server, PAGE, { teamId })));
    const start = performance.now();
    const { id, version } = draft;
    const { scenario, userErrors } = (await ask(server, SAVE, { id, version, beta: (version % 100) / 100 }))
      .scenarioUpdate;
    draft.version = scenario.version;
    if (userErrors.length === 0) latencies.saves.push(performance.now() - start);
    else if (userErrors[0].code === "VERSION_CONFLICT") conflicts++;
    else errors++;
  }

  await load(USERS, SECONDS, (user) => step(user).catch(() => errors++));
  const rates = Object.entries(latencies).map(
    ([kind, times]) =>
      `${(times.length / SECONDS).toFixed(0)} ${kind}/s (p99 ${quantile(times, 0.99).toFixed(0)} ms)`,
  );
  const [savesBefore, conflictsAmongAll] = [latencies.saves.length, conflicts];
  await load(20, ALONE_SECONDS, (user) => step(user).catch(() => errors++));
  const alone = (latencies.saves.length - savesBefore) / ALONE_SECONDS;
  await cleanUp();
  return {
    work: `${USERS} editors and readers for ${SECONDS} s on ${label}`,
    measured: `${rates.join(", ")}, ${conflictsAmongAll} conflicts, ${errors} errors; ${alone.toFixed(0)} saves/s with no readers`,
    target: "no errors",
    met: errors === 0,
  };
}

async function besideAnImport(databaseUrl: string): Promise<Figure> {
  // On slow cores, so large an import passes the usual deadline.
  const server = await startBacklot(databaseUrl, { BACKLOT_DEADLINE_SECONDS: "300" });
  const save = await saver(server, await newTeam(server));
  await load(1, 1, save);
  const progress = { done: false };
  const importing = timed(() => importFile(server, itemsCsv(100_000))).finally(() => (progress.done = true));
  const times: number[] = [];
  for (; !progress.done; await sleep(20)) times.push(await timed(save));
  const [median, slowest, importMs] = [quantile(times, 0.5), quantile(times, 1), await importing];
  return {
    work: "Another team's saves during an import of 100,000 rows on PostgreSQL",
    measured: `median ${median.toFixed(0)} ms, slowest ${slowest.toFixed(0)} ms, in ${(importMs / 1000).toFixed(1)} s`,
    target: "none waits a twentieth of the import",
    met: slowest < importMs / 20,
  };
}

async function newPostgres(): Promise<string> {
  const cluster = await startCluster();
  atEnd(cluster.remove);
  return cluster.url;
}

export default async function teamwork(): Promise<Figure[]> {
  const onSqlite = await team("SQLite", 1);
  if (spawnSync(postgresProgram("initdb"), ["--version"]).status !== 0) {
    return [
      onSqlite,
      { work: "The same on PostgreSQL", measured: "not measured: install it", target: "", met: false },
    ];
  }
  return [
    onSqlite,
    await team("PostgreSQL, one replica", 1, await newPostgres()),
    await team("PostgreSQL, two replicas", 2, await newPostgres()),
    await besideAnImport(await newPostgres()),
  ];
}
