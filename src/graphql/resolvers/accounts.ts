import type { Caller } from "../../accounts/access.ts";
import { setUpAdministrator } from "../../accounts/first-start.ts";
import { acceptAsCaller, acceptWithNewAccount, findOffer } from "../../accounts/invitations.ts";
import { changePassword, signIn, signOut } from "../../accounts/sessions.ts";
import { Refusal, type UserError } from "../../common/errors.ts";
import { VERSION } from "../../common/package.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { EFFORT, type Price, priced } from "../limits/price.ts";
import { payload } from "./payload.ts";

/** Goes on in the session whose secret `change` returns, or signed out if it returns null. */
function switchSession(
  { identity, setSessionCookie }: Context,
  change: () => Promise<string | null>,
): Promise<{ viewer?: Caller | null; userErrors: UserError[] }> {
  return payload(async () => {
    if (!setSessionCookie)
      throw new Refusal("FORBIDDEN", "A WebSocket cannot set the session cookie. Send this over HTTP.");
    const secret = await change();
    setSessionCookie(secret);
    identity.credential = secret === null ? null : { kind: "session", secret };
    return { viewer: await identity.refresh() };
  });
}

const PASSWORD_HASH: Price = { effort: 400_000 };

export const accountResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { caller }) => caller(),
    invitationOffer: priced({ effort: EFFORT.query }, (_, { secret }, { db }) =>
      findOffer(db.reader, secret),
    ),
    server: (_, __, { anonymousCalculations }) => ({ version: VERSION, anonymousCalculations }),
  },

  Viewer: { teams: priced({ length: ({ teams }) => teams }) },

  Mutation: {
    accountSetUp: priced(PASSWORD_HASH, (_, { secret, account }, context) =>
      switchSession(context, () => setUpAdministrator(context.db, secret, account)),
    ),

    accountSignIn: priced(PASSWORD_HASH, (_, login, context) =>
      switchSession(context, () => signIn(context.db, context.throttled, login)),
    ),

    accountSignOut: (_, __, context) =>
      switchSession(context, () => signOut(context.db, context.identity.credential).then(() => null)),

    accountChangePassword: priced(PASSWORD_HASH, (_, passwords, context) =>
      switchSession(context, () =>
        changePassword(context.db, context.caller(), context.throttled, passwords),
      ),
    ),

    invitationAccept: priced(PASSWORD_HASH, (_, { secret, account }, context) => {
      const { db, identity, throttled } = context;
      if (account) return switchSession(context, () => acceptWithNewAccount(db, throttled, secret, account));
      return payload(async () => {
        await acceptAsCaller(db, identity.caller, secret);
        return { viewer: await identity.refresh() };
      });
    }),
  },
};
