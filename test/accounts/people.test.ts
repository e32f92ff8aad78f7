import { afterEach, describe, expect, it, vi } from "vitest";
import { Client, PASSWORD } from "../support/client.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";
import { connect } from "../support/websocket.ts";

const { admin, anonymous, address, firstStart } = await testServer(ONE_THREAD);
const DAY = 86_400_000;
const VIEWER = "{ viewer { name } }";
const account = (email: string) => ({ name: "A planner", email, password: PASSWORD });

function skipAhead(days: number) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * DAY });
}
afterEach(() => vi.useRealTimers());

it("the set-up link works once, and there is no password before it", async () => {
  const setUp = (client: Client, details: object) =>
    client.get(
      `mutation ($secret: String!, $details: AccountInput!) {
        accountSetUp(secret: $secret, account: $details) { viewer { name email teams { id } } userErrors { code field } } }`,
      { secret: firstStart.setupSecret, details },
    );
  const browser = anonymous();
  expect((await browser.signIn("", "")).data.accountSignIn.viewer).toBeNull();
  const { userErrors } = await setUp(browser, { name: " ", email: "nobody", password: "short" });
  expect(userErrors.map(({ field }) => field[1])).toEqual(["name", "email", "password"]);

  expect((await setUp(browser, account("Admin@Example.com"))).viewer).toEqual({
    name: "A planner",
    email: "admin@example.com",
    teams: expect.arrayContaining([{ id: firstStart.teamId }]),
  });
  expect(await browser.get(VIEWER)).toEqual({ name: "A planner" });
  expect((await setUp(anonymous(), account("other@example.com"))).userErrors).toMatchObject([
    { code: "NOT_FOUND" },
  ]);
});

describe("invitations", () => {
  it("work once, even when raced", async () => {
    const { secret } = await admin.invite(await admin.newTeam(), "EDITOR");
    const results = await Promise.all(
      [1, 2, 3].map((n) => anonymous().accept(secret, account(`race${n}@example.com`))),
    );
    expect(results.flatMap(({ viewer }) => viewer?.teams ?? [])).toMatchObject([{ viewerRole: "EDITOR" }]);
  });

  it("expire", async () => {
    const { secret } = await admin.invite(await admin.newTeam("Stamping"), "VIEWER");
    const offer = `{ invitationOffer(secret: "${secret}") { teamName role } }`;
    expect(await anonymous().get(offer)).toEqual({ teamName: "Stamping", role: "VIEWER" });
    skipAhead(7.1);
    expect(await anonymous().get(offer)).toBeNull();
    expect((await anonymous().accept(secret, account("late@example.com"))).userErrors).toMatchObject([
      { code: "NOT_FOUND" },
    ]);
  });

  it("cannot take over an account, and are not used up by the try", async () => {
    const teamId = await admin.newTeam();
    const member = await admin.newMember(await admin.newTeam(), "VIEWER");
    const { secret } = await admin.invite(teamId, "VIEWER");
    expect((await anonymous().accept(secret, account(member.email.toUpperCase()))).userErrors).toMatchObject([
      { code: "INVALID" },
    ]);
    expect((await member.accept(secret)).viewer.teams).toHaveLength(2);
  });

  it("lapse with their inviter's ownership", async () => {
    const teamId = await admin.newTeam();
    const owner = await admin.newMember(teamId, "OWNER");
    const { secret } = await owner.invite(teamId, "OWNER");
    await admin.get(
      `mutation { memberRemove(teamId: "${teamId}", memberId: "${owner.id}") { team { id } } }`,
    );
    expect((await owner.accept(secret)).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
  });

  it("cannot be made through a former owner's tokens, though their dashboards go on", async () => {
    const teamId = await admin.newTeam();
    const owner = await admin.newMember(teamId, "OWNER", "A former owner");
    await owner.newToken(teamId, "VIEWER");
    const secondHand = await (await owner.newToken(teamId, "OWNER")).newToken(teamId, "OWNER");
    const { secret } = await secondHand.invite(teamId, "OWNER");
    const { team } = await admin.get(
      `mutation { memberRemove(teamId: "${teamId}", memberId: "${owner.id}") { team { tokens { role createdBy { name } } } } }`,
    );
    expect(team.tokens).toEqual([{ role: "VIEWER", createdBy: { name: "A former owner" } }]);
    expect((await owner.accept(secret)).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
  });
});

describe("sessions", async () => {
  const teamId = await admin.newTeam();

  it("use an HttpOnly, SameSite cookie that signing out kills on the server", async () => {
    const { email } = await admin.newMember(teamId, "VIEWER");
    const browser = anonymous();
    const response = await browser.post({
      query: `mutation { accountSignIn(email: " ${email.toUpperCase()}", password: "${PASSWORD}") { viewer { id } } }`,
    });
    expect(response.headers.get("set-cookie")).toMatch(
      /^backlot_session=bls_\S+; Max-Age=2592000; Path=\/; HttpOnly; SameSite=Strict$/,
    );
    const copy = Object.assign(anonymous(), { headers: { ...browser.headers } });
    expect(await copy.get(VIEWER)).not.toBeNull();
    await browser.get("mutation { accountSignOut { viewer { id } } }");
    expect(await copy.get(VIEWER)).toBeNull();
  });

  it("expire after 30 days", async () => {
    const member = await admin.newMember(teamId, "VIEWER");
    skipAhead(30.1);
    expect(await member.get(VIEWER)).toBeNull();
  });

  it("count only from our own pages, over HTTP and WebSocket", async () => {
    const member = await admin.newMember(teamId, "VIEWER");
    for (const [headers, viewer] of [
      [{ origin: address }, { name: "A planner" }],
      [{ origin: "http://127.0.0.1:1" }, null],
      [{ origin: "null" }, null],
      [{ "sec-fetch-site": "same-site" }, null],
    ]) {
      expect(await (await member.post({ query: VIEWER }, headers)).json()).toEqual({ data: { viewer } });
      expect(await connect(member, headers).send(VIEWER)).toEqual({ data: { viewer } });
    }
    expect((await member.post({ query: VIEWER }, { "content-type": "text/plain" })).status).toBe(400);
  });

  it("give no hint of which emails exist, and throttle both kinds alike", async () => {
    const { email } = await admin.newMember(teamId, "VIEWER");
    const guess = (who: string) =>
      Promise.all(Array.from({ length: 11 }, () => anonymous().signIn(who, "a wrong password")));
    const distinct = (responses) =>
      [...new Set(responses.map((response) => JSON.stringify(response)))].sort();
    const known = await guess(email);
    expect(distinct(await guess("nobody@example.com"))).toEqual(distinct(known));
    expect(known.filter(({ errors }) => errors?.[0].extensions.code === "LIMIT_EXCEEDED")).toHaveLength(1);
    expect((await anonymous().signIn(email)).errors[0].extensions.code).toBe("LIMIT_EXCEEDED");
  });

  it("end elsewhere when the password changes", async () => {
    const member = await admin.newMember(teamId, "VIEWER");
    const elsewhere = anonymous();
    await elsewhere.signIn(member.email);
    const change = (current: string) =>
      member.get(
        `mutation { accountChangePassword(currentPassword: "${current}", newPassword: "a new password") { userErrors { field } } }`,
      );
    expect(await change("not my password")).toEqual({ userErrors: [{ field: ["currentPassword"] }] });
    expect(await change(PASSWORD)).toEqual({ userErrors: [] });
    expect([await member.get(VIEWER), await elsewhere.get(VIEWER)]).toEqual([{ name: "A planner" }, null]);
    expect((await elsewhere.signIn(member.email)).data.accountSignIn.viewer).toBeNull();
    expect((await elsewhere.signIn(member.email, "a new password")).data.accountSignIn.viewer).not.toBeNull();
  });
});

describe("members", () => {
  const leave = (client, teamId: string) =>
    client.get(
      `mutation { memberRemove(teamId: "${teamId}", memberId: "${client.id}") { userErrors { code } } }`,
    );

  it("keep one owner, even when the last two leave at once", async () => {
    const first = await admin.newMember(await admin.newTeam(), "VIEWER");
    const teamId = await first.newTeam();
    const demote = `mutation { memberSetRole(teamId: "${teamId}", memberId: "${first.id}", role: EDITOR) { userErrors { code } } }`;
    expect(await first.get(demote)).toEqual({ userErrors: [{ code: "INVALID" }] });
    const second = await first.newMember(teamId, "OWNER");
    const results = await Promise.all([leave(first, teamId), leave(second, teamId)]);
    expect(results.flatMap(({ userErrors }) => userErrors)).toEqual([{ code: "INVALID" }]);
  });

  it("leave their name on their revisions", async () => {
    const teamId = await admin.newTeam();
    const editor = await admin.newMember(teamId, "EDITOR", "A former editor");
    const { id } = await editor.create(teamId);
    await leave(editor, teamId);
    const query = `{ scenario(id: "${id}") { revision(version: 1) { author { name } } } }`;
    expect(await editor.get(query)).toBeNull();
    expect(await admin.get(query)).toEqual({ revision: { author: { name: "A former editor" } } });
  });

  it("lose a role for the rest of the request that gives it up", async () => {
    const teamId = await admin.newTeam();
    const owner = await admin.newMember(teamId, "OWNER");
    const code = await owner.errorCode(`mutation {
      memberSetRole(teamId: "${teamId}", memberId: "${owner.id}", role: VIEWER) { team { id } }
      tokenCreate(teamId: "${teamId}", name: "x", role: OWNER) { secret } }`);
    expect(code).toBe("FORBIDDEN");
  });
});

describe("tokens", () => {
  it("stop at their expiry, with HTTP 401", async () => {
    const token = await admin.newToken(await admin.newTeam(), "VIEWER", new Date(Date.now() + DAY));
    expect(await token.get(VIEWER)).toEqual({ name: "A script" });
    skipAhead(1.1);
    expect((await token.post({ query: VIEWER })).status).toBe(401);
    expect(await token.errorCode(VIEWER)).toBe("UNAUTHENTICATED");
  });

  it("cannot expire in the past", async () => {
    const { userErrors } = await admin.get(`mutation {
      tokenCreate(teamId: "${firstStart.teamId}", name: "x", role: VIEWER, expiresAt: "2001-01-01T00:00:00Z") { userErrors { field } } }`);
    expect(userErrors).toEqual([{ field: ["expiresAt"] }]);
  });

  it.each(["2099-12-25", "2099-02-30T00:00:00Z", "2099-12-25T00:00:00"])(
    "show the form of an expiry, given %s",
    async (text) => {
      const { errors } = await admin.send(`mutation {
      tokenCreate(teamId: "${firstStart.teamId}", name: "x", role: VIEWER, expiresAt: "${text}") { secret } }`);
      expect(errors[0].message).toContain('such as "2026-03-01T09:30:00Z"');
    },
  );

  it("are the only secrets that work as a bearer", async () => {
    const member = await admin.newMember(firstStart.teamId, "VIEWER");
    const { secret } = await admin.invite(firstStart.teamId, "VIEWER");
    for (const wrong of [secret, member.headers.cookie.split("=")[1]]) {
      expect(await new Client(address, wrong).errorCode(VIEWER)).toBe("UNAUTHENTICATED");
    }
  });
});
