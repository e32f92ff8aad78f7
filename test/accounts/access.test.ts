// Every operation, as every kind of caller. Adding an operation without a row here fails the first test.
import { randomUUID } from "node:crypto";
import { describe, expect, it } from "vitest";
import { schema } from "../../src/graphql/schema.ts";
import { Client, PASSWORD } from "../support/client.ts";
import { libraryOf } from "../support/library.ts";
import { machinesOf } from "../support/machines.ts";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const { admin, anonymous, address } = await testServer({ BACKLOT_ANONYMOUS_CALCULATIONS: "false" });
const team = await admin.newTeam();
const otherTeam = await admin.newTeam();

const CALLERS = {
  nobody: anonymous(),
  outsider: await admin.newMember(otherTeam, "OWNER"),
  outsiderToken: await admin.newToken(otherTeam, "OWNER"),
  viewer: await admin.newMember(team, "VIEWER"),
  viewerToken: await admin.newToken(team, "VIEWER"),
  editor: await admin.newMember(team, "EDITOR"),
  editorToken: await admin.newToken(team, "EDITOR"),
  owner: await admin.newMember(team, "OWNER"),
  ownerToken: await admin.newToken(team, "OWNER"),
};

const RANK = { viewer: 1, editor: 2, owner: 3 };

/** What each caller must get, by what the operation needs. */
function expected(needs: string, caller: string) {
  if (needs === "nothing") return "ok";
  if (caller === "nobody") return "UNAUTHENTICATED";
  if (needs === "credentials") return "ok";
  if (needs === "person") return caller.endsWith("Token") ? "FORBIDDEN" : "ok";
  if (caller.startsWith("outsider")) return "not found";
  return RANK[caller.replace("Token", "")] >= RANK[needs] ? "ok" : "FORBIDDEN";
}

const ITEM = "{ demandRate: 9, setupCost: 9, holdingCost: 9, backorderCost: 9, lostSaleCost: 9, beta: 0.5 }";
const FILE = Buffer.from("name,demandRate,setupCost,holdingCost\nImported,9,9,9\n").toString("base64");
const STOCK = '{ date: "2027-01-01", onHand: 1 }';
const scenario = async () => (await admin.create(team)).id;
const selection = async () => `teamId: "${team}", selection: { ids: ["${await scenario()}"] }`;
const MADE = { demandRate: 9, productionRate: 99, setupCost: 9, holdingCost: 9, setupHours: 1 };
const scenarioIds = [(await admin.create(team, { parameters: MADE })).id];
const machine = async () =>
  (await machinesOf(admin, team).create({ name: randomUUID(), scenarioIds })).machine.id;
const bystander = await admin.newMember(team, "VIEWER");
const invitation = async () => admin.invite(await admin.newTeam(), "VIEWER");
const inTeam = (field: string) => `team(id: "${team}") { ${field} }`;

async function guest() {
  await bystander.accept((await admin.invite(team, "VIEWER")).secret);
  return bystander.id;
}

/** Each row: what it needs, a call that succeeds for a caller who has that, and any user error that it then gets. */
const OPERATIONS = {
  "Query.decide": ["credentials", () => `decide(parameters: ${ITEM}) { policy }`],
  "Query.decideMany": ["credentials", () => `decideMany(items: [${ITEM}]) { decision { policy } }`],
  "Query.sweep": ["credentials", () => `sweep(parameters: ${ITEM}) { pointCount }`],
  "Query.evaluate": [
    "credentials",
    () => `evaluate(parameters: ${ITEM}, plan: { lotSize: 1 }) { totalCost }`,
  ],
  "Query.hedge": [
    "credentials",
    () => `hedge(parameters: ${ITEM}, ranges: { beta: { from: 0, to: 1 } }) { policy }`,
  ],
  "Query.forecast": [
    "credentials",
    () => `forecast(sales: { start: "2026-01-01", step: MONTH, values: [5] }) { demandRate }`,
  ],
  "Query.planOrders": ["credentials", () => `planOrders(parameters: ${ITEM}, stock: ${STOCK}) { status }`],
  "Query.nextRuns": [
    "credentials",
    () =>
      `nextRuns(items: [{ name: "x", parameters: ${JSON.stringify(MADE).replaceAll('"', "")}, stock: ${STOCK} }]) { totalCost }`,
  ],
  "Query.schedule": [
    "credentials",
    () =>
      `schedule(items: [{ name: "x", parameters: ${JSON.stringify(MADE).replaceAll('"', "")} }]) { totalCost }`,
  ],
  "Query.machine": ["viewer", async () => `machine(id: "${await machine()}") { schedule { totalCost } }`],
  "Query.viewer": ["nothing", () => "__typename viewer { name }"],
  "Query.server": ["nothing", () => "server { version }"],
  "Query.invitationOffer": [
    "nothing",
    async () => `invitationOffer(secret: "${(await invitation()).secret}") { role }`,
  ],
  "Query.team": ["viewer", () => inTeam("id name viewerRole")],
  "Query.scenario": ["viewer", async () => `scenario(id: "${await scenario()}") { name }`],
  "Query.compare": [
    "viewer",
    async () =>
      `compare(items: [{ scenarioId: "${await scenario()}" }, { scenarioId: "${await scenario()}" }]) { revisions { id } }`,
  ],
  "Team.scenarios": ["viewer", () => inTeam("scenarios { totalCount }")],
  "Team.summary": ["viewer", () => inTeam("summary { policy }")],
  "Team.totals": ["viewer", () => inTeam("totals { annualCost }")],
  "Team.tags": ["viewer", () => inTeam("tags { tag }")],
  "Team.sweep": ["viewer", () => inTeam("sweep { scenarioCount }")],
  "Team.activity": ["viewer", () => inTeam("activity { nodes { entries { nodes { scenario { name } } } } }")],
  "Team.hasStock": ["viewer", () => inTeam("hasStock")],
  "Team.orders": ["viewer", () => inTeam("orders { totalCount }")],
  "Team.machines": ["viewer", () => inTeam("machines { totalCount }")],
  "Team.members": ["owner", () => inTeam("members { email }")],
  "Team.tokens": ["owner", () => inTeam("tokens { name }")],
  "Team.invitations": ["owner", () => inTeam("invitations { role }")],
  "Mutation.scenarioCreate": [
    "editor",
    () => `scenarioCreate(teamId: "${team}", input: { name: "${randomUUID()}", parameters: ${ITEM} })`,
  ],
  "Mutation.scenarioUpdate": [
    "editor",
    async () => `scenarioUpdate(id: "${await scenario()}", expectedVersion: 1, input: { message: "x" })`,
  ],
  "Mutation.scenarioRevert": [
    "editor",
    async () => `scenarioRevert(id: "${await scenario()}", expectedVersion: 1, toVersion: 1)`,
  ],
  "Mutation.scenarioSalesUpdate": [
    "editor",
    async () =>
      `scenarioSalesUpdate(id: "${await scenario()}", input: { sales: { start: "2026-01-01", step: MONTH, values: [5] } })`,
  ],
  "Mutation.scenarioStockUpdate": [
    "editor",
    async () => `scenarioStockUpdate(id: "${await scenario()}", stock: ${STOCK})`,
  ],
  "Mutation.ordersMark": [
    "editor",
    async () =>
      `ordersMark(teamId: "${team}", lines: [{ scenarioId: "${await scenario()}", basis: "", quantity: 1 }])`,
  ],
  "Mutation.scenarioFork": [
    "editor",
    async () => `scenarioFork(id: "${await scenario()}", name: "${randomUUID()}")`,
  ],
  "Mutation.scenarioArchive": ["editor", async () => `scenarioArchive(id: "${await scenario()}")`],
  "Mutation.scenarioUnarchive": ["editor", async () => `scenarioUnarchive(id: "${await scenario()}")`],
  "Mutation.scenariosImport": [
    "editor",
    () => `scenariosImport(teamId: "${team}", input: { file: "${FILE}" })`,
  ],
  "Mutation.filesImport": [
    "editor",
    () => `filesImport(teamId: "${team}", input: { files: [{ file: "${FILE}" }] })`,
  ],
  "Mutation.scenarioApprove": ["owner", async () => `scenarioApprove(id: "${await scenario()}", version: 1)`],
  "Mutation.scenarioUnapprove": ["owner", async () => `scenarioUnapprove(id: "${await scenario()}")`],
  "Mutation.scenariosUpdate": [
    "editor",
    async () => `scenariosUpdate(${await selection()}, input: { addTags: ["x"] })`,
  ],
  "Mutation.scenariosApprove": ["owner", async () => `scenariosApprove(${await selection()})`],
  "Mutation.scenariosUnapprove": ["owner", async () => `scenariosUnapprove(${await selection()})`],
  "Mutation.scenariosArchive": ["editor", async () => `scenariosArchive(${await selection()})`],
  "Mutation.scenariosUnarchive": ["editor", async () => `scenariosUnarchive(${await selection()})`],
  "Mutation.changeSetUndo": [
    "editor",
    async () => `changeSetUndo(id: "${await scenario().then(libraryOf(admin, team).latest)}")`,
  ],
  "Mutation.machineCreate": [
    "editor",
    () =>
      `machineCreate(teamId: "${team}", input: { name: "${randomUUID()}", scenarioIds: "${scenarioIds[0]}" })`,
  ],
  "Mutation.machineUpdate": [
    "editor",
    async () => `machineUpdate(id: "${await machine()}", expectedVersion: 1, input: { hoursPerDay: 8 })`,
  ],
  "Mutation.machineRevert": [
    "editor",
    async () => `machineRevert(id: "${await machine()}", expectedVersion: 1, toVersion: 1)`,
  ],
  "Mutation.machineArchive": ["editor", async () => `machineArchive(id: "${await machine()}")`],
  "Mutation.machineUnarchive": ["editor", async () => `machineUnarchive(id: "${await machine()}")`],
  "Mutation.machineApprove": ["owner", async () => `machineApprove(id: "${await machine()}", version: 1)`],
  "Mutation.machineUnapprove": ["owner", async () => `machineUnapprove(id: "${await machine()}")`],
  "Mutation.teamCreate": ["person", () => 'teamCreate(name: "Mine")'],
  "Mutation.teamRename": ["owner", () => `teamRename(id: "${team}", name: "Ours")`],
  "Mutation.teamSetCurrency": ["owner", () => `teamSetCurrency(id: "${team}", currency: "EUR")`],
  "Mutation.memberSetRole": [
    "owner",
    async () => `memberSetRole(teamId: "${team}", memberId: "${await guest()}", role: EDITOR)`,
  ],
  "Mutation.memberRemove": [
    "owner",
    async () => `memberRemove(teamId: "${team}", memberId: "${await guest()}")`,
  ],
  "Mutation.tokenCreate": ["owner", () => `tokenCreate(teamId: "${team}", name: "x", role: OWNER)`],
  "Mutation.tokenRevoke": [
    "owner",
    async () => `tokenRevoke(id: "${(await admin.newToken(team, "VIEWER")).id}")`,
  ],
  "Mutation.invitationCreate": ["owner", () => `invitationCreate(teamId: "${team}", role: OWNER)`],
  "Mutation.invitationRevoke": [
    "owner",
    async () => `invitationRevoke(id: "${(await admin.invite(team, "VIEWER")).invitation.id}")`,
  ],
  "Mutation.invitationAccept": [
    "person",
    async () => `invitationAccept(secret: "${(await invitation()).secret}")`,
  ],
  "Mutation.accountSetUp": [
    "nothing",
    () =>
      `accountSetUp(secret: "wrong", account: { name: "x", email: "x@example.com", password: "${PASSWORD}" })`,
    "NOT_FOUND",
  ],
  "Mutation.accountSignIn": [
    "nothing",
    () => `accountSignIn(email: "${bystander.email}", password: "${PASSWORD}")`,
  ],
  "Mutation.accountChangePassword": [
    "person",
    () => 'accountChangePassword(currentPassword: "x", newPassword: "short")',
    "INVALID",
  ],
  // Last, since it ends the callers' sessions.
  "Mutation.accountSignOut": ["nothing", () => "accountSignOut"],
};

/** Each with a change that it must report. */
const SUBSCRIPTIONS = { "Subscription.scenarioChanged": scenario, "Subscription.machineChanged": machine };

function outcomeOf({ data, errors }, tolerated?: string) {
  if (errors) {
    const { message, extensions } = errors[0];
    return message.startsWith("There is no such") ? "not found" : extensions.code;
  }
  const [result] = Object.values(data);
  const code = result?.userErrors?.[0]?.code;
  if (result !== null && code === tolerated) return "ok";
  return result === null || code === "NOT_FOUND" ? "not found" : code;
}

it("has a row for every operation", () => {
  const open = ["Team.id", "Team.name", "Team.currency", "Team.viewerRole"];
  const fields = ["Query", "Mutation", "Subscription", "Team"].flatMap((type) =>
    Object.keys(schema.getType(type).getFields()).map((field) => `${type}.${field}`),
  );
  expect([...Object.keys({ ...OPERATIONS, ...SUBSCRIPTIONS }), ...open].sort()).toEqual(fields.sort());
});

describe.each(Object.entries(CALLERS))("as %s", (caller, credentials) => {
  it.each(Object.entries(SUBSCRIPTIONS))("%s", async (name, change) => {
    const subscription = await connect(credentials).watch(team, "id", name.split(".")[1]);
    await change();
    await expect.poll(() => subscription.results.length, PATIENCE).toBe(1);
    expect(outcomeOf(subscription.results[0])).toBe(expected("viewer", caller));
  });

  it.each(["csv", "xlsx", "json"])("GET scenarios.%s", async (format) => {
    const response = await fetch(`${address}/teams/${team}/scenarios.${format}`, {
      headers: credentials.headers,
    });
    await response.arrayBuffer();
    expect({ 200: "ok", 401: "UNAUTHENTICATED", 404: "not found" }[response.status]).toBe(
      expected("viewer", caller),
    );
  });

  it.each(Object.entries(OPERATIONS))("%s", async (name, [needs, call, tolerated]) => {
    // A copy, so that a new cookie does not turn the caller into someone else.
    const client = Object.assign(new Client(address), { headers: { ...credentials.headers } });
    const query = name.startsWith("Mutation")
      ? `mutation { ${await call()} { userErrors { code } } }`
      : `{ ${await call()} }`;
    expect(outcomeOf(await client.send(query), tolerated)).toBe(expected(needs, caller));
  });
});

it("answers for another team's scenario exactly as for one that does not exist", async () => {
  const ask = (id: string) => CALLERS.outsiderToken.update(id, 99, {});
  expect(await ask(await scenario())).toEqual(await ask(randomUUID()));
});
