// A revision is never rewritten, so its JSON may come from any earlier release. All of it is read through here.
import { columnList, type Row } from "../db/columns.ts";
import { sql } from "../db/database.ts";
import { explain } from "../engine/analysis/index.ts";
import { ENGINE_VERSION } from "../engine/cycle/index.ts";
import { safeOptimum } from "../engine/uncertainty/index.ts";
import { checkParameters, DEFAULT_PARAMETERS, type Parameters } from "../engine/input/index.ts";
import type { VersionKey } from "../records/types.ts";
import type { Content, Decided, SavedDecision } from "./types.ts";

const REVISION_FIELDS = [
  "name",
  "description",
  "tags",
  "supplier",
  "whatIf",
  "parameters",
  "decision",
  "engineVersion",
] as const;
const FORK_FIELDS = ["forkedFromId", "forkedFromVersion"] as const;

export const CONTENT_COLUMNS = sql`${columnList<"Revision">("r", REVISION_FIELDS)}, ${columnList<"Scenario">("s", FORK_FIELDS)}`;

type StoredContent = Pick<Row<"Revision">, (typeof REVISION_FIELDS)[number]> &
  Pick<Row<"Scenario">, (typeof FORK_FIELDS)[number]>;

export function decided(
  { name, description, tags, supplier, whatIf, parameters }: Content,
  forkedFrom: VersionKey | null = null,
): Decided {
  const decision = decisionToSave(parameters);
  return {
    name,
    description,
    tags,
    supplier,
    whatIf,
    parameters,
    decision,
    engineVersion: ENGINE_VERSION,
    forkedFrom,
  };
}

function decisionToSave(parameters: Parameters): SavedDecision {
  const best = safeOptimum(parameters);
  return { ...best, explanation: explain(parameters, best) };
}

/** A smaller share of a result is within the tolerance of the search for a reorder point. */
const NOTABLE = 1e-4;

const DECISION_FIELDS = Object.keys(
  decisionToSave(checkParameters({ demandRate: 1, setupCost: 1, holdingCost: 1 })),
);

/** An earlier engine decided it, and its result has been corrected since. The next save brings the right one. */
export function isOutdated({ engineVersion, parameters, decision }: Decided): boolean {
  if (engineVersion === ENGINE_VERSION) return false;
  const { annualCost, reorderPoint, lotSize } = safeOptimum(parameters);
  const differ = (a: number, b: number, scale: number): boolean =>
    Math.abs(a - b) > NOTABLE * (Math.abs(a) + scale);
  return (
    differ(annualCost, decision.annualCost, 0) ||
    differ(reorderPoint ?? 0, decision.reorderPoint ?? 0, lotSize)
  );
}

/** A parameter added since these were stored gets its default. */
export function withDefaults(stored: Parameters): Parameters {
  return { ...DEFAULT_PARAMETERS, ...stored };
}

/** What was stored stays as it is, and a result added since is computed. */
export function decodeContent(row: StoredContent): Decided {
  const { forkedFromId: id, forkedFromVersion: version } = row;
  const parameters = withDefaults(JSON.parse(row.parameters) as Parameters);
  const stored = JSON.parse(row.decision) as SavedDecision;
  if (stored.safety) stored.safety = { ...{ isHeld: false }, ...stored.safety };
  const isWhole = DECISION_FIELDS.every((field) => field in stored);
  return {
    name: row.name,
    description: row.description,
    tags: JSON.parse(row.tags) as string[],
    supplier: row.supplier,
    whatIf: row.whatIf,
    parameters,
    decision: isWhole ? stored : { ...decisionToSave(parameters), ...stored },
    engineVersion: row.engineVersion,
    forkedFrom: id === null || version === null ? null : { id, version },
  };
}
