import { requireCaller, type Caller } from "../accounts/access.ts";
import { invalid, notFound, Rejection } from "../common/errors.ts";
import type { Database } from "../db/database.ts";
import { expectedAnnualCost, expectedAnnualSaving } from "../engine/analysis/index.ts";
import { RESULT_NAMES } from "../engine/cycle/index.ts";
import { formatParameter, PARAMETER_NAMES, periodsPerYear } from "../engine/input/index.ts";
import { findRecords, findRevisions } from "../records/find.ts";
import { rejectUnknownVersion } from "../records/single.ts";
import { asText, type FieldValue } from "./changes.ts";
import { SCENARIOS } from "./kind.ts";
import type { Revision } from "./types.ts";

export const MAX_COMPARED = 20;

export interface Difference {
  field: string;
  values: (string | null)[];
  deltas: (number | null)[];
}

export interface Comparison {
  revisions: Revision[];
  parameterDifferences: Difference[];
  decisionDifferences: Difference[];
}

const COST_FIELDS = ["setup", "holding", "backorder", "lostSales"] as const;
const SAFETY_FIELDS = ["safetyStock", "serviceLevel", "fillRate", "expectedCost"] as const;

export async function compare(
  db: Database,
  caller: Caller | null,
  items: { scenarioId: string; version?: number | null }[],
): Promise<Comparison> {
  requireCaller(caller);
  if (items.length < 2 || items.length > MAX_COMPARED) {
    throw new Rejection(
      invalid(["items"], `items has ${items.length}. Give from 2 to ${MAX_COMPARED} to compare.`),
    );
  }
  const scenarios = await findRecords(
    SCENARIOS,
    db,
    caller,
    items.map((item) => item.scenarioId),
  );
  const keys = items.map(({ scenarioId, version }, index) => {
    const scenario = scenarios[index];
    if (!scenario) throw notFound("scenario", ["items", String(index), "scenarioId"]);
    if (version != null) rejectUnknownVersion(scenario, version, ["items", String(index), "version"]);
    return { id: scenarioId, version: version ?? scenario.version };
  });
  const revisions = (await findRevisions(SCENARIOS, db, caller, keys)).filter(
    (revision) => revision !== null,
  );

  const across = (field: string, read: (revision: Revision) => FieldValue): Difference[] =>
    differenceIn(field, revisions.map(read));
  // Within one period it would only repeat totalCost.
  const periodsDiffer = across("daysPerPeriod", ({ parameters }) => periodsPerYear(parameters)).length > 0;
  return {
    revisions,
    parameterDifferences: PARAMETER_NAMES.flatMap((name) =>
      across(name, ({ parameters: { [name]: value } }) =>
        typeof value === "number" ? value : formatParameter(name, value),
      ),
    ),
    decisionDifferences: [
      ...RESULT_NAMES.flatMap((name) => across(name, ({ decision }) => decision[name])),
      ...COST_FIELDS.flatMap((name) => across(`costs.${name}`, ({ decision }) => decision.costs[name])),
      ...(periodsDiffer ? across("annualCost", ({ decision }) => decision.annualCost) : []),
      ...across("annualSaving", ({ decision }) => decision.annualSaving),
      ...SAFETY_FIELDS.flatMap((name) =>
        across(`safety.${name}`, ({ decision }) => decision.safety?.[name] ?? null),
      ),
      // Without safety stock they would only repeat the steady ones.
      ...(revisions.some(({ decision }) => decision.safety)
        ? [
            ...across("expectedAnnualCost", ({ parameters, decision }) =>
              expectedAnnualCost(parameters, decision),
            ),
            ...across("expectedAnnualSaving", ({ parameters, decision }) =>
              expectedAnnualSaving(parameters, decision),
            ),
          ]
        : []),
    ],
  };
}

/** One difference, or none where the values agree. */
function differenceIn(field: string, values: FieldValue[]): Difference[] {
  const [baseline] = values;
  if (values.every((value) => value === baseline)) return [];
  const deltas = values.map((value) =>
    typeof value === "number" && typeof baseline === "number" ? value - baseline : null,
  );
  return [{ field, values: values.map(asText), deltas }];
}
