// What every kind of saved record has in common. A kind adds its content, and the tables that hold it.
import type { Actor } from "../accounts/access.ts";
import type { Cell, Client, ColumnType, Database, Sql } from "../db/database.ts";
import type { Policy } from "../engine/cycle/index.ts";

export interface Named {
  name: string;
}

/** A record's identity and state. */
export interface Standing {
  id: string;
  teamId: string;
  version: number;
  /**
   * The version that the current one stands for: itself, or the one that an undo brought back. That lets changes be
   * undone one after another. It is `UNMADE` while the record's making is undone.
   */
  origin: number;
  /** Rises with each change to the team's records of this kind. */
  changeNumber: number;
  nameKey: string;
  approvedVersion: number | null;
  approvedBy: Actor | null;
  approvedAt: Date | null;
  /** Equal for versions with the same content. `approvedKey` is that of the approved version. */
  contentKey: string;
  approvedKey: string | null;
  archivedAt: Date | null;
  createdAt: Date;
  updatedAt: Date;
}

export const UNMADE = 0;

/** A record with the content of its current version. */
export type Stored<Content> = Standing & Content;

export interface VersionKey {
  id: string;
  version: number;
}

export function versionId({ id, version }: VersionKey): string {
  return `${id}.${version}`;
}

export interface Approval {
  version: number;
  byId: string;
  at: Date;
}

/** What one change set does to one record. Each gives the record's `origin` afterwards. */
export type Step<Content> = Save<Content> | Approve<Content> | Archive<Content>;

export interface Save<Content> extends VersionKey {
  type: "SAVE";
  origin: number;
  /** Null where version 1 makes the record. */
  before: Stored<Content> | null;
  content: Content;
  message: string | null;
}

export interface Approve<Content> {
  type: "APPROVAL";
  origin: number;
  before: Stored<Content>;
  /** Null withdraws the approval. */
  approval: Approval | null;
  /** The plans of record before and after. */
  plans: [before: Content | null, after: Content | null];
}

export interface Archive<Content> {
  type: "ARCHIVE" | "UNARCHIVE";
  origin: number;
  before: Stored<Content>;
}

/** A transaction in one team's write scope. */
export interface TeamWrite {
  db: Database;
  transaction: Client;
  teamId: string;
  actor: Actor;
}

/** What the statements of one change set share. */
export interface WriteContext {
  changeSetId: string;
  teamId: Sql;
  authorId: Sql;
  now: Sql;
  /** The new change number of the row `given`, whose `place` counts from 1 within the change set. */
  changeNumber: Sql;
}

/** One statement of a change set. */
export interface Writer<Content> {
  columns: Record<string, ColumnType>;
  /** Null if the step is not this statement's business. */
  rowFor: (step: Step<Content>) => Record<string, Cell> | null;
  /** `rows` selects the columns, and `place`. */
  statement: (rows: Sql, context: WriteContext) => Sql;
}

export interface Figures {
  annualCost: number;
  policy: Policy | null;
}

export interface Kind<Content extends Named> {
  /** The table of its standings. Change sets name their kind by it. */
  table: string;
  noun: string;
  /** In `clauses`, `s` is the standing. */
  select: (client: Client, clauses: Sql) => Promise<Stored<Content>[]>;
  /** The content of each version, in the same order. */
  contents: (db: Database, client: Client, keys: VersionKey[]) => Promise<Content[]>;
  /** What content adds to the team's totals. Null for a trial, which does not count. */
  figuresOf: (content: Content) => Figures | null;
  /** A short text that is equal for equal content, in every release. */
  contentKeyOf: (content: Content) => string;
  /** Why content cannot be the plan of record, or null if it can. */
  whyNotApprovable: (content: Content) => string | null;
  /** In order, and by the names of their temporary tables. They store saves; the rest is done for every kind. */
  writers: Record<string, Writer<Content>>;
}

/** A kind, for code that reads no content. */
export interface AnyKind {
  table: string;
  select: (client: Client, clauses: Sql) => Promise<Standing[]>;
}
