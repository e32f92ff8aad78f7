// The steps that an action can take. Each function gives none where the record already stands so.
import { newId } from "../common/ids.ts";
import type { Client, Database } from "../db/database.ts";
import {
  type Approval,
  type Approve,
  type Archive,
  type Kind,
  type Named,
  type Save,
  type Stored,
  UNMADE,
  versionId,
} from "./types.ts";

export function saving<Content>(
  before: Stored<Content> | null,
  content: Content,
  message: string | null,
): Save<Content> {
  const version = (before?.version ?? 0) + 1;
  return { type: "SAVE", id: before?.id ?? newId(), version, origin: version, before, content, message };
}

export function archiving<Content>(before: Stored<Content>, archived: boolean): Archive<Content>[] {
  if (archived === (before.archivedAt !== null)) return [];
  const origin = before.origin === UNMADE ? before.version : before.origin;
  return [{ type: archived ? "ARCHIVE" : "UNARCHIVE", origin, before }];
}

/** A null approval withdraws the one that stands. */
export async function approving<Content extends Named>(
  kind: Kind<Content>,
  { db, client }: { db: Database; client: Client },
  wanted: [record: Stored<Content>, approval: Approval | null][],
): Promise<Approve<Content>[]> {
  const changing = wanted.filter(
    ([record, approval]) => record.approvedVersion !== (approval?.version ?? null),
  );
  const keys = changing.flatMap(([{ id, version: current, approvedVersion }, approval]) =>
    [approvedVersion, approval?.version].flatMap((version) =>
      version && version !== current ? { id, version } : [],
    ),
  );
  const contents = await kind.contents(db, client, keys);
  const earlier = new Map(keys.map((key, index) => [versionId(key), contents[index]]));

  return changing.map(([before, approval]) => {
    const planAt = (version: number | null | undefined): Content | null =>
      version ? (earlier.get(versionId({ id: before.id, version })) ?? before) : null;
    const plans: Approve<Content>["plans"] = [planAt(before.approvedVersion), planAt(approval?.version)];
    return { type: "APPROVAL", origin: before.origin, before, approval, plans };
  });
}
