import { invalid, rejectIfAny, Rejection, type UserError } from "../../common/errors.ts";
import { listed, quoted } from "../../common/phrases.ts";
import { foldCase, trimmedOrNull } from "../../common/text.ts";
import {
  FieldReader,
  isPerPeriod,
  PARAMETER_NAMES,
  type ParameterName,
  PARAMETERS,
  periodsPerYear,
  type Problem,
  readParameter,
} from "../../engine/input/index.ts";
import type { BulkOutcome, Obstacle } from "../../records/bulk.ts";
import { intent } from "../../records/change-set.ts";
import { rejectArchived } from "../../records/single.ts";
import { saving } from "../../records/steps.ts";
import { isSavedAlready } from "../changes.ts";
import {
  applyEdit,
  distinctTags,
  type Edit,
  messageErrors,
  type ParametersPatch,
  tagErrors,
} from "../content.ts";
import { SCENARIOS } from "../kind.ts";
import { decided } from "../stored.ts";
import type { Scenario } from "../types.ts";
import { actOnSelection, type SelectionRequest } from "./selection.ts";

export interface BulkEdit {
  parameters?: ParametersPatch | null;
  scale?: { field: string; factor: number }[] | null;
  addTags?: string[] | null;
  removeTags?: string[] | null;
  whatIf?: boolean | null;
  message?: string | null;
}

const NUMERIC_NAMES: string[] = PARAMETER_NAMES.filter((name) => "scale" in PARAMETERS[name].type);

export async function editScenarios(
  request: SelectionRequest,
  input: BulkEdit,
): Promise<BulkOutcome & { notes: string[] }> {
  const message = trimmedOrNull(input.message);
  const editFor = editor(input);
  const periods = new Set<number>();
  const outcome = await actOnSelection(request, {
    intent: intent("EDIT", message),
    details: { ...input, message: undefined },
    check: () => rejectIfAny(errorsIn(input)),
    plan(scenarios) {
      const faults: Obstacle[] = [];
      const steps = scenarios.flatMap((scenario) => {
        try {
          rejectArchived(SCENARIOS, scenario, ["selection"]);
          const content = applyEdit(scenario, editFor(scenario), ["input"]);
          periods.add(periodsPerYear(content.parameters));
          if (isSavedAlready(scenario, content)) return [];
          return saving(scenario, decided(content, scenario.forkedFrom), message);
        } catch (error) {
          if (!(error instanceof Rejection)) throw error;
          const { id, name } = scenario;
          faults.push({ id, name, reason: error.message, field: error.userErrors[0]?.field ?? [] });
          return [];
        }
      });
      return { steps, faults };
    },
  });
  return { ...outcome, notes: notesOn(input.parameters ?? {}, periods.size > 1) };
}

function notesOn(patch: ParametersPatch, periodsDiffer: boolean): string[] {
  const rates = PARAMETER_NAMES.filter(
    (name) => patch[name] != null && isPerPeriod(PARAMETERS[name].dimension),
  );
  return [
    ...(periodsDiffer && rates.length > 0
      ? [
          `These scenarios have periods of different lengths, and each takes ${listed(rates)} as per its own. Scale the value instead, or edit each group apart.`,
        ]
      : []),
    ...(patch.daysPerPeriod === undefined
      ? []
      : ["A new daysPerPeriod converts no rate or cost. They now count per that period."]),
  ];
}

/** Values that no scenario could have are the edit's own fault, and are said once. */
function valueErrors(patch: ParametersPatch): UserError[] {
  const problems: Problem[] = [];
  const reader = new FieldReader("parameters", patch, new Set(PARAMETER_NAMES), problems);
  for (const name of PARAMETER_NAMES) if (patch[name] !== undefined) readParameter(reader, name);
  return problems.map(({ field, message }) => invalid(["input", ...field], message));
}

function editor({ parameters, scale, addTags, removeTags, whatIf }: BulkEdit): (scenario: Scenario) => Edit {
  const removed = new Set(distinctTags(removeTags ?? []).map(foldCase));
  const added = distinctTags(addTags ?? []);
  return (scenario) => {
    const own: Record<string, unknown> = scenario.parameters;
    const patch: Record<string, unknown> = { ...parameters };
    for (const { field, factor } of scale ?? []) {
      const value = own[field];
      if (value != null && factor !== 1)
        patch[field] = PARAMETERS[field as ParameterName].type.scale?.(value, factor);
    }
    const tags = [...scenario.tags.filter((tag) => !removed.has(foldCase(tag))), ...added];
    return { parameters: patch, tags, whatIf: whatIf ?? scenario.whatIf };
  };
}

function errorsIn({ parameters, scale, addTags, removeTags, message }: BulkEdit): UserError[] {
  const [added, removed] = [distinctTags(addTags ?? []), distinctTags(removeTags ?? [])];
  const errors = [
    ...valueErrors(parameters ?? {}),
    ...messageErrors(["input"], message),
    ...tagErrors(["input", "addTags"], added),
    ...tagErrors(["input", "removeTags"], removed),
  ];
  const both =
    errors.length === 0 && added.find((tag) => removed.some((other) => foldCase(other) === foldCase(tag)));
  if (both)
    errors.push(invalid(["input", "removeTags"], `${quoted(both)} is both added and removed. Keep one.`));

  const taken = new Set(Object.keys(parameters ?? {}));
  // A longer list must repeat a field, and one such error is enough.
  for (const [index, { field, factor }] of (scale ?? []).slice(0, NUMERIC_NAMES.length + 1).entries()) {
    const refuse = (part: string, text: string): number =>
      errors.push(invalid(["input", "scale", String(index), part], text));
    if (!NUMERIC_NAMES.includes(field))
      refuse("field", `${quoted(field)} cannot be scaled. Use one of: ${NUMERIC_NAMES.join(", ")}.`);
    else if (taken.has(field)) refuse("field", `${field} is changed twice. Either set it, or scale it once.`);
    if (!(factor > 0))
      refuse("factor", `factor is ${factor}. Give a positive one, such as 1.1 for 10% more.`);
    taken.add(field);
  }
  return errors;
}
