// The steps that an action can take. Each function gives none where the record already stands so.
import type { Actor } from "../accounts/access.ts";
import { newId } from "../common/ids.ts";
import type { Client, Database } from "../db/database.ts";
import { factsAfter } from "./facts.ts";
import { nameKey } from "./names.ts";
import { requireRevisions } from "./rows.ts";
import {
  type Approval,
  type Approve,
  type Archive,
  type Kind,
  type Named,
  type Save,
  type Step,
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
  reading: { db: Database; client: Client },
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
  const contents = await requireRevisions(kind, reading, keys);
  const earlier = new Map(keys.map((key, index) => [versionId(key), contents[index]]));

  return changing.map(([before, approval]) => {
    const planAt = (version: number | null | undefined): Content | null =>
      version ? (earlier.get(versionId({ id: before.id, version })) ?? before) : null;
    const plans: Approve<Content>["plans"] = [planAt(before.approvedVersion), planAt(approval?.version)];
    return { type: "APPROVAL", origin: before.origin, before, approval, plans };
  });
}

/** The record as a stored step has left it, so that it need not be read again under the lock. Its `changeNumber` is stale. */
export function recordAfter<Content extends Named>(
  kind: Kind<Content>,
  step: Step<Content>,
  { teamId, author, createdAt: now }: { teamId: string; author: Actor; createdAt: Date },
): Stored<Content> {
  const moved = { origin: step.origin, updatedAt: now, facts: factsAfter(step) };
  const unapproved = { approvedVersion: null, approvedBy: null, approvedAt: null, approvedKey: null };
  if (step.type === "SAVE") {
    const { id, version, content } = step;
    const before = step.before ?? { ...unapproved, changeNumber: 0, createdAt: now };
    const keys = { nameKey: nameKey(content.name), contentKey: kind.contentKeyOf(content) };
    return {
      ...before,
      ...content,
      ...keys,
      ...moved,
      id,
      teamId,
      version,
      createdAt: before.createdAt,
      archivedAt: null,
    };
  }
  if (step.type === "FACTS") return { ...step.before, ...moved };
  if (step.type !== "APPROVAL")
    return { ...step.before, ...moved, archivedAt: step.type === "ARCHIVE" ? now : null };
  const [{ approval }, [, plan]] = [step, step.plans];
  if (!approval || !plan) return { ...step.before, ...moved, ...unapproved };
  const approved = { approvedVersion: approval.version, approvedBy: author, approvedAt: approval.at };
  return { ...step.before, ...moved, ...approved, approvedKey: kind.contentKeyOf(plan) };
}

/** Whether the current content could be approved, and is other than the plan of record's. */
export function hasChangesToApprove<Content extends Named>(
  kind: Kind<Content>,
  record: Stored<Content>,
): boolean {
  return record.contentKey !== record.approvedKey && kind.whyNotApprovable(record) === null;
}
