import type { Caller } from "../../accounts/access.ts";
import { setUpAdministrator } from "../../accounts/first-start.ts";
import { acceptAsCaller, acceptWithNewAccount, findOffer } from "../../accounts/invitations.ts";
import { changePassword, signIn, signOut } from "../../accounts/sessions.ts";
import { Refusal } from "../../common/errors.ts";
import { VERSION } from "../../common/package.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { payload } from "./payload.ts";

/** Goes on in the session whose secret `change` returns, or signed out if it returns null. */
async function switchSession(
  { identity, setSessionCookie }: Context,
  change: () => Promise<string | null>,
): Promise<{ viewer: Caller | null }> {
  if (!setSessionCookie)
    throw new Refusal("FORBIDDEN", "A WebSocket cannot set the session cookie. Send this over HTTP.");
  const secret = await change();
  setSessionCookie(secret);
  identity.credential = secret === null ? null : { kind: "session", secret };
  return { viewer: await identity.refresh() };
}

export const accountResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { caller }) => caller(),
    invitationOffer: (_, { secret }, { db }) => findOffer(db.reader, secret),
    server: (_, __, { anonymousCalculations }) => ({ version: VERSION, anonymousCalculations }),
  },

  Mutation: {
    accountSetUp: (_, { secret, account }, context) =>
      payload(() => switchSession(context, () => setUpAdministrator(context.db, secret, account))),

    accountSignIn: (_, login, context) =>
      payload(() => switchSession(context, () => signIn(context.db, context.throttled, login))),

    accountSignOut: (_, __, context) =>
      payload(() =>
        switchSession(context, () => signOut(context.db, context.identity.credential).then(() => null)),
      ),

    accountChangePassword: (_, passwords, context) =>
      payload(() =>
        switchSession(context, () =>
          changePassword(context.db, context.caller(), context.throttled, passwords),
        ),
      ),

    invitationAccept: (_, { secret, account }, context) =>
      payload(async () => {
        const { db, identity, throttled } = context;
        if (account)
          return switchSession(context, () => acceptWithNewAccount(db, throttled, secret, account));
        await acceptAsCaller(db, identity.caller, secret);
        return { viewer: await identity.refresh() };
      }),
  },
};
