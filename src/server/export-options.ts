import { z } from "zod";
import { invalid, Rejection } from "../common/errors.ts";
import { quoted } from "../common/phrases.ts";
import { DEMAND_PATTERNS } from "../engine/forecast/index.ts";
import { POLICIES } from "../engine/index.ts";
import { STOCK_STATUSES } from "../engine/orders/index.ts";
import { ERP_NAMES } from "../orders/erp.ts";
import { ORDER_COLUMNS } from "../orders/table.ts";
import type { ExportRequest } from "../scenarios/export.ts";
import { SCENARIO_ORDERS } from "../scenarios/list.ts";
import type { OrderView } from "../scenarios/orders/list.ts";
import { ITEM_COLUMNS, type WriteOptions } from "../spreadsheets/index.ts";

/** Entries between commas, or in several options of one name. */
const list = z.union([z.string(), z.array(z.string())]).transform((entries) =>
  String(entries)
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean),
);

function oneOf<const Name extends string>(names: readonly Name[]): z.ZodType<Name, string> {
  return z.enum(names, {
    error: ({ input }) => `${quoted(String(input))} is not known. Use one of ${names.join(", ")}`,
  });
}

const flag = oneOf(["true", "false"]).transform((text) => text === "true");

const decimals = oneOf(Array.from({ length: 16 }, (_, count) => String(count))).transform(Number);

/** "ID:QUANTITY", between commas. */
const quantities = list
  .transform((entries) =>
    entries
      .map((entry) => entry.split(":"))
      .map(([id = "", text = ""]): [string, number] => [id, Number(text || NaN)]),
  )
  .refine(
    (pairs) => pairs.every(([, quantity]) => quantity >= 0 && quantity <= 1e12),
    "Give a scenario's id, a colon and a quantity for each",
  );

const shared = {
  revision: oneOf(["current", "approved"]),
  search: z.string(),
  tags: list,
  supplier: z.string(),
  policy: list.pipe(z.array(oneOf(POLICIES))),
  patterns: list.pipe(z.array(oneOf(DEMAND_PATTERNS))),
  hasStock: flag,
  hasSupplier: flag,
  archived: flag,
  approved: flag,
  hasChangesToApprove: flag,
  whatIf: flag,
  ids: list,
  exceptIds: list,
  changeSetId: z.string(),
  decimal: oneOf(["point", "comma"]),
  round: decimals,
};

// Strict, because a misspelt filter would quietly export the wrong rows.
const OPTIONS = {
  scenarios: z
    .strictObject({
      ...shared,
      orderBy: oneOf(SCENARIO_ORDERS),
      columns: list.pipe(z.array(oneOf(ITEM_COLUMNS))),
      erp: oneOf(ERP_NAMES),
      warehouse: z.string().max(200),
    })
    .partial(),
  orders: z
    .strictObject({
      ...shared,
      columns: list.pipe(z.array(oneOf(Object.keys(ORDER_COLUMNS)))),
      statuses: list.pipe(z.array(oneOf(STOCK_STATUSES))),
      dueBy: z.iso.date("Give a date such as 2027-01-31"),
      quantities,
    })
    .partial(),
};

export type TableName = keyof typeof OPTIONS;

type Given = z.infer<typeof OPTIONS.scenarios> & z.infer<typeof OPTIONS.orders>;

export interface ExportOptions extends Pick<Given, "erp" | "warehouse" | "quantities"> {
  table: TableName;
  view: Omit<ExportRequest & OrderView, "teamId" | "onMachines">;
  file: Omit<WriteOptions, "format">;
}

export function readExportOptions(table: TableName, query: object): ExportOptions {
  // A dashboard's variable that is not set comes as an empty value.
  const given = Object.entries(query).map(([name, value]: [string, unknown]) => [
    name,
    value === "" ? undefined : value,
  ]);
  const { data, error } = OPTIONS[table].safeParse(Object.fromEntries(given));
  if (error) throw new Rejection(...error.issues.slice(0, 10).map((issue) => errorFor(issue, table)));

  const {
    revision,
    orderBy = "NAME_ASC",
    policy,
    decimal,
    columns,
    round,
    statuses,
    dueBy,
    erp,
    warehouse,
    quantities,
    ...filter
  } = data as Given;
  if (erp && columns)
    throw new Rejection(invalid(["columns"], "columns: an ERP has its own. Leave out columns or erp."));
  return {
    table,
    erp,
    warehouse,
    quantities,
    view: {
      revision: revision === "approved" ? "APPROVED" : "CURRENT",
      orderBy,
      statuses,
      dueBy,
      filter: { ...filter, policies: policy },
    },
    file: {
      decimal: decimal === "comma" ? "COMMA" : "POINT",
      columns: columns?.length ? [...new Set(columns)] : undefined,
      round,
    },
  };
}

function errorFor(issue: z.core.$ZodIssue, table: TableName): ReturnType<typeof invalid> {
  if (issue.code !== "unrecognized_keys")
    return invalid([String(issue.path[0])], `${String(issue.path[0])}: ${issue.message}.`);
  const known = Object.keys(OPTIONS[table].shape).join(", ");
  return invalid(
    issue.keys.slice(0, 1),
    `${issue.keys.join(", ")}: no such option. The options are ${known}.`,
  );
}
