import { expect, it } from "vitest";
import { atEnd, onPostgres } from "../support/database.ts";
import { startCluster } from "../support/postgres-cluster.ts";
import { serverProcess } from "../support/process.ts";
import { killWhileSaving } from "../support/saving.ts";

const cluster = await startCluster();
atEnd(cluster.remove);
const env = { DATABASE_URL: cluster.url };

async function expectWhole(acknowledged: string[]) {
  const stored = await onPostgres(
    cluster.url,
    `SELECT concat_ws(' ', "scenarioId", version, parameters::json ->> 'demandRate') AS save FROM "Revision"`,
  );
  expect(stored.map(({ save }) => save)).toEqual(expect.arrayContaining(acknowledged));
  const halfSaved = `SELECT id FROM "Scenario" s WHERE version <> (SELECT COUNT(*) FROM "Revision" WHERE "scenarioId" = s.id)`;
  expect(await onPostgres(cluster.url, halfSaved)).toEqual([]);
}

it("keeps every acknowledged save through kill -9, again and again", async () => {
  const acknowledged = [];
  for (let round = 0; round < 5; round++) {
    const server = await serverProcess(env);
    acknowledged.push(...(await killWhileSaving(server, await server.admin.newTeam(), round)));
    await expectWhole(acknowledged);
  }
});
