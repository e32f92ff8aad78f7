import { expect, it } from "vitest";
import { atEnd, onPostgres } from "../support/database.ts";
import { startCluster } from "../support/postgres-cluster.ts";
import { serverProcess } from "../support/process.ts";
import { keepSaving } from "../support/saving.ts";
import { PATIENCE } from "../support/websocket.ts";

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
    const editors = keepSaving(server.admin, await server.admin.newTeam(), 6);
    await expect
      .poll(() => editors.acknowledged.length, { ...PATIENCE, interval: 3 })
      .toBeGreaterThan(20 + 7 * round);
    await server.stop("SIGKILL");
    await editors.done;
    acknowledged.push(...editors.acknowledged);
    await expectWhole(acknowledged);
  }
});
