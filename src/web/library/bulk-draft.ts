import { MAGNITUDE, numberIn, type ParameterName, PARAMETERS } from "../../engine/input/index.ts";
import type { ScenariosUpdateInput } from "../generated/graphql.ts";
import { isFault } from "../item/draft.ts";

export const WAYS = { set: "Set to", percent: "Change by per cent", clear: "Clear" };

/** One parameter's change, as it is typed. */
export interface Line {
  field: ParameterName;
  way: keyof typeof WAYS;
  text: string;
}

export interface BulkDraft {
  lines: Line[];
  addTags: string;
  removeTags: string;
  whatIf: string;
}

/** What a line adds to the edit. Null while it is blank. */
export function readLine({ field, way, text }: Line): ScenariosUpdateInput | { fault: string } | null {
  const { type } = PARAMETERS[field];
  if (way === "clear") return { parameters: { [field]: null } };
  if (text.trim() === "" && !type.choices) return null;
  if (way === "set") {
    const value = type.parse(text);
    return isFault(value) ? value : { parameters: { [field]: value } };
  }
  const change = numberIn(MAGNITUDE).parse(text.replace("%", "").replace("−", "-"));
  if (isFault(change)) return change;
  return change > -100
    ? { scale: [{ field, factor: 1 + change / 100 }] }
    : { fault: "Enter more than −100." };
}

/** Null until the draft is a sound edit of something. */
export function inputOf({ lines, addTags, removeTags, whatIf }: BulkDraft): ScenariosUpdateInput | null {
  const input: ScenariosUpdateInput = {};
  for (const part of lines.map(readLine)) {
    if (part && "fault" in part) return null;
    if (part?.parameters) input.parameters = { ...input.parameters, ...part.parameters };
    if (part?.scale) input.scale = [...(input.scale ?? []), ...part.scale];
  }
  if (addTags.trim()) input.addTags = addTags.split(",");
  if (removeTags.trim()) input.removeTags = removeTags.split(",");
  if (whatIf) input.whatIf = whatIf === "true";
  return Object.keys(input).length > 0 ? input : null;
}
