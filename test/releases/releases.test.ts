// Each folder here was written by a release, with `npm run freeze`. None is ever edited or removed.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
} from "graphql";
import { afterEach, describe, expect, it, vi } from "vitest";
import * as library from "../../src/engine/index.ts";
import { locate } from "../../src/db/location.ts";
import { openDatabase } from "../../src/db/open.ts";
import { DEFAULT_PARAMETERS } from "../../src/engine/input/index.ts";
import { schema } from "../../src/graphql/schema.ts";
import { Client } from "../support/client.ts";
import { newDatabaseUrl, onPostgres } from "../support/database.ts";
import { everyField } from "../support/fields.ts";
import { libraryOf } from "../support/library.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";
import { openWithSqlite3 } from "../support/sqlite3.ts";

/** The one default that has changed. A limit of 8 that nobody had asked for gave wrong schedules, and refusals. */
const corrected = (sdl: string) => sdl.replaceAll("maxRunsPerItem: Int! = 8", "maxRunsPerItem: Int! = 32");

const releases = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));

function inputDefaults(of: typeof schema) {
  const inputs = Object.values(of.getTypeMap()).filter(isInputObjectType);
  const fields = inputs.flatMap((type) =>
    Object.values(type.getFields()).map((field) => [`${type.name}.${field.name}`, field.defaultValue]),
  );
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

afterEach(() => vi.useRealTimers());

describe.each(releases)("release %s", (release) => {
  const read = (name: string) => readFileSync(join(import.meta.dirname, release, name), "utf8");
  const { frozenAt, migrations, exports, secrets, login, query, expected } = JSON.parse(read("release.json"));

  it("has had no breaking change to its schema", () => {
    const baseline = buildSchema(corrected(read("schema.graphql")));
    expect(findBreakingChanges(baseline, schema)).toEqual([]);
    const dangerous = findDangerousChanges(baseline, schema);
    expect(dangerous.filter(({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE)).toEqual([]);
    expect(inputDefaults(schema)).toMatchObject(inputDefaults(baseline));
  });

  it("has lost no library export", () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(exports));
  });

  it.each(Object.entries(migrations))("still has %s as it was", (file, checksum) => {
    expect(createHash("sha256").update(readFileSync(file)).digest("hex")).toBe(checksum);
  });

  async function restore() {
    const url = await newDatabaseUrl();
    const location = locate(url);
    if (location.provider === "postgresql") {
      await onPostgres(url, read("postgresql.sql"));
    } else {
      const db = openWithSqlite3(location.file);
      await db.exec(read("sqlite.sql"));
      await db.close();
    }
    // Its sessions and invitations were alive on the day.
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(frozenAt), shouldAdvanceTime: true });
    const server = await testServer({ DATABASE_URL: url, ...ONE_THREAD });
    return { ...server, admin: new Client(server.address, secrets.adminToken) };
  }

  it("wrote revisions that read the same once they lack fields, as they will when later releases add some", async () => {
    const { admin, databaseUrl } = await restore();
    const sensitivities = `{ viewer { teams { scenarios { nodes { decision { sensitivity { parameter elasticity switchesBelow } } } } } } }`;
    const before = await admin.get(sensitivities);

    const db = await openDatabase(locate(databaseUrl));
    await db.write("test", async (transaction) => {
      // Every other version, so that each is also compared with one that has the fields.
      for (const { scenarioId, version, parameters, decision } of await transaction.revision.findMany()) {
        if (version % 2 === 0) continue;
        const data = {
          parameters: JSON.stringify(JSON.parse(parameters), (name, value) =>
            value === DEFAULT_PARAMETERS[name] ? undefined : value,
          ),
          decision: JSON.stringify({ ...JSON.parse(decision), reorderPoint: undefined, costs: undefined }),
        };
        expect(data.parameters.length).toBeLessThan(parameters.length);
        await transaction.revision.updateMany({ where: { scenarioId, version }, data });
      }
    });
    await db.close();
    expect(await admin.get(query)).toEqual(expected);
    expect(await admin.get(sensitivities)).toEqual(before);
  });

  it("wrote revisions that are in the activity and the totals, and can be undone", async () => {
    const { admin } = await restore();
    const team = expected.teams.find(({ current }) => current.nodes.length > 0);
    const { read, totals, undo } = libraryOf(admin, team.id);
    const { activity, scenarios } = await read(`
      activity { nodes { id createdAt message author { id name } entries(first: 10) { nodes { revision { id } } } } }
      scenarios(orderBy: ANNUAL_COST_DESC, filter: { whatIf: false }) {
        nodes { decision { annualCost } approvedRevision { decision { annualCost } } } }`);
    const saves = activity.nodes.flatMap(({ id: changeSetId, entries, ...facts }) =>
      entries.nodes.flatMap(({ revision }) => (revision ? { ...revision, ...facts, changeSetId } : [])),
    );
    const revisions = [...team.current.nodes, ...team.archived.nodes].flatMap(
      (scenario) => scenario.revisions.nodes,
    );
    expect(saves).toHaveLength(revisions.length);
    for (const { id, author, message, createdAt } of revisions)
      expect(saves).toContainEqual(expect.objectContaining({ id, author, message, createdAt }));
    expect(saves.map(({ createdAt }) => createdAt)).toEqual(
      revisions
        .map(({ createdAt }) => createdAt)
        .sort()
        .reverse(),
    );

    const costs = scenarios.nodes.map(({ decision }) => decision.annualCost);
    const approved = scenarios.nodes.flatMap(
      ({ approvedRevision }) => approvedRevision?.decision.annualCost ?? [],
    );
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect((await totals()).annualCost).toBeCloseTo(costs.reduce((a, b) => a + b));
    expect((await totals('(revision: APPROVED, filter: { search: "ÉCROU" })')).annualCost).toBeCloseTo(
      approved.reduce((a, b) => a + b),
    );
    const revert = saves.find(({ message }) => message === "Reverted to version 1");
    expect((await undo(revert.changeSetId)).effect).toMatchObject({
      changedCount: 1,
      annualCostAfter: approved[0],
    });
  });

  it("wrote plans of record that are known by their content, and schedules that have every field", async () => {
    const { admin } = await restore();
    const state = "version hasChangesToApprove approvedRevision { version }";
    const { teams } = await admin.get(`{ viewer { teams { scenarios { nodes { ${state} whatIf isOutdated } }
      machines(first: 2) { nodes { ${state} schedule { ${everyField("Schedule")} } } } } } }`);
    const records = teams.flatMap(({ scenarios, machines }) => [...scenarios.nodes, ...machines.nodes]);
    expect(records.filter(({ isOutdated }) => isOutdated)).toEqual([]);
    for (const { version, approvedRevision, hasChangesToApprove, whatIf } of records) {
      if (approvedRevision?.version === version) expect(hasChangesToApprove).toBe(false);
      if (!approvedRevision) expect(hasChangesToApprove).toBe(!whatIf);
    }
    expect(records.map(({ hasChangesToApprove }) => hasChangesToApprove)).toContain(true);
  });

  it("wrote a database that opens whole, and can be worked on", async () => {
    const { address, admin, anonymous } = await restore();
    expect(await admin.get(query)).toEqual(expected);

    const withSession = Object.assign(anonymous(), { headers: { cookie: secrets.cookie } });
    for (const client of [withSession, new Client(address, secrets.teamToken)])
      expect(await client.get("{ viewer { id } }")).not.toBeNull();
    expect((await anonymous().signIn(login.email, login.password)).data.accountSignIn.userErrors).toEqual([]);
    const account = (email: string) => ({ name: "A newcomer", email, password: login.password });
    expect((await anonymous().accept(secrets.invitation, account("new@example.com"))).userErrors).toEqual([]);
    const setUp =
      "mutation ($secret: String!, $account: AccountInput!) { accountSetUp(secret: $secret, account: $account) { userErrors { code } } }";
    expect(
      await anonymous().get(setUp, { secret: secrets.setupLink, account: account("admin@example.com") }),
    ).toEqual({ userErrors: [] });

    const team = expected.teams.find(({ current }) => current.nodes.length > 0);
    for (const { id, name, version, tags } of team.current.nodes) {
      expect(await admin.names(team.id, { search: name.toUpperCase(), tags })).toContain(name);
      expect((await admin.tryCreate(team.id, { name })).userErrors).toMatchObject([{ code: "NAME_TAKEN" }]);
      expect((await admin.update(id, version, { message: "Later" })).scenario.version).toBe(version + 1);
    }
  });
});
