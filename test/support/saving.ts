import { expect } from "vitest";
import type { Client } from "./client.ts";
import { PATIENCE } from "./websocket.ts";

/** Editors who save without pause until their server dies or they are stopped, noting each acknowledged save. */
export function keepSaving(client: Client, teamId: string, editors: number) {
  const acknowledged: string[] = [];
  let stopped = false;

  async function edit() {
    let scenario = await client.create(teamId);
    for (let saves = 0; !stopped && saves < 10_000; saves++) {
      acknowledged.push(`${scenario.id} ${scenario.version} ${scenario.parameters.demandRate}`);
      const result = await client.update(scenario.id, scenario.version, {
        parameters: { demandRate: 100 + (saves % 900) },
      });
      expect(result.userErrors).toEqual([]);
      scenario = result.scenario;
    }
  }

  // A dead server shows as fetch's TypeError. Anything else is a failure.
  const ignoreDeadServer = (error: unknown) => expect(error).toBeInstanceOf(TypeError);
  const done = Promise.all(Array.from({ length: editors }, () => edit().catch(ignoreDeadServer)));
  return { acknowledged, done, stop: () => ((stopped = true), done) };
}

/** Every revision in the team, in the form that `keepSaving` notes. */
export async function storedSaves(client: Client, teamId: string) {
  const { scenarios } = await client.get(
    `{ team(id: "${teamId}") { scenarios(first: 1000) { nodes { id } } } }`,
  );
  const saves = [];
  for (const { id } of scenarios.nodes) {
    const { revisions } = await client.get(
      `{ scenario(id: "${id}") { revisions(first: 10000) { nodes { version parameters { demandRate } } } } }`,
    );
    saves.push(
      ...revisions.nodes.map(({ version, parameters }) => `${id} ${version} ${parameters.demandRate}`),
    );
  }
  return saves;
}

/** Kills a server under six editors, later in each round. Gives the saves that it had acknowledged. */
export async function killWhileSaving(server, teamId: string, round: number) {
  const editors = keepSaving(server.admin, teamId, 6);
  await expect
    .poll(() => editors.acknowledged.length, { ...PATIENCE, interval: 3 })
    .toBeGreaterThan(20 + 7 * round);
  await server.stop("SIGKILL");
  await editors.done;
  return editors.acknowledged;
}
