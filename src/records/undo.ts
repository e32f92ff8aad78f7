// An undo is a change set of its own, which takes back each step of another. It erases nothing.
import { sql, type Client, type Database } from "../db/database.ts";
import type { ChangeEntry } from "../db/generated/sqlite/client.ts";
import { selectEntries } from "./activity.ts";
import {
  type BulkOutcome,
  type BulkRequest,
  type Obstacle,
  type Planned,
  type Planner,
  runBulk,
} from "./bulk.ts";
import type { ChangeAction, ChangeSet } from "./change-set.ts";
import { type FactValues, noting, withFacts } from "./facts.ts";
import { nameKey, takenNames } from "./names.ts";
import { requireRevisions, s, selectRecords } from "./rows.ts";
import { BATCH_SIZE } from "./staging.ts";
import { approving, saving } from "./steps.ts";
import {
  type Approval,
  type FactChanges,
  type Kind,
  type Named,
  type Standing,
  type Step,
  type Stored,
  UNMADE,
} from "./types.ts";

const DEEDS: Record<ChangeAction, string> = {
  SAVE: "a save",
  IMPORT: "an import",
  EDIT: "a bulk edit",
  APPROVE: "an approval",
  WITHDRAW: "a withdrawal",
  ARCHIVE: "an archiving",
  UNARCHIVE: "an unarchiving",
  UNDO: "an undo",
};

/** An edit that set only facts, such as a mark, is no bulk edit to a planner. */
async function deedOf(client: Client, { id, action }: ChangeSet): Promise<string> {
  const [first] = action === "EDIT" ? await selectEntries(client, id, "", 1) : [];
  return first?.step === "FACTS" ? "a change of stock, orders or sales" : DEEDS[action];
}

export async function undo<Content extends Named>(
  kind: Kind<Content>,
  request: BulkRequest,
  target: ChangeSet,
): Promise<BulkOutcome> {
  const { db, teamId } = request;
  const message = `Undid ${await deedOf(db.reader, target)} by ${target.author.name}`;

  async function* planners(): AsyncGenerator<Planner<Content>> {
    for (let afterId = ""; ;) {
      // Entries never change, so a batch that is planned again reads them again and need not keep them.
      const from = afterId;
      const read = (): Promise<ChangeEntry[]> => selectEntries(db.reader, target.id, from, BATCH_SIZE);
      let entries: ChangeEntry[] | null = await read();
      const last = entries.at(-1);
      if (!last) return;
      afterId = last.recordId;
      yield async (client) => {
        const batch = entries ?? (await read());
        entries = null;
        return planUndo(kind, { db, client, teamId }, batch, message);
      };
    }
  }

  return runBulk(kind, request, () =>
    Promise.resolve({
      intent: { action: "UNDO", permission: target.permission, message, undoesId: target.id },
      planners: planners(),
      fingerprint: () => target.id,
    }),
  );
}

function changesIn({ facts }: ChangeEntry): [string, FactChanges[string]][] {
  return Object.entries(JSON.parse(facts ?? "{}") as FactChanges);
}

function factsBefore(entry: ChangeEntry): FactValues {
  return Object.fromEntries(changesIn(entry).map(([name, [before]]) => [name, before]));
}

/** Why the record no longer stands as the entry left it, or null if it does. */
function changeSince(entry: ChangeEntry, record: Standing): string | null {
  const moved = changesIn(entry).find(([name, [, after]]) => (record.facts[name] ?? null) !== after);
  if (moved) {
    const [name, [before]] = moved;
    return (record.facts[name] ?? null) === before
      ? "It has been undone already."
      : `There has been a later change to its ${name}.`;
  }
  if (entry.step === "FACTS") return record.archivedAt ? "It has been archived since." : null;
  if (record.origin !== entry.origin) {
    if (record.origin === entry.originBefore) return "It has been undone already.";
    return record.origin === UNMADE ? "It has been archived since." : "It has been saved again since.";
  }
  if ((record.archivedAt !== null) !== (entry.step === "ARCHIVE"))
    return record.archivedAt ? "It has been archived since." : "It has been unarchived since.";
  return entry.step === "APPROVAL" && record.approvedVersion !== entry.approved
    ? "Its approval has changed since."
    : null;
}

function approvalBefore({
  approvedBefore: version,
  approvedByBefore: byId,
  approvedAtBefore: at,
}: ChangeEntry): Approval | null {
  return version === null || byId === null || at === null ? null : { version, byId, at };
}

async function planUndo<Content extends Named>(
  kind: Kind<Content>,
  reading: { db: Database; client: Client; teamId: string },
  entries: ChangeEntry[],
  message: string,
): Promise<Planned<Content>> {
  const { db, client } = reading;
  const ids = db.selectValues({ recordId: "text" }, entries);
  const seen = await selectRecords(kind, client, sql`WHERE ${s.id} IN (${ids})`);
  const records = new Map(seen.map((record) => [record.id, record]));

  const steps: Step<Content>[] = [];
  const skipped: Obstacle[] = [];
  const skip = ({ id, name }: Stored<Content>, reason: string): void =>
    void skipped.push({ id, name, reason });
  const approvals: [Stored<Content>, Approval | null][] = [];
  const edited: { before: Stored<Content>; id: string; version: number; facts: FactValues }[] = [];
  for (const entry of entries) {
    const before = records.get(entry.recordId) as Stored<Content>;
    const [reason, origin, facts] = [changeSince(entry, before), entry.originBefore, factsBefore(entry)];
    if (reason !== null) skip(before, reason);
    else if (entry.step === "FACTS") steps.push(...noting(before, facts));
    else if (entry.step === "APPROVAL") approvals.push([before, approvalBefore(entry)]);
    // One that was unmade may have been made anew since, and unmade again, so its old content must come back too.
    else if (
      entry.step === "SAVE" ? origin !== UNMADE : entry.origin === UNMADE && before.version !== entry.version
    )
      edited.push({ before, id: before.id, version: origin, facts });
    else
      steps.push(
        withFacts<Step<Content>>(
          { type: entry.step === "ARCHIVE" ? "UNARCHIVE" : "ARCHIVE", before, origin },
          facts,
        ),
      );
  }

  const contents = await requireRevisions(kind, reading, edited);
  const saves = edited.map(({ before, version, facts }, index) => ({
    ...withFacts(saving(before, contents[index] as Content, message), facts),
    before,
    origin: version,
  }));
  const oldNames = saves.flatMap(({ before, content: { name } }) =>
    name === before.name || nameKey(name) === before.nameKey ? [] : name,
  );
  const taken = await takenNames(kind, reading, oldNames);
  for (const save of saves) {
    if (taken.size > 0 && taken.has(nameKey(save.content.name)))
      skip(save.before, `Its earlier name, "${save.content.name}", is now that of another ${kind.noun}.`);
    else steps.push(save);
  }
  for (const step of await approving(kind, reading, approvals)) {
    const obstacle = step.plans[1] && kind.whyNotApprovable(step.plans[1]);
    if (obstacle) skip(step.before, obstacle);
    else steps.push(step);
  }
  return { steps, seen, skipped, watched: oldNames.map(nameKey) };
}
