// Actions on one record. They are planned with the team's write lock held, since that takes no time.
import { authorize, requireCaller, type Actor, type Caller } from "../accounts/access.ts";
import { invalid, Rejection } from "../common/errors.ts";
import { isId } from "../common/ids.ts";
import { sql, type Client, type Database } from "../db/database.ts";
import { type ChangeSet, intent, type Intent, rowsFor, storeChangeSet } from "./change-set.ts";
import { type Effect, effectOf } from "./effect.ts";
import { nameKey, takenNames } from "./names.ts";
import { present, requireRevisions, s, selectRecords, standingsOf } from "./rows.ts";
import { approving, archiving, recordAfter, saving } from "./steps.ts";
import type { Kind, Named, Standing, Step, Stored } from "./types.ts";

export interface Outcome<Content> {
  /** After a dry run it is as it was, or null if it would be new. */
  record: Stored<Content> | null;
  changeSet: ChangeSet | null;
  effect: Effect;
}

export interface Planning {
  db: Database;
  client: Client;
  teamId: string;
  actor: Actor;
}

export interface Request {
  db: Database;
  caller: Caller | null;
  dryRun: boolean;
  /** May throw to stop the action before anything is written. */
  checkpoint: () => void;
}

export class VersionConflict<Content> extends Rejection {
  readonly current: Stored<Content>;

  constructor(noun: string, current: Stored<Content>, expectedVersion: number) {
    super({
      code: "VERSION_CONFLICT",
      field: ["expectedVersion"],
      message: `You edited version ${expectedVersion}, but the ${noun} is at version ${current.version}. Merge your changes into that, and save again.`,
    });
    this.current = current;
  }
}

interface Plan<Content> {
  /** None, or one. */
  steps: Step<Content>[];
  /** What to give back if nothing is saved. */
  unchanged: Stored<Content> | null;
  /** The argument to blame if the name is taken. */
  nameField?: string[];
}

export async function changeInTeam<Content extends Named>(
  kind: Kind<Content>,
  { db, caller, dryRun }: Request,
  teamId: string,
  purpose: Intent,
  plan: (planning: Planning) => Promise<Plan<Content>> | Plan<Content>,
): Promise<Outcome<Content>> {
  const { actor } = authorize(caller, purpose.permission, teamId);

  async function run(client: Client): Promise<Outcome<Content>> {
    const planning = { db, client, teamId, actor };
    const { steps, unchanged, nameField = ["name"] } = await plan(planning);
    const [step] = steps;
    if (step?.type === "SAVE" && nameKey(step.content.name) !== step.before?.nameKey) {
      for (const message of (await takenNames(kind, planning, [step.content.name])).values())
        throw new Rejection({ code: "NAME_TAKEN", field: nameField, message });
    }
    const effect = effectOf(kind, steps);
    if (dryRun || !step) return { record: unchanged, changeSet: null, effect };

    await kind.derive?.(steps, planning);
    const message = step.type === "SAVE" ? step.message : purpose.message;
    const write = { db, transaction: client, teamId, actor };
    const changeSet = await storeChangeSet(write, kind, {
      ...purpose,
      message,
      effect,
      rows: rowsFor(db, kind, steps),
    });
    return { record: recordAfter(kind, step, changeSet), changeSet, effect };
  }
  return dryRun ? run(db.reader) : db.write(teamId, run);
}

/** Checks access, then plans from the record's current state. */
export async function changeRecord<Content extends Named>(
  kind: Kind<Content>,
  request: Request,
  id: string,
  purpose: Intent,
  plan: (
    current: Stored<Content>,
    planning: Planning,
  ) => Promise<Omit<Plan<Content>, "unchanged">> | Omit<Plan<Content>, "unchanged">,
): Promise<Outcome<Content>> {
  const { db, caller } = request;
  requireCaller(caller);
  const row = isId(id)
    ? await standingsOf(kind, db.reader).findUnique({ where: { id }, select: { teamId: true } })
    : null;
  const { team } = authorize(caller, purpose.permission, row?.teamId, { what: kind.noun, field: ["id"] });
  return changeInTeam(kind, request, team.id, purpose, async (planning) => {
    const current = present((await selectRecords(kind, planning.client, sql`WHERE ${s.id} = ${id}`))[0]);
    const planned = await plan(current, planning);
    return { ...planned, unchanged: planned.steps[0]?.before === null ? null : current };
  });
}

/** Saves an earlier version's content as the next version. `renew` may bring it up to date first. */
export function revertRecord<Content extends Named>(
  kind: Kind<Content>,
  request: Request,
  { id, expectedVersion, toVersion }: { id: string; expectedVersion: number; toVersion: number },
  renew = (content: Content): Content => content,
): Promise<Outcome<Content>> {
  return changeRecord(kind, request, id, intent("SAVE"), async (current, planning) => {
    rejectStale(kind, current, expectedVersion);
    rejectUnknownVersion(current, toVersion, ["toVersion"]);
    const earlier = await requireRevisions(
      kind,
      planning,
      toVersion === current.version ? [] : [{ id, version: toVersion }],
    );
    return {
      steps: earlier.map((content) => saving(current, renew(content), `Reverted to version ${toVersion}`)),
      nameField: ["toVersion"],
    };
  });
}

export function setArchived<Content extends Named>(
  kind: Kind<Content>,
  request: Request,
  id: string,
  archived: boolean,
): Promise<Outcome<Content>> {
  const purpose = intent(archived ? "ARCHIVE" : "UNARCHIVE");
  return changeRecord(kind, request, id, purpose, (current) => ({ steps: archiving(current, archived) }));
}

/** A null version withdraws the approval. */
export function setApproved<Content extends Named>(
  kind: Kind<Content>,
  request: Request,
  id: string,
  version: number | null,
): Promise<Outcome<Content>> {
  return changeRecord(
    kind,
    request,
    id,
    intent(version === null ? "WITHDRAW" : "APPROVE"),
    async (current, planning) => {
      rejectArchived(kind, current);
      if (version !== null) rejectUnknownVersion(current, version, ["version"]);
      const approval = version === null ? null : { version, byId: planning.actor.id, at: new Date() };
      const steps = await approving(kind, planning, [[current, approval]]);
      const plan = steps[0]?.plans[1];
      const obstacle = plan && kind.whyNotApprovable(plan);
      if (obstacle) throw new Rejection(invalid(["version"], obstacle));
      return { steps };
    },
  );
}

/** Rejects a save to an archived record, or to another version than its author saw. */
export function rejectStale<Content extends Named>(
  kind: Kind<Content>,
  current: Stored<Content>,
  expectedVersion: number,
): void {
  if (current.version !== expectedVersion) throw new VersionConflict(kind.noun, current, expectedVersion);
  rejectArchived(kind, current);
}

export function rejectArchived({ noun }: { noun: string }, { archivedAt }: Standing, field = ["id"]): void {
  if (archivedAt) throw new Rejection(invalid(field, `This ${noun} is archived. Unarchive it first.`));
}

export function rejectUnknownVersion(record: Standing, version: number, field: string[]): void {
  if (version >= 1 && version <= record.version) return;
  const message = `There is no version ${version}. Give ${field.join(".")} from 1 to ${record.version}.`;
  throw new Rejection({ code: "NOT_FOUND", field, message });
}
