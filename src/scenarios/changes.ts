import { formatParameter, isSameParameter, PARAMETER_NAMES } from "../engine/input/index.ts";
import { isOutdated } from "./stored.ts";
import type { Content, Scenario } from "./types.ts";

export interface Change {
  field: string;
  before: string | null;
  after: string | null;
}

export type FieldValue = string | number | null;

export function asText(value: FieldValue): string | null {
  return value === null ? null : String(value);
}

export function changesBetween(before: Content, after: Content): Change[] {
  const changes: Change[] = [];
  const compare = (field: string, old: FieldValue, current: FieldValue): void => {
    if (old !== current) changes.push({ field, before: asText(old), after: asText(current) });
  };
  compare("name", before.name, after.name);
  compare("description", before.description, after.description);
  compare("tags", before.tags.join(", ") || null, after.tags.join(", ") || null);
  compare("supplier", before.supplier, after.supplier);
  compare("whatIf", String(before.whatIf), String(after.whatIf));
  for (const field of PARAMETER_NAMES) {
    const [old, current] = [before.parameters[field], after.parameters[field]];
    if (!isSameParameter(field, old, current))
      changes.push({ field, before: formatParameter(field, old), after: formatParameter(field, current) });
  }
  return changes;
}

/** Whether saving this content would change nothing, not even by a correction to its result. */
export function isSavedAlready(current: Scenario, content: Content): boolean {
  return (
    changesBetween(current, content).length === 0 && (current.archivedAt !== null || !isOutdated(current))
  );
}
