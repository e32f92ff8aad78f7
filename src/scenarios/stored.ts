// A revision is never rewritten, so its JSON may come from any earlier release. All of it is read through here.
import type { Revision as RevisionRow } from "../db/generated/sqlite/client.ts";
import { explain } from "../engine/analysis/index.ts";
import { optimum } from "../engine/cycle/index.ts";
import { checkParameters, DEFAULT_PARAMETERS, type Parameters } from "../engine/input/index.ts";
import type { Content, SavedDecision } from "./types.ts";

export type StoredContent = Pick<RevisionRow, keyof Content | "decision">;

export function decisionToSave(parameters: Parameters): SavedDecision {
  const best = optimum(parameters);
  return { ...best, explanation: explain(parameters, best) };
}

const DECISION_FIELDS = Object.keys(
  decisionToSave(checkParameters({ demandRate: 1, setupCost: 1, holdingCost: 1 })),
);

/** What was stored stays as it is. A parameter added since gets its default, and a result added since is computed. */
export function decodeContent(row: StoredContent): Content & { decision: SavedDecision } {
  const parameters = { ...DEFAULT_PARAMETERS, ...(JSON.parse(row.parameters) as Parameters) };
  const stored = JSON.parse(row.decision) as SavedDecision;
  const isWhole = DECISION_FIELDS.every((field) => field in stored);
  return {
    name: row.name,
    description: row.description,
    tags: JSON.parse(row.tags) as string[],
    parameters,
    decision: isWhole ? stored : { ...decisionToSave(parameters), ...stored },
  };
}
