import {
  byParameter,
  PARAMETER_NAMES,
  type ParameterDefinition,
  type ParameterName,
  PARAMETERS,
} from "../../engine/input/index.ts";
import type { Problem } from "../api/request.ts";
import type { ParametersInput } from "../generated/graphql.ts";

/** Parameters as they are typed. */
export type Draft = Record<ParameterName, string>;

export function draftOf(values: Partial<Record<ParameterName, string | number | null>>): Draft {
  return byParameter((definition, name) => {
    const text = String(values[name] ?? "");
    return "choices" in definition && !Object.hasOwn(definition.choices, text) ? definition.default : text;
  });
}

/** Turns text into numbers. Whether they make sense is for the API to say. */
export function readDraft(draft: Draft): { parameters: ParametersInput | null; problems: Problem[] } {
  const values: Record<string, number | string> = {};
  const problems: Problem[] = [];
  for (const name of PARAMETER_NAMES) {
    const definition = PARAMETERS[name];
    const reading = "choices" in definition ? draft[name] : numberIn(definition, draft[name]);
    if (typeof reading !== "object") values[name] = reading;
    else if (reading) problems.push({ field: [name], message: reading.fault });
  }
  return { parameters: problems.length > 0 ? null : (values as unknown as ParametersInput), problems };
}

/** Spaces, currency signs and a share's per cent sign say nothing that the form does not. */
export function numberIn(
  { dimension, default: fallback }: ParameterDefinition,
  typed: string,
): number | null | { fault: string } {
  const text = typed.replace(dimension === "cost" || dimension === "costRate" ? /[\s\p{Sc}]/gu : /\s/g, "");
  if (text === "") return fallback === undefined ? { fault: "Enter a number." } : null;
  // 1,250 is a thousand times more in one country than in another.
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return {
      fault: `Write ${text.replace(",", "")} if you mean thousands, or else ${Number(text.replace(",", "."))}.`,
    };
  }
  const plain = text.replace(",", ".");
  const value = Number(dimension === "share" ? plain.replace(/%$/, "e-2") : plain);
  return Number.isFinite(value)
    ? value
    : { fault: `Enter a plain number, such as ${dimension === "share" ? 0.5 : 1250.5}.` };
}
