// The actions that append a revision.
import { authorize, type Caller } from "../accounts/access.ts";
import { Rejection } from "../common/errors.ts";
import { newId } from "../common/ids.ts";
import { trimmedOrNull } from "../common/text.ts";
import type { Database } from "../db/database.ts";
import { appendRevisions, rowsFor, type Save, type TeamWrite } from "./append.ts";
import { changesBetween } from "./changes.ts";
import { applyEdit, type Edit, type ParametersPatch } from "./content.ts";
import { nameKey } from "./keys.ts";
import { selectRevisions } from "./rows.ts";
import type { Scenario } from "./types.ts";
import { loadScenario, rejectArchived, rejectUnknownVersion, writeScenario } from "./write-scenario.ts";

export class VersionConflict extends Rejection {
  readonly current: Scenario;

  constructor(current: Scenario, expectedVersion: number) {
    super({
      code: "VERSION_CONFLICT",
      field: ["expectedVersion"],
      message: `You edited version ${expectedVersion}, but the scenario is at version ${current.version}. Merge your changes into that, and save again.`,
    });
    this.current = current;
  }
}

export async function createScenario(
  db: Database,
  caller: Caller | null,
  { teamId, input }: { teamId: string; input: Edit },
): Promise<Scenario> {
  const { actor } = authorize(caller, "save", teamId);
  const content = applyEdit(null, input, ["input"]);
  const first = { scenarioId: newId(), version: 1, content, message: trimmedOrNull(input.message) };
  return db.write(teamId, (transaction) =>
    save({ db, transaction, teamId, actor }, first, ["input", "name"]),
  );
}

export function updateScenario(
  db: Database,
  caller: Caller | null,
  { id, expectedVersion, input }: { id: string; expectedVersion: number; input: Edit },
): Promise<Scenario> {
  return writeScenario(db, caller, "save", id, async (write, current) => {
    const version = nextVersion(current, expectedVersion);
    const content = applyEdit(current, input, ["input"]);
    const message = trimmedOrNull(input.message);
    if (message === null && changesBetween(current, content).length === 0) return current;
    return save(write, { scenarioId: id, version, content, message }, ["input", "name"], current);
  });
}

export function revertScenario(
  db: Database,
  caller: Caller | null,
  { id, expectedVersion, toVersion }: { id: string; expectedVersion: number; toVersion: number },
): Promise<Scenario> {
  return writeScenario(db, caller, "save", id, async (write, current) => {
    const version = nextVersion(current, expectedVersion);
    rejectUnknownVersion(current, toVersion, ["toVersion"]);
    if (toVersion === current.version) return current;
    const [content] = await selectRevisions(db, write.transaction, [{ scenarioId: id, version: toVersion }]);
    if (!content)
      throw new Error(`Scenario ${id} lacks version ${toVersion}, though history is never trimmed.`);
    return save(
      write,
      { scenarioId: id, version, content, message: `Reverted to version ${toVersion}` },
      ["toVersion"],
      current,
    );
  });
}

export function forkScenario(
  db: Database,
  caller: Caller | null,
  { id, name, parameters }: { id: string; name: string; parameters?: ParametersPatch | null },
): Promise<Scenario> {
  return writeScenario(db, caller, "save", id, (write, source) => {
    const fork: Save = {
      scenarioId: newId(),
      version: 1,
      content: applyEdit(source, { name, parameters }, []),
      message: `Forked from version ${source.version} of ${source.name}`,
      forkedFrom: { scenarioId: id, version: source.version },
    };
    return save(write, fork, ["name"]);
  });
}

function nextVersion(current: Scenario, expectedVersion: number): number {
  if (current.version !== expectedVersion) throw new VersionConflict(current, expectedVersion);
  rejectArchived(current);
  return current.version + 1;
}

async function save(
  write: TeamWrite,
  revision: Save,
  nameField: string[],
  current?: Scenario,
): Promise<Scenario> {
  const { name } = revision.content;
  if (nameKey(name) !== current?.nameKey) await rejectTakenName(write, name, nameField);
  await appendRevisions(write, rowsFor(write, [revision]));
  return loadScenario(write.transaction, revision.scenarioId);
}

async function rejectTakenName(
  { transaction, teamId }: TeamWrite,
  name: string,
  field: string[],
): Promise<void> {
  const holder = await transaction.scenario.findUnique({
    where: { teamId_nameKey: { teamId, nameKey: nameKey(name) } },
    select: { archived: true },
  });
  if (!holder) return;
  const [other, fix] = holder.archived ? ["An archived", "unarchive and rename"] : ["Another", "rename"];
  const message = `${other} scenario in this team has the name "${name}". Choose another name, or ${fix} that one.`;
  throw new Rejection({ code: "NAME_TAKEN", field, message });
}
