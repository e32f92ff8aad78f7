// Orders are worked out on reading. Only what sorts and totals their list is stored, whenever a plan or its stock changes.
import { insertRows } from "../../db/bulk.ts";
import { assignments, type ColumnTypes } from "../../db/columns.ts";
import { sql, type Cell, type Client, type Database } from "../../db/database.ts";
import { STOCK_STATUSES } from "../../engine/orders/index.ts";
import { lineOf, urgencyOf } from "../../orders/line.ts";
import { type Position, stockOf } from "../../orders/position.ts";
import { factsAfter } from "../../records/facts.ts";
import { type Readable, requireRevisions } from "../../records/rows.ts";
import type { Step, Writer } from "../../records/types.ts";
import type { Content, Decided, RevisionChoice } from "../types.ts";
import { positionsOf } from "./stock.ts";

const FIGURES = {
  rank: "integer",
  urgency: "text",
  releaseDate: "text",
  stockDate: "text",
  supplier: "text",
  value: "real",
} satisfies ColumnTypes<"OrderKey">;
const COLUMNS = { scenarioId: "text", revision: "text", ...FIGURES } satisfies ColumnTypes<"OrderKey">;

type Figures = Record<keyof typeof FIGURES, Cell>;

const NO_LINE: Figures = {
  rank: -1,
  urgency: "",
  releaseDate: null,
  stockDate: "",
  supplier: null,
  value: null,
};

export const orderKeys: Writer<Decided> = {
  columns: COLUMNS,
  rowFor: ({ derived }) => derived ?? null,
  statement: (rows, { teamId }) => sql`${insertRows("OrderKey", COLUMNS, rows, { teamId })}
    ON CONFLICT ("scenarioId", "revision") DO UPDATE SET ${assignments("excluded", Object.keys(FIGURES))}`,
};

function figuresOf(content: Content | null | undefined, position: Position | null): Figures {
  const stock = content && stockOf(position, content.parameters);
  const line = stock && lineOf(content.parameters, stock);
  if (!line) return NO_LINE;
  const { plan, value } = line;
  const [rank, releaseDate] = [STOCK_STATUSES.indexOf(plan.status), plan.nextOrder?.releaseDate ?? null];
  return {
    rank,
    urgency: urgencyOf(plan),
    releaseDate,
    stockDate: stock.date,
    supplier: content.supplier,
    value,
  };
}

export async function deriveOrderKeys(
  kind: Readable<Decided>,
  all: Step<Decided>[],
  reading: { db: Database; client: Client },
): Promise<void> {
  const movesStock = ({ facts }: Step<Decided>): boolean => facts?.changes.stock !== undefined;
  const steps = all.filter(
    (step) =>
      movesStock(step) || (step.before?.facts.counted && (step.type === "SAVE" || step.type === "APPROVAL")),
  );
  const fresh = new Map(
    steps.flatMap(({ facts }) => facts?.rows.map(({ id, value }) => [id, value] as const) ?? []),
  );
  const after = steps.map(factsAfter);
  const stored = await positionsOf(
    reading,
    after.map((facts) => (fresh.has(facts.stock ?? "") ? undefined : { facts })),
  );
  const keys = steps
    .filter(movesStock)
    .flatMap(({ before }) =>
      before?.approvedVersion && before.approvedKey !== before.contentKey
        ? { id: before.id, version: before.approvedVersion }
        : [],
    );
  const approved = new Map(
    (await requireRevisions(kind, reading, keys)).map((revision) => [revision.id, revision]),
  );

  for (const [at, step] of steps.entries()) {
    const json = fresh.get(after[at]?.stock ?? "");
    const position = json ? (JSON.parse(json) as Position) : (stored[at] ?? null);
    const scenarioId = step.type === "SAVE" ? step.id : step.before.id;
    const row = (revision: RevisionChoice, figures: Figures): Record<string, Cell> => ({
      scenarioId,
      revision,
      ...figures,
    });
    if (step.type === "APPROVAL") {
      step.derived = [row("APPROVED", figuresOf(step.plans[1], position))];
      continue;
    }
    const current = figuresOf(step.type === "SAVE" ? step.content : step.before, position);
    step.derived = [row("CURRENT", current)];
    if (!movesStock(step) || !step.before?.approvedVersion) continue;
    const plan = approved.get(scenarioId) ?? (step.type === "SAVE" ? step.before : null);
    step.derived.push(row("APPROVED", plan ? figuresOf(plan, position) : current));
  }
}
