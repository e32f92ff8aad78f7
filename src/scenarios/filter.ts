import { invalid, limitExceeded, rejectIfAny, type UserError } from "../common/errors.ts";
import { isId } from "../common/ids.ts";
import { quoted } from "../common/phrases.ts";
import { foldCase, foldCaseAndAccents, grouped, MAX_NAME_LENGTH, textErrors } from "../common/text.ts";
import { aliasOf, columnList } from "../db/columns.ts";
import { join, raw, sql, type Database, type Sql } from "../db/database.ts";
import type { Policy } from "../engine/cycle/index.ts";
import type { DemandPattern } from "../engine/forecast/index.ts";
import { selectIds } from "../records/rows.ts";
import { distinctTags, tagErrors } from "./content.ts";
import { KEY_COLUMNS, tagKeys } from "./keys.ts";
import { PLAN_CHANGE } from "./plan-change.ts";
import type { RevisionChoice } from "./types.ts";

/** The scenario, in the SQL of a view. */
export const s = aliasOf<"Scenario">("s");
const entry = aliasOf<"ChangeEntry">("e");

export const MAX_IDS = 100_000;

/** An empty text or list is no condition, but for `ids`: a script with none left must not act on all. */
export interface ScenarioFilter {
  search?: string | null;
  tags?: string[] | null;
  supplier?: string | null;
  policy?: Policy | null;
  policies?: Policy[] | null;
  patterns?: DemandPattern[] | null;
  hasStock?: boolean | null;
  hasSupplier?: boolean | null;
  archived?: boolean | null;
  approved?: boolean | null;
  hasChangesToApprove?: boolean | null;
  planChangeAbove?: number | null;
  planChangeUpTo?: number | null;
  whatIf?: boolean | null;
  ids?: string[] | null;
  exceptIds?: string[] | null;
  changeSetId?: string | null;
}

/** Some of a team's scenarios, each by one of its revisions. */
export interface View {
  teamId: string;
  filter?: ScenarioFilter | null;
  revision?: RevisionChoice;
  /** The path of the filter among the arguments. */
  filterField?: string[];
}

/** What counts in totals and exports: what-if copies do not, unless the filter asks for them, or for ids. */
export function counted(view: View): View {
  return {
    ...view,
    filter: { ...view.filter, whatIf: view.filter?.whatIf ?? (view.filter?.ids ? null : false) },
  };
}

/** Whether the view tests what no index holds, so that it may have to read all of the team's scenarios. */
export function readsEveryRow({ filter, revision }: View): boolean {
  const { search, tags, supplier, patterns, hasStock, hasSupplier, approved, hasChangesToApprove, whatIf } =
    filter ?? {};
  return (
    revision === "APPROVED" ||
    Boolean(search?.trim()) ||
    Boolean(tags?.length) ||
    Boolean(patterns?.length) ||
    Boolean(supplier?.trim()) ||
    (hasStock ?? hasSupplier ?? approved ?? hasChangesToApprove ?? whatIf) != null ||
    (filter?.planChangeAbove ?? filter?.planChangeUpTo) != null
  );
}

/** No what-if version is ever approved, and marking a later draft as one leaves the plan of record alone. */
const APPROVED_PLANS = sql`(
  SELECT ${columnList<"Scenario">("s", ["id", "teamId", "changeNumber", "archived", "version", "approvedVersion", "contentKey", "approvedKey", "facts"])},
    false AS "whatIf", ${columnList<"ApprovedPlan">("p", Object.keys(KEY_COLUMNS) as (keyof typeof KEY_COLUMNS)[])}
  FROM "Scenario" s JOIN "ApprovedPlan" p ON p."id" = ${s.id} WHERE ${s.approvedVersion} IS NOT NULL)`;

/** The version of `s` that the view shows. */
export function shownVersion({ revision }: View): Sql {
  return revision === "APPROVED" ? s.approvedVersion : s.version;
}

/** A FROM and a WHERE, in which `s` is a scenario with the keys of the revision that the view shows. */
export function fromView(db: Database, view: View): Sql {
  return sql`FROM ${tableOf(view)} s WHERE ${matching(db, view)}`;
}

export function tableOf({ revision }: View): Sql {
  return revision === "APPROVED" ? APPROVED_PLANS : raw('"Scenario"');
}

/** The view's condition on `s`. */
export function matching(db: Database, view: View): Sql {
  const { teamId, filter, filterField = ["filter"] } = view;
  const {
    search,
    supplier,
    policy,
    policies,
    patterns,
    hasStock,
    hasSupplier,
    archived,
    approved,
    hasChangesToApprove,
    planChangeAbove,
    planChangeUpTo,
    whatIf,
    ids,
    exceptIds,
    changeSetId,
  } = filter ?? {};
  const tags = distinctTags(filter?.tags ?? []);
  rejectIfAny([
    ...textErrors([...filterField, "search"], search, MAX_NAME_LENGTH),
    ...textErrors([...filterField, "supplier"], supplier, MAX_NAME_LENGTH),
    ...tagErrors([...filterField, "tags"], tags),
    ...idErrors([...filterField, "ids"], ids),
    ...idErrors([...filterField, "exceptIds"], exceptIds),
    ...idErrors([...filterField, "changeSetId"], changeSetId ? [changeSetId] : []),
  ]);

  const words = new Set(foldCaseAndAccents(search ?? "").match(/\S+/g));
  const conditions = [
    sql`${s.teamId} = ${teamId}`,
    sql`${s.archived} = ${archived ?? false}`,
    ...[...words].map((word) => contains(s.searchText, word)),
    ...tags.map((tag) => contains(s.tagKeys, tagKeys([tag]))),
  ];
  // Always true. It steers the database to the index that is in about the same order as the table.
  if (readsEveryRow(view)) conditions.push(sql`${s.changeNumber} > 0`);
  if (supplier?.trim()) conditions.push(sql`${s.supplierKey} = ${foldCase(supplier.trim())}`);
  if (hasSupplier != null) conditions.push(sql`(${s.supplierKey} <> '') = ${hasSupplier}`);
  if (policy) conditions.push(sql`${s.policy} = ${policy}`);
  if (policies?.length) conditions.push(sql`${s.policy} IN (${join([...new Set(policies)])})`);
  if (patterns?.length) conditions.push(sql`(${join([...new Set(patterns)].map(hasPattern), " OR ")})`);
  if (hasStock != null) conditions.push(sql`(${s.facts} LIKE '%"counted"%') = ${hasStock}`);
  if (approved != null) conditions.push(sql`(${s.approvedVersion} IS NOT NULL) = ${approved}`);
  if (hasChangesToApprove != null) conditions.push(sql`(${UNAPPROVED}) = ${hasChangesToApprove}`);
  if (planChangeAbove != null) conditions.push(sql`${raw(PLAN_CHANGE)} > ${planChangeAbove}`);
  if (planChangeUpTo != null) conditions.push(sql`${raw(PLAN_CHANGE)} <= ${planChangeUpTo}`);
  if (whatIf != null) conditions.push(sql`${s.whatIf} = ${whatIf}`);
  if (ids) conditions.push(sql`${s.id} IN (${idList(db, ids)})`);
  if (exceptIds?.length) conditions.push(sql`${s.id} NOT IN (${idList(db, exceptIds)})`);
  if (changeSetId)
    conditions.push(
      sql`${s.id} IN (SELECT ${entry.recordId} FROM "ChangeEntry" e WHERE ${entry.changeSetId} = ${changeSetId})`,
    );
  return join(conditions, " AND ");
}

/** The facts are JSON, in which an id may happen to spell a pattern, but not between these marks. */
export function hasPattern(pattern: DemandPattern): Sql {
  return sql`REPLACE(${s.facts}, '"', ',') LIKE ${`%,${pattern},%`}`;
}

/** `hasChangesToApprove`. */
const UNAPPROVED = sql`NOT ${s.whatIf} AND COALESCE(${s.approvedKey}, '') <> ${s.contentKey}`;

function idErrors(field: string[], ids: string[] | null | undefined): UserError[] {
  const stray = ids?.find((id) => !isId(id));
  return stray === undefined
    ? []
    : [invalid(field, `${field.at(-1) ?? ""} holds ${quoted(stray)}, which is no id. Check it.`)];
}

/** A SELECT of those that can be ids. */
export function idList(db: Database, ids: readonly string[]): Sql {
  if (ids.length > MAX_IDS)
    throw limitExceeded(
      `The list has ${grouped(ids.length)} ids, and the limit is ${grouped(MAX_IDS)}. Use a filter.`,
    );
  return selectIds(db, ids);
}

function contains(column: Sql, text: string): Sql {
  return sql`${column} LIKE ${`%${text.replace(/[%_!]/g, "!$&")}%`} ESCAPE '!'`;
}
