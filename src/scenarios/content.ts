import { invalid, Rejection, type UserError } from "../common/errors.ts";
import {
  foldCase,
  MAX_NAME_LENGTH,
  MAX_TAG_LENGTH,
  nameErrors,
  textErrors,
  trimmedOrNull,
} from "../common/text.ts";
import { checkParameters, InputError, type Parameters, type ParametersInput } from "../engine/input/index.ts";
import type { Content } from "./types.ts";

const MAX_DESCRIPTION_LENGTH = 2_000;
const MAX_MESSAGE_LENGTH = 500;
export const MAX_TAGS = 20;

export type ParametersPatch = { [Name in keyof Parameters]?: Parameters[Name] | null };

/** An omitted field keeps its value, and null clears it. */
export interface Edit {
  name?: string | null;
  description?: string | null;
  tags?: string[] | null;
  supplier?: string | null;
  whatIf?: boolean | null;
  parameters?: ParametersPatch | null;
  message?: string | null;
}

/**
 * The content that `edit` makes of `base`, or of nothing. Rejects every bad field at once, naming each by
 * its path under `prefix`.
 */
export function applyEdit(base: Content | null, edit: Edit, prefix: string[]): Content {
  const edited = {
    name: base?.name,
    description: base?.description,
    tags: base?.tags,
    supplier: base?.supplier,
    whatIf: base?.whatIf,
    ...edit,
  };
  const name = edited.name?.trim() ?? "";
  const description = trimmedOrNull(edited.description);
  const tags = distinctTags(edited.tags ?? []);
  const supplier = trimmedOrNull(edited.supplier);
  const errors = [
    ...nameErrors([...prefix, "name"], name),
    ...textErrors([...prefix, "description"], description, MAX_DESCRIPTION_LENGTH),
    ...tagErrors([...prefix, "tags"], tags),
    ...textErrors([...prefix, "supplier"], supplier, MAX_NAME_LENGTH),
    ...messageErrors(prefix, edit.message),
  ];
  try {
    const parameters = checkParameters({ ...base?.parameters, ...edit.parameters } as ParametersInput);
    if (errors.length === 0)
      return { name, description, tags, supplier, whatIf: edited.whatIf ?? false, parameters };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.push(...error.problems.map(({ field, message }) => invalid([...prefix, ...field], message)));
  }
  throw new Rejection(...errors);
}

export function messageErrors(prefix: string[], message: string | null | undefined): UserError[] {
  return textErrors([...prefix, "message"], message, MAX_MESSAGE_LENGTH);
}

/** Trimmed, without blanks, and with the first spelling of each tag. */
export function distinctTags(tags: string[]): string[] {
  const spellings = new Map<string, string>();
  for (const tag of tags) {
    const trimmed = tag.trim();
    const key = foldCase(trimmed);
    if (key !== "" && !spellings.has(key)) spellings.set(key, trimmed);
  }
  return [...spellings.values()];
}

export function tagErrors(field: string[], tags: string[]): UserError[] {
  if (tags.length > MAX_TAGS) {
    return [invalid(field, `tags has ${tags.length} entries, and the limit is ${MAX_TAGS}. Remove some.`)];
  }
  // A spreadsheet holds all of a scenario's tags in one cell, between commas.
  if (tags.some((tag) => tag.includes(","))) {
    return [invalid(field, "tags cannot hold a comma. Give each part as a tag of its own.")];
  }
  return tags.flatMap((tag) => textErrors(field, tag, MAX_TAG_LENGTH));
}
