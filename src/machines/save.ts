// Planning takes seconds, so it is done before the team's write lock is taken. The version is checked again under it.
import { authorize } from "../accounts/access.ts";
import { invalid, Rejection, rejectIfAny } from "../common/errors.ts";
import { nameErrors, trimmedOrNull } from "../common/text.ts";
import { ENGINE_VERSION } from "../engine/cycle/index.ts";
import { InputError } from "../engine/input/index.ts";
import { DEFAULT_OPTIONS, stoppableSchedule } from "../engine/machine/index.ts";
import { intent } from "../records/change-set.ts";
import { findRecords } from "../records/find.ts";
import { changeInTeam, changeRecord, type Outcome, rejectStale, type Request } from "../records/single.ts";
import { saving } from "../records/steps.ts";
import { messageErrors } from "../scenarios/content.ts";
import { SCENARIOS } from "../scenarios/kind.ts";
import type { Scenario } from "../scenarios/types.ts";
import { MACHINES, pinOf, planKeyOf } from "./kind.ts";
import type { Machine, MachineContent } from "./types.ts";

const SAVE = intent("SAVE");
const NAME_FIELD = ["input", "name"];

/** What is left out stays as it is. */
export interface MachineEdit {
  name?: string | null;
  hoursPerDay?: number | null;
  maxRunsPerItem?: number | null;
  scenarioIds?: string[] | null;
  message?: string | null;
}

export async function createMachine(
  request: Request,
  { teamId, input }: { teamId: string; input: MachineEdit },
): Promise<Outcome<MachineContent>> {
  authorize(request.caller, SAVE.permission, teamId);
  const content = await planned(request, teamId, null, input);
  return changeInTeam(MACHINES, request, teamId, SAVE, () => ({
    steps: [saving(null, content, trimmedOrNull(input.message))],
    unchanged: null,
    nameField: NAME_FIELD,
  }));
}

export async function updateMachine(
  request: Request,
  { id, expectedVersion, input }: { id: string; expectedVersion: number; input: MachineEdit },
): Promise<Outcome<MachineContent>> {
  const [found] = await findRecords(MACHINES, request.db, request.caller, [id]);
  authorize(request.caller, SAVE.permission, found?.teamId, { what: MACHINES.noun, field: ["id"] });
  const seen = found as Machine;
  rejectStale(MACHINES, seen, expectedVersion);
  const content = await planned(request, seen.teamId, seen, input);
  const message = trimmedOrNull(input.message);
  const isUnchanged = !content.newSchedule && content.name === seen.name && message === null;
  return changeRecord(MACHINES, request, id, SAVE, (current) => {
    rejectStale(MACHINES, current, expectedVersion);
    return { steps: isUnchanged ? [] : [saving(current, content, message)], nameField: NAME_FIELD };
  });
}

/** The edited machine, with its scenarios as they are now. It keeps its schedule if nothing behind that has changed. */
async function planned(
  request: Request,
  teamId: string,
  base: Machine | null,
  edit: MachineEdit,
): Promise<MachineContent> {
  const name = (edit.name ?? base?.name ?? "").trim();
  rejectIfAny([...nameErrors(NAME_FIELD, name), ...messageErrors(["input"], edit.message)]);

  const ids = edit.scenarioIds ?? base?.pins.map(({ scenarioId }) => scenarioId) ?? [];
  const scenarios = await scenariosFor(request, teamId, ids);
  const options = {
    hoursPerDay: edit.hoursPerDay ?? (base ?? DEFAULT_OPTIONS).hoursPerDay,
    maxRunsPerItem: edit.maxRunsPerItem ?? (base ?? DEFAULT_OPTIONS).maxRunsPerItem,
  };
  const inputs = { ...options, pins: scenarios.map(pinOf) };
  if (base && planKeyOf(base) === planKeyOf(inputs)) return { ...base, name };

  try {
    const newSchedule = stoppableSchedule(scenarios, options, request.checkpoint);
    const plannedVersion = (base?.version ?? 0) + 1;
    return {
      name,
      ...inputs,
      annualCost: newSchedule.annualCost,
      plannedVersion,
      engineVersion: ENGINE_VERSION,
      newSchedule,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Rejection(
      ...error.problems.map(({ field: [first = "", index], message }) =>
        first === "items"
          ? invalid(["input", "scenarioIds", ...(index === undefined ? [] : [index])], message)
          : invalid(["input", first], message),
      ),
    );
  }
}

async function scenariosFor({ db, caller }: Request, teamId: string, ids: string[]): Promise<Scenario[]> {
  if (ids.length === 0)
    throw new Rejection(
      invalid(["input", "scenarioIds"], "scenarioIds is empty. Give at least one scenario."),
    );
  const found = await findRecords(SCENARIOS, db, caller, ids);
  const errors = found.flatMap((scenario, index) => {
    const field = ["input", "scenarioIds", String(index)];
    if (scenario?.teamId !== teamId)
      return {
        code: "NOT_FOUND" as const,
        field,
        message: `scenarioIds[${index}] is no scenario of this team. Check the id.`,
      };
    if (scenario.archivedAt)
      return invalid(field, `"${scenario.name}" is archived. Unarchive it, or take it off the machine.`);
    return ids.indexOf(scenario.id) < index
      ? invalid(field, `"${scenario.name}" is listed twice. List it once.`)
      : [];
  });
  rejectIfAny(errors);
  return found as Scenario[];
}
