import { rejectIfAny } from "../common/errors.ts";
import { foldCaseAndAccents, MAX_NAME_LENGTH, textErrors } from "../common/text.ts";
import { join, sql, type Sql } from "../db/database.ts";
import type { Policy } from "../engine/cycle/index.ts";
import { distinctTags, tagErrors } from "./content.ts";
import { tagKeys } from "./keys.ts";

export interface ScenarioFilter {
  search?: string | null;
  tags?: string[] | null;
  policy?: Policy | null;
  archived?: boolean | null;
  approved?: boolean | null;
}

/** Whether the filter tests what no index holds, so that it may have to read all of the team's scenarios. */
export function readsEveryRow(filter: ScenarioFilter | null | undefined): boolean {
  return Boolean(filter?.search?.trim()) || Boolean(filter?.tags?.length) || filter?.approved != null;
}

/** The condition, on the scenario `s`, for the team's scenarios that pass the filter. */
export function matching(teamId: string, filter: ScenarioFilter | null | undefined): Sql {
  const { search, policy, archived, approved } = filter ?? {};
  const tags = distinctTags(filter?.tags ?? []);
  rejectIfAny([
    ...textErrors(["filter", "search"], search, MAX_NAME_LENGTH),
    ...tagErrors(["filter", "tags"], tags),
  ]);

  const words = new Set(foldCaseAndAccents(search ?? "").match(/\S+/g));
  const conditions = [
    sql`s."teamId" = ${teamId}`,
    sql`s."archived" = ${archived ?? false}`,
    ...[...words].map((word) => contains(sql`s."searchText"`, word)),
    ...tags.map((tag) => contains(sql`s."tagKeys"`, tagKeys([tag]))),
  ];
  // Always true. It steers the database to the index that is in about the same order as the table.
  if (readsEveryRow(filter)) conditions.push(sql`s."changeNumber" > 0`);
  if (policy) conditions.push(sql`s."policy" = ${policy}`);
  if (approved != null) conditions.push(sql`(s."approvedVersion" IS NOT NULL) = ${approved}`);
  return join(conditions, " AND ");
}

function contains(column: Sql, text: string): Sql {
  return sql`${column} LIKE ${`%${text.replace(/[%_!]/g, "!$&")}%`} ESCAPE '!'`;
}
