import { expect, it } from "vitest";
import { Client } from "../support/client.ts";
import { newDatabaseUrl, newSqliteFile, onPostgres } from "../support/database.ts";
import { seedEveryRecord } from "../support/every-record.ts";
import { backlot } from "../support/process.ts";
import { testServer } from "../support/server.ts";

const env = { DATABASE_URL: `file:${newSqliteFile()}` };
const sqlite = await testServer({ ...env, BACKLOT_ADMIN_TOKEN: "" });
const { secrets, login, query } = await seedEveryRecord(sqlite);
const onSqlite = new Client(sqlite.address, secrets.adminToken);

// Enough rows for several batches, with names and costs that a locale or a rounding would order differently.
const teamId = await onSqlite.newTeam("A large team");
const rows = Array.from(
  { length: 2_500 },
  (_, i) => `${["é", "E", "z", "_", "Ж", "😀", "a b"][i % 7]}${i},${1 + (i % 300)},7,3`,
);
const file = Buffer.from(["name,demandRate,setupCost,holdingCost", ...rows].join("\n")).toString("base64");
await onSqlite.get(
  `mutation { scenariosImport(teamId: "${teamId}", input: { file: "${file}" }) { report { saved } } }`,
);

it("copies accounts and history whole, and lists the same on both", async () => {
  const url = await newDatabaseUrl();
  expect(await backlot(["copy-to-postgres", url], env)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/2,509 +Scenario.* 2 +Machine\b/s),
  });
  const postgres = await testServer({ DATABASE_URL: url });
  const onPostgresql = new Client(postgres.address, secrets.adminToken);

  expect(await onPostgresql.get(query)).toEqual(await onSqlite.get(query));
  expect((await postgres.anonymous().signIn(login.email)).data.accountSignIn.userErrors).toEqual([]);
  for (const order of ["NAME_ASC", "UPDATED_DESC", "TOTAL_COST_DESC"]) {
    for (const filter of [{}, { search: "É1" }, { search: "_" }]) {
      expect(await onPostgresql.names(teamId, filter, order)).toEqual(
        await onSqlite.names(teamId, filter, order),
      );
    }
  }
  expect(await backlot(["copy-to-postgres", url], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not empty"),
  });
});

it("leaves someone else's database untouched", async () => {
  const url = await newDatabaseUrl();
  await onPostgres(url, "CREATE TABLE orders (id integer)");
  expect(await backlot(["copy-to-postgres", url], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("orders"),
  });
  expect(await onPostgres(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([
    { tablename: "orders" },
  ]);
});

it("copies nothing when a row does not read back the same", async () => {
  const url = await newDatabaseUrl();
  await backlot(["reset", "admin-token"], { DATABASE_URL: url });
  await onPostgres(url, 'ALTER TABLE "Scenario" ALTER "totalCost" TYPE real');
  expect(await backlot(["copy-to-postgres", url], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Scenario did not read back"),
  });
  expect(await onPostgres(url, 'SELECT * FROM "Actor"')).toEqual([]);
});
