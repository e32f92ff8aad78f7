import { once } from "node:events";
import { get } from "node:http";
import { randomBytes } from "node:crypto";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import type { Client } from "../support/client.ts";
import { testServer } from "../support/server.ts";

const { admin, address } = await testServer();
const teamId = await admin.newTeam();
const COUNT = 9_000;

/** Long enough, even compressed, that the sockets' buffers cannot hold an export. */
const descriptions = Array.from({ length: COUNT }, () => `x${randomBytes(1_490).toString("base64")}`);
const importAll = (demandOf: (index: number) => number) =>
  admin.get(
    `mutation ($file: String!) { scenariosImport(teamId: "${teamId}", input: { file: $file }) { report { saved } } }`,
    {
      file: btoa(
        [
          "name,description,demand,setup cost,holding cost",
          ...descriptions.map((description, i) => `Item ${i},${description},${demandOf(i)},10,2`),
        ].join("\n"),
      ),
    },
  );
await importAll((index) => 1 + index);

async function paused({ headers }: Client, path: string, more = {}) {
  const [response] = await once(
    get(`${address}/teams/${teamId}/scenarios.${path}`, { headers: { ...headers, ...more } }),
    "response",
  );
  return response;
}

it("is the library as it stood when the export began, whatever is saved meanwhile", async () => {
  const download = await paused(admin, "csv?orderBy=TOTAL_COST_DESC");
  expect((await importAll((index) => 100_000 - index)).report.saved).toBe(true);
  await admin.create(teamId, { name: "Item later" });
  const rows = (await text(download))
    .trim()
    .split("\r\n")
    .slice(1)
    .map((line) => line.split(","));
  expect(rows.map(([name, , , version]) => `${name} ${version}`)).toEqual(
    descriptions.map((_, i) => `Item ${COUNT - 1 - i} 1`),
  );
});

it.each([
  ["csv", "identity"],
  ["csv", "gzip"],
  ["xlsx", "identity"],
])("as %s with %s, breaks off when its token is revoked", async (format, encoding) => {
  const token = await admin.newToken(teamId, "VIEWER");
  const download = await paused(token, format, { "accept-encoding": encoding });
  await admin.get(`mutation { tokenRevoke(id: "${token.id}") { secret } }`);
  await expect(text(download)).rejects.toThrow("aborted");
  expect(download.complete).toBe(false);
});
