import {
  byParameter,
  PARAMETER_NAMES,
  formatParameter,
  type ParameterName,
  PARAMETERS,
} from "../../engine/input/index.ts";
import type { Problem } from "../api/request.ts";
import type { ParametersInput } from "../generated/graphql.ts";

/** Parameters as they are typed. */
export type Draft = Record<ParameterName, string>;

export function draftOf(values: Partial<Record<ParameterName, unknown>>): Draft {
  return byParameter(({ type }, name) => {
    const value = values[name];
    const text = typeof value === "string" ? value : (formatParameter(name, value) ?? "");
    // A list always shows one of its choices.
    return type.choices ? type.format(type.parse(text)) : text;
  });
}

/** Turns text into values. Whether they make sense is for the API to say. */
export function readDraft(draft: Draft): { parameters: ParametersInput | null; problems: Problem[] } {
  const values: Record<string, unknown> = {};
  const problems: Problem[] = [];
  for (const name of PARAMETER_NAMES) {
    const { type, default: fallback } = PARAMETERS[name];
    const isBlank = draft[name].trim() === "";
    if (isBlank && fallback !== undefined) continue;
    const reading = isBlank ? { fault: "Enter a number." } : type.parse(draft[name]);
    if (isFault(reading)) problems.push({ field: [name], message: reading.fault });
    else values[name] = reading;
  }
  return { parameters: problems.length > 0 ? null : (values as unknown as ParametersInput), problems };
}

export function isFault(reading: unknown): reading is { fault: string } {
  return typeof reading === "object" && reading !== null && "fault" in reading;
}
