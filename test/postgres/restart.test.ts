import { expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { atEnd } from "../support/database.ts";
import { startCluster } from "../support/postgres-cluster.ts";
import { backlot, serverProcess } from "../support/process.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const cluster = await startCluster();
atEnd(cluster.remove);
const env = { DATABASE_URL: cluster.url };
const { admin, address } = await serverProcess(env);
const health = async () => (await fetch(`${address}/healthz`)).status;

const CREATE =
  "mutation ($teamId: ID!, $input: ScenarioCreateInput!) { scenarioCreate(teamId: $teamId, input: $input) { scenario { name } } }";

it.each(["fast", "immediate"])(
  "fails clearly through a %s shutdown under load, then recovers by itself",
  async (mode) => {
    const teamId = await admin.newTeam();
    const subscription = await connect(admin).watch(teamId);
    const acknowledged = [];
    async function saveUntilRefused(editor: number) {
      for (let i = 0; i < 5_000; i++) {
        const { data, errors } = await admin.send(CREATE, {
          teamId,
          input: { name: `${editor} ${i}`, parameters: ITEM },
        });
        if (errors) return errors[0];
        acknowledged.push(data.scenarioCreate.scenario.name);
      }
    }
    const editors = Promise.all([1, 2, 3, 4].map(saveUntilRefused));
    await expect.poll(() => acknowledged.length, PATIENCE).toBeGreaterThan(20);

    cluster.stop(mode);
    const refusal = {
      message: expect.stringContaining("cannot be reached"),
      extensions: { code: "UNAVAILABLE" },
    };
    expect(await editors).toMatchObject(Array(4).fill(refusal));
    expect(await health()).toBe(503);
    expect(await backlot(["serve"], env)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^backlot: Cannot open the PostgreSQL.*\n$/),
    });

    cluster.start();
    await expect.poll(health, PATIENCE).toBe(200);
    const everything = expect.arrayContaining([
      ...acknowledged,
      (await admin.create(teamId, { name: "After" })).name,
    ]);
    expect(await admin.names(teamId)).toEqual(everything);
    await expect.poll(() => subscription.seen().map(({ name }) => name), PATIENCE).toEqual(everything);
  },
);
