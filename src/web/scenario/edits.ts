import type { OpenedFragment, ScenarioUpdateInput } from "../generated/graphql.ts";
import { draftOf, readDraft, type Draft } from "../item/draft.ts";

/** All of a scenario that can be typed. */
export type Sheet = Draft & Record<"name" | "description" | "tags" | "supplier", string>;
export type SheetField = keyof Sheet;

export function sheetOf({ name, description, tags, supplier, parameters }: OpenedFragment): Sheet {
  return {
    name,
    description: description ?? "",
    tags: tags.join(", "),
    supplier: supplier ?? "",
    ...draftOf(parameters),
  };
}

/** Work in progress on one version. */
export interface Edit {
  version: number;
  started: Sheet;
  typed: Sheet;
  message: string;
}

export function editOf(scenario: OpenedFragment): Edit {
  const sheet = sheetOf(scenario);
  return { version: scenario.version, started: sheet, typed: sheet, message: "" };
}

export function fieldsThatDiffer(one: Sheet, other: Sheet): SheetField[] {
  return (Object.keys(one) as SheetField[]).filter((field) => one[field] !== other[field]);
}

/** Only what the user changed, so that saving over a teammate's version keeps the teammate's other changes. */
export function updateFrom(started: Sheet, typed: Sheet): ScenarioUpdateInput {
  const { parameters } = readDraft(typed);
  if (!parameters) throw new Error("Mend the marked fields first.");
  const update: ScenarioUpdateInput = {};
  for (const field of fieldsThatDiffer(started, typed)) {
    if (field === "tags") update.tags = typed.tags.split(",");
    else if (field === "name" || field === "description" || field === "supplier")
      update[field] = typed[field];
    else update.parameters = { ...update.parameters, [field]: parameters[field] ?? null };
  }
  return update;
}
