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
    const reading = numberIn(name, draft[name]);
    if (typeof reading === "number") values[name] = reading;
    else if (reading) problems.push({ field: [name], message: reading.fault });
  }
  return { parameters: problems.length > 0 ? null : (values as unknown as ParametersInput), problems };
}

/** Spaces, currency signs and β's per cent sign say nothing that the form does not. */
function numberIn(name: ParameterName, typed: string): number | null | { fault: string } {
  const text = typed.replace(name.endsWith("Cost") ? /[\s\p{Sc}]/gu : /\s/g, "");
  if (text === "") return FIELDS[name].blank === undefined ? { fault: "Enter a number." } : null;
  // 1,250 is a thousand times more in one country than in another.
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return {
      fault: `Write ${text.replace(",", "")} if you mean thousands, or else ${Number(text.replace(",", "."))}.`,
    };
  }
  const plain = text.replace(",", ".");
  const value = Number(name === "beta" ? plain.replace(/%$/, "e-2") : plain);
  return Number.isFinite(value)
    ? value
    : { fault: `Enter a plain number, such as ${name === "beta" ? 0.5 : 1250.5}.` };
}
