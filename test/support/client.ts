import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";

export const ADMIN_TOKEN = "an-administrator-token-for-tests-only";
export const PASSWORD = "correct horse battery";

/** The paper's example. */
export const ITEM = {
  demandRate: 5000,
  productionRate: 9200,
  setupCost: 275,
  holdingCost: 2,
  backorderCost: 3.2,
  lostSaleCost: 0.5,
  beta: 0.5,
};

const SCENARIO = `scenario { id name description tags version archivedAt parameters { beta demandRate }
  decision { policy totalCost } } userErrors { code field message }`;

/** Calls the API over HTTP, and keeps the session cookie as a browser would. */
export class Client {
  address: string;
  headers: Record<string, string>;

  constructor(address: string, token?: string) {
    this.address = address;
    this.headers = token ? { authorization: `Bearer ${token}` } : {};
  }

  async post(body: unknown, headers = {}) {
    const response = await fetch(`${this.address}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...this.headers, ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    const cookie = response.headers.get("set-cookie");
    if (cookie) this.headers.cookie = cookie.split(";")[0];
    return response;
  }

  /** The whole response, errors included. */
  async send(query: string, variables = {}) {
    return (await this.post({ query, variables })).json();
  }

  /** The one top-level field of a response that must have no errors. */
  async get(query: string, variables = {}) {
    const { data, errors } = await this.send(query, variables);
    assert.deepEqual(errors, undefined);
    return Object.values(data)[0];
  }

  /** The code of the first GraphQL error. */
  async errorCode(query: string, variables = {}) {
    return (await this.send(query, variables)).errors?.[0].extensions.code;
  }

  async newTeam(name = "A team") {
    const { team } = await this.get("mutation ($name: String!) { teamCreate(name: $name) { team { id } } }", {
      name,
    });
    return team.id;
  }

  async newToken(teamId: string, role: string, expiresAt?: Date) {
    const { token, secret } = await this.get(
      `mutation ($teamId: ID!, $role: Role!, $expiresAt: DateTime) {
        tokenCreate(teamId: $teamId, name: "A script", role: $role, expiresAt: $expiresAt) { token { id } secret } }`,
      { teamId, role, expiresAt },
    );
    return Object.assign(new Client(this.address, secret), { id: token.id, secret });
  }

  invite(teamId: string, role: string, expiresAt?: Date) {
    return this.get(
      `mutation ($teamId: ID!, $role: Role!, $expiresAt: DateTime) {
        invitationCreate(teamId: $teamId, role: $role, expiresAt: $expiresAt) {
          invitation { id } secret userErrors { code field } } }`,
      { teamId, role, expiresAt },
    );
  }

  accept(secret: string, account?: object) {
    return this.get(
      `mutation ($secret: String!, $account: AccountInput) {
        invitationAccept(secret: $secret, account: $account) {
          viewer { id teams { id viewerRole } } userErrors { code field } } }`,
      { secret, account },
    );
  }

  /** A new person in the team, signed in. */
  async newMember(teamId: string, role: string, name = "A planner") {
    const member = new Client(this.address);
    const email = `${randomUUID()}@example.com`;
    const { viewer } = await member.accept((await this.invite(teamId, role)).secret, {
      name,
      email,
      password: PASSWORD,
    });
    return Object.assign(member, { id: viewer.id, email });
  }

  signIn(email: string, password = PASSWORD) {
    return this.send(
      `mutation ($email: String!, $password: String!) {
        accountSignIn(email: $email, password: $password) { viewer { name } userErrors { code field message } } }`,
      { email, password },
    );
  }

  tryCreate(teamId: string, input = {}) {
    return this.get(
      `mutation ($teamId: ID!, $input: ScenarioCreateInput!) { scenarioCreate(teamId: $teamId, input: $input) { ${SCENARIO} } }`,
      { teamId, input: { name: randomUUID(), parameters: ITEM, ...input } },
    );
  }

  async create(teamId: string, input = {}) {
    const { scenario, userErrors } = await this.tryCreate(teamId, input);
    assert.deepEqual(userErrors, []);
    return scenario;
  }

  update(id: string, version: number, input: object) {
    return this.get(
      `mutation ($id: ID!, $version: Int!, $input: ScenarioUpdateInput!) {
        scenarioUpdate(id: $id, expectedVersion: $version, input: $input) { ${SCENARIO} } }`,
      { id, version, input },
    );
  }

  /** Any other scenario mutation, such as `scenarioArchive(id: "…")`. */
  change(call: string) {
    return this.get(`mutation { ${call} { ${SCENARIO} } }`);
  }

  async names(teamId: string, filter = {}, orderBy = "NAME_ASC") {
    const { scenarios } = await this.get(
      `query ($teamId: ID!, $filter: ScenarioFilter, $orderBy: ScenarioOrder!) {
        team(id: $teamId) { scenarios(first: 10000, filter: $filter, orderBy: $orderBy) { nodes { name } } } }`,
      { teamId, filter, orderBy },
    );
    return scenarios.nodes.map((node) => node.name);
  }
}
