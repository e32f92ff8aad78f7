import { visibleTeam, type Team } from "../../accounts/access.ts";
import { createInvitation, listInvitations, revokeInvitation } from "../../accounts/invitations.ts";
import { changeMember, listMembers } from "../../accounts/members.ts";
import { QUOTAS } from "../../accounts/quotas.ts";
import { createTeam, currencyOf, renameTeam, setCurrency } from "../../accounts/teams.ts";
import { createToken, listTokens, revokeToken } from "../../accounts/tokens.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { EFFORT, type Price, priced, signedIn } from "../limits/price.ts";
import { payload } from "./payload.ts";

/** The caller may have changed their own access, which the rest of the request must respect. */
async function teamAfterChange({ identity }: Context, teamId: string): Promise<{ team: Team | null }> {
  return { team: visibleTeam(await identity.refresh(), teamId) };
}

const upTo = (quota: keyof typeof QUOTAS): Price => ({ effort: EFFORT.query, length: QUOTAS[quota] });

export const teamResolvers: Resolvers = {
  Query: {
    team: priced({ allow: signedIn }, (_, { id }, { caller }) => visibleTeam(caller(), id)),
  },

  Team: {
    currency: priced({ effort: EFFORT.row }, ({ id }, _, { db }) => currencyOf(db, id)),
    members: priced(upTo("members in a team"), ({ id }, _, { db, caller }) => listMembers(db, caller(), id)),
    tokens: priced(upTo("tokens in a team"), ({ id }, _, { db, caller }) => listTokens(db, caller(), id)),
    invitations: priced(upTo("open invitations in a team"), ({ id }, _, { db, caller }) =>
      listInvitations(db, caller(), id),
    ),
  },

  Mutation: {
    teamCreate: (_, { name }, context) =>
      payload(async () => teamAfterChange(context, await createTeam(context.db, context.caller(), name))),

    teamRename: (_, { id, name }, context) =>
      payload(async () => {
        await renameTeam(context.db, context.caller(), id, name);
        return teamAfterChange(context, id);
      }),

    teamSetCurrency: (_, { id, currency }, context) =>
      payload(async () => {
        await setCurrency(context.db, context.caller(), id, currency ?? null);
        return teamAfterChange(context, id);
      }),

    memberSetRole: (_, member, context) =>
      payload(async () => {
        await changeMember(context.db, context.caller(), member);
        return teamAfterChange(context, member.teamId);
      }),

    memberRemove: (_, member, context) =>
      payload(async () => {
        await changeMember(context.db, context.caller(), { ...member, role: null });
        return teamAfterChange(context, member.teamId);
      }),

    tokenCreate: (_, input, { db, caller }) => payload(() => createToken(db, caller(), input)),

    tokenRevoke: (_, { id }, { db, identity }) =>
      payload(async () => {
        const token = await revokeToken(db, identity.caller, id);
        if (identity.caller?.id === id) identity.caller = null;
        return { token };
      }),

    invitationCreate: (_, input, { db, caller }) => payload(() => createInvitation(db, caller(), input)),

    invitationRevoke: (_, { id }, { db, caller }) =>
      payload(async () => ({ invitation: await revokeInvitation(db, caller(), id) })),
  },
};
