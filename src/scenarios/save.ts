// The actions that append one revision.
import { trimmedOrNull } from "../common/text.ts";
import { intent } from "../records/change-set.ts";
import { withFacts } from "../records/facts.ts";
import {
  changeInTeam,
  changeRecord,
  type Outcome,
  rejectStale,
  type Request,
  revertRecord,
} from "../records/single.ts";
import { saving } from "../records/steps.ts";
import { isSavedAlready } from "./changes.ts";
import { applyEdit, type Edit } from "./content.ts";
import { SCENARIOS } from "./kind.ts";
import { decided } from "./stored.ts";
import type { Decided } from "./types.ts";

const SAVE = intent("SAVE");

export function createScenario(
  request: Request,
  { teamId, input }: { teamId: string; input: Edit },
): Promise<Outcome<Decided>> {
  return changeInTeam(SCENARIOS, request, teamId, SAVE, () => ({
    steps: [saving(null, decided(applyEdit(null, input, ["input"])), trimmedOrNull(input.message))],
    unchanged: null,
    nameField: ["input", "name"],
  }));
}

export function updateScenario(
  request: Request,
  { id, expectedVersion, input }: { id: string; expectedVersion: number; input: Edit },
): Promise<Outcome<Decided>> {
  return changeRecord(SCENARIOS, request, id, SAVE, (current) => {
    rejectStale(SCENARIOS, current, expectedVersion);
    const content = applyEdit(current, input, ["input"]);
    const message = trimmedOrNull(input.message);
    if (message === null && isSavedAlready(current, content)) return { steps: [] };
    return {
      steps: [saving(current, decided(content, current.forkedFrom), message)],
      nameField: ["input", "name"],
    };
  });
}

export function revertScenario(
  request: Request,
  args: { id: string; expectedVersion: number; toVersion: number },
): Promise<Outcome<Decided>> {
  return revertRecord(SCENARIOS, request, args, (content) => decided(content, content.forkedFrom));
}

export function forkScenario(
  request: Request,
  { id, ...edit }: { id: string } & Pick<Edit, "name" | "parameters" | "whatIf" | "message">,
): Promise<Outcome<Decided>> {
  return changeRecord(SCENARIOS, request, id, SAVE, (source) => {
    const content = applyEdit(source, { ...edit, whatIf: edit.whatIf ?? source.whatIf }, []);
    const message = trimmedOrNull(edit.message) ?? `Forked from version ${source.version} of ${source.name}`;
    const { sales = null, patterns = null } = source.facts;
    const step = saving(null, decided(content, { id, version: source.version }), message);
    return { steps: [withFacts(step, { sales, patterns })] };
  });
}
