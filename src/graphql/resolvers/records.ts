// The fields that every kind of record has: its team, its approval and its history.
import { authorize, type Team } from "../../accounts/access.ts";
import { historyPage } from "../../records/history.ts";
import type { PageRequest } from "../../records/paging.ts";
import { present } from "../../records/rows.ts";
import { hasChangesToApprove } from "../../records/steps.ts";
import { type Kind, type Named, type Stored, type Versioned, versionId } from "../../records/types.ts";
import type { Change } from "../../scenarios/changes.ts";
import { pageInfo, type RevisionPage, totalCount } from "../connection.ts";
import type { Context } from "../context.ts";
import type { ResolverFn } from "../generated/resolvers.ts";
import { items, pageSize, priced } from "../limits/price.ts";
import type { RecordLoaders } from "../loaders.ts";

type Field<Result, Parent, Args = object> = ResolverFn<Result, Parent, Context, Args>;

interface RecordResolvers<Content> {
  record: {
    team: Field<Team, Stored<Content>>;
    hasChangesToApprove: Field<boolean, Stored<Content>>;
    revisions: Field<RevisionPage, Stored<Content>, PageRequest>;
    revision: Field<Versioned<Content> | null, Stored<Content>, { version: number }>;
    approvedRevision: Field<Versioned<Content> | null, Stored<Content>>;
  };
  revision: { id: typeof versionId; changes: Field<Change[], Versioned<Content>> };
  /** A revision's record. */
  owner: Field<Stored<Content>, Versioned<Content>>;
  history: {
    nodes: Field<Versioned<Content>[], RevisionPage>;
    pageInfo: typeof pageInfo;
    totalCount: typeof totalCount;
  };
}

interface Particulars<Content> {
  loaders: (context: Context) => RecordLoaders<Content>;
  /** Of one stored record or revision. */
  effort: number;
  changesBetween: (before: Content, after: Content) => Change[];
  maxChanges: number;
}

export function recordResolvers<Content extends Named>(
  kind: Kind<Content>,
  { loaders, effort, changesBetween, maxChanges }: Particulars<Content>,
): RecordResolvers<Content> {
  return {
    record: {
      team: ({ teamId }, _, { caller }) => authorize(caller(), "read", teamId).team,
      hasChangesToApprove: (record) => hasChangesToApprove(kind, record),
      revisions: priced({ sizes: pageSize, effort: items }, historyPage),
      revision: priced({ effort }, ({ id }, { version }, context) =>
        loaders(context).revision({ id, version }),
      ),
      approvedRevision: priced({ effort }, ({ id, approvedVersion: version }, _, context) =>
        version === null ? null : loaders(context).revision({ id, version }),
      ),
    },
    revision: {
      id: versionId,
      changes: priced({ effort, length: maxChanges }, async (revision, _, context) => {
        const { id, version } = revision;
        if (version === 1) return [];
        return changesBetween(
          present(await loaders(context).revision({ id, version: version - 1 })),
          revision,
        );
      }),
    },
    owner: priced({ effort }, async ({ id }, _, context) => present(await loaders(context).record(id))),
    history: {
      nodes: priced(
        { length: items, effort: (sizes) => effort * sizes.items },
        async ({ nodes }, _, context) =>
          (await Promise.all(nodes.map(loaders(context).revision))).map(present),
      ),
      pageInfo,
      totalCount,
    },
  };
}
