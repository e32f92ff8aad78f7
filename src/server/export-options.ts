import { z } from "zod";
import { invalid, Rejection } from "../common/errors.ts";
import { quoted } from "../common/phrases.ts";
import { DEMAND_PATTERNS } from "../engine/forecast/index.ts";
import { POLICIES } from "../engine/index.ts";
import type { ExportRequest } from "../scenarios/export.ts";
import { SCENARIO_ORDERS } from "../scenarios/list.ts";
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

// Strict, because a misspelt filter would quietly export the wrong rows.
const options = z
  .strictObject({
    revision: oneOf(["current", "approved"]),
    search: z.string(),
    tags: list,
    supplier: z.string(),
    policy: list.pipe(z.array(oneOf(POLICIES))),
    patterns: list.pipe(z.array(oneOf(DEMAND_PATTERNS))),
    archived: flag,
    approved: flag,
    hasChangesToApprove: flag,
    whatIf: flag,
    ids: list,
    exceptIds: list,
    changeSetId: z.string(),
    orderBy: oneOf(SCENARIO_ORDERS),
    decimal: oneOf(["point", "comma"]),
    columns: list.pipe(z.array(oneOf(ITEM_COLUMNS))),
    round: decimals,
  })
  .partial();

export function readExportOptions(query: object): {
  list: Omit<ExportRequest, "teamId">;
  file: Omit<WriteOptions, "format">;
} {
  // A dashboard's variable that is not set comes as an empty value.
  const given = Object.entries(query).map(([name, value]: [string, unknown]) => [
    name,
    value === "" ? undefined : value,
  ]);
  const { data, error } = options.safeParse(Object.fromEntries(given));
  if (error) throw new Rejection(...error.issues.slice(0, 10).map(errorFor));

  const { revision, orderBy = "NAME_ASC", policy, decimal, columns, round, ...filter } = data;
  return {
    list: {
      revision: revision === "approved" ? "APPROVED" : "CURRENT",
      orderBy,
      filter: { ...filter, policies: policy },
    },
    file: {
      decimal: decimal === "comma" ? "COMMA" : "POINT",
      columns: columns?.length ? [...new Set(columns)] : undefined,
      round,
    },
  };
}

function errorFor(issue: z.core.$ZodIssue): ReturnType<typeof invalid> {
  if (issue.code !== "unrecognized_keys")
    return invalid([String(issue.path[0])], `${String(issue.path[0])}: ${issue.message}.`);
  const known = Object.keys(options.shape).join(", ");
  return invalid(
    issue.keys.slice(0, 1),
    `${issue.keys.join(", ")}: no such option. The options are ${known}.`,
  );
}
