import type { Problem } from "../api/request.ts";
import type { Parameters, ParametersInput } from "../generated/graphql.ts";
import { FIELDS, MODEL_NAMES, PARAMETER_NAMES, type ParameterName } from "./fields.ts";

/** Parameters as they are typed. */
export type Draft = Record<ParameterName, string>;

export function draftOf(values: Partial<Record<keyof Parameters, string | number | null>>): Draft {
  const draft = Object.fromEntries(
    PARAMETER_NAMES.map((name) => [name, String(values[name] ?? "")]),
  ) as Draft;
  return Object.hasOwn(MODEL_NAMES, draft.backorderModel) ? draft : { ...draft, backorderModel: "FIFO" };
}

/** Turns text into numbers. Whether they make sense is for the API to say. */
export function readDraft(draft: Draft): { parameters: ParametersInput | null; problems: Problem[] } {
  const values: Record<string, number | string> = { backorderModel: draft.backorderModel };
  const problems: Problem[] = [];
  for (const name of PARAMETER_NAMES.filter((field) => field !== "backorderModel")) {
    const text = draft[name].replace(/\s/g, "");
    const message = faultIn(text, FIELDS[name].blank === undefined);
    if (message) problems.push({ field: [name], message });
    else if (text !== "") values[name] = Number(text.replace(",", "."));
  }
  return { parameters: problems.length > 0 ? null : (values as unknown as ParametersInput), problems };
}

function faultIn(text: string, required: boolean): string | null {
  if (text === "") return required ? "Enter a number." : null;
  // 1,250 is a thousand times more in one country than in another.
  if (/^[1-9]\d{0,2},\d{3}$/.test(text))
    return `Write ${text.replace(",", "")} or ${text.replace(",", ".")}, without the comma.`;
  return Number.isFinite(Number(text.replace(",", "."))) ? null : "Enter a plain number, such as 1250.5.";
}
