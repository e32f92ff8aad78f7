// Scenarios as a kind of record.
import { insertRows } from "../db/bulk.ts";
import { assignments, type ColumnTypes } from "../db/columns.ts";
import { sql } from "../db/database.ts";
import type { Kind, Save, Writer } from "../records/types.ts";
import { revisionWriter, standingWriter, updateStandings } from "../records/writers.ts";
import { contentKeyOf, FIGURE_COLUMNS, figuresOf, KEY_COLUMNS, keysOf } from "./keys.ts";
import { effectOf } from "./effect.ts";
import { deriveOrderKeys, orderKeys } from "./orders/keys.ts";
import { CONTENT_COLUMNS, decodeContent } from "./stored.ts";
import type { Decided } from "./types.ts";

/** Such a save leaves the three indexes of names alone. */
function isPlainEdit({ before, content }: Save<Decided>): boolean {
  return before?.name === content.name && before.archivedAt === null;
}

const EDITED_COLUMNS = {
  version: "integer",
  origin: "integer",
  whatIf: "boolean",
  contentKey: "text",
  ...FIGURE_COLUMNS,
} satisfies ColumnTypes<"Scenario">;

const edits: Writer<Decided> = {
  columns: { id: "text", ...EDITED_COLUMNS },
  rowFor(step) {
    if (step.type !== "SAVE" || !isPlainEdit(step)) return null;
    const { id, version, origin, content } = step;
    return Object.assign(figuresOf(content), {
      id,
      version,
      origin,
      whatIf: content.whatIf,
      contentKey: contentKeyOf(content),
    });
  },
  statement: (rows, context) => updateStandings("Scenario", EDITED_COLUMNS, rows, context),
};

const standings = standingWriter<Decided, "Scenario">({
  table: "Scenario",
  columns: {
    ...KEY_COLUMNS,
    whatIf: "boolean",
    contentKey: "text",
    forkedFromId: "text",
    forkedFromVersion: "integer",
  },
  valuesFor(save) {
    if (isPlainEdit(save)) return null;
    const { whatIf, forkedFrom } = save.content;
    return Object.assign(keysOf(save.content), {
      whatIf,
      contentKey: contentKeyOf(save.content),
      forkedFromId: forkedFrom?.id ?? null,
      forkedFromVersion: forkedFrom?.version ?? null,
    });
  },
});

const revisions = revisionWriter<Decided, "Revision">("scenarioId", {
  table: "Revision",
  columns: {
    name: "text",
    description: "text",
    tags: "text",
    supplier: "text",
    whatIf: "boolean",
    parameters: "text",
    decision: "text",
    engineVersion: "text",
  },
  valuesFor: ({ content }) => ({ ...content }),
});

/** The keys of each plan of record. A withdrawn plan's stay, and are passed over until the next replaces them. */
export const approvedPlans = {
  columns: { id: "text", ...KEY_COLUMNS },
  rowFor: (step) =>
    step.type === "APPROVAL" && step.plans[1] ? { id: step.before.id, ...keysOf(step.plans[1]) } : null,
  statement: (rows) => sql`${insertRows("ApprovedPlan", { id: "text", ...KEY_COLUMNS }, rows)}
    ON CONFLICT ("id") DO UPDATE SET ${assignments("excluded", Object.keys(KEY_COLUMNS))}`,
} satisfies Writer<Decided>;

export const SCENARIOS: Kind<Decided> = {
  table: "Scenario",
  noun: "scenario",
  revisionTable: "Revision",
  owner: "scenarioId",
  contentColumns: CONTENT_COLUMNS,
  decode: decodeContent,
  effectOf,
  contentKeyOf,
  whyNotApprovable: ({ whatIf }) =>
    whatIf ? "That version is a what-if copy. Save it with whatIf: false, and approve that." : null,
  derive: (steps, reading) => deriveOrderKeys(SCENARIOS, steps, reading),
  writers: { standings, edits, revisions, approvedPlans, orderKeys },
};
