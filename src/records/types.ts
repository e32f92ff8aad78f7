// What every kind of saved record has in common. A kind adds its content, and the tables that hold it.
import type { Actor } from "../accounts/access.ts";
import type { Row } from "../db/columns.ts";
import type { Cell, Client, ColumnType, Database, Sql } from "../db/database.ts";

/** The kinds of record, by the tables of their standings. */
export type KindName = "Scenario" | "Machine";

export type RevisionTable = "Revision" | "MachineRevision";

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
  facts: Facts;
  archivedAt: Date | null;
  createdAt: Date;
  updatedAt: Date;
}

export const UNMADE = 0;

/** By name. `facts.ts` says what they are. */
export type Facts = Partial<Record<string, string>>;

export type FactChanges = Record<string, [before: string | null, after: string | null]>;

/** A record with the content of its current version. */
export type Stored<Content> = Standing & Content;

export interface VersionKey {
  id: string;
  version: number;
}

/** One version of a record. */
export type Versioned<Content> = Content &
  VersionKey & { teamId: string; message: string | null; author: Actor; createdAt: Date };

export function versionId({ id, version }: VersionKey): string {
  return `${id}.${version}`;
}

export interface Approval {
  version: number;
  byId: string;
  at: Date;
}

/** What one change set does to one record. */
export type Step<Content> = Save<Content> | Approve<Content> | Archive<Content> | Note<Content>;

interface AnyStep {
  /** The record's, afterwards. */
  origin: number;
  /** What it sets besides, with the rows of the long ones. */
  facts?: { changes: FactChanges; rows: Row<"Fact">[] };
  /** Rows that its kind has worked out from it, for one of its own writers. */
  derived?: Record<string, Cell>[];
}

export interface Save<Content> extends AnyStep, VersionKey {
  type: "SAVE";
  /** Null where version 1 makes the record. */
  before: Stored<Content> | null;
  content: Content;
  message: string | null;
}

export interface Approve<Content> extends AnyStep {
  type: "APPROVAL";
  before: Stored<Content>;
  /** Null withdraws the approval. */
  approval: Approval | null;
  /** The plans of record before and after. */
  plans: [before: Content | null, after: Content | null];
}

export interface Archive<Content> extends AnyStep {
  type: "ARCHIVE" | "UNARCHIVE";
  before: Stored<Content>;
}

/** It changes nothing but facts. */
interface Note<Content> extends AnyStep {
  type: "FACTS";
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
  rowFor: (step: Step<Content>) => Record<string, Cell> | Record<string, Cell>[] | null;
  /** `rows` selects the columns, and `place`. */
  statement: (rows: Sql, context: WriteContext) => Sql;
}

export interface Example {
  id: string;
  name: string;
}

/** What can be added up, by name: counts, amounts, and lists of the records behind a count. */
export type Sums = Record<string, number | Example[]>;

/** What code that reads no content needs of a kind. */
export interface AnyKind {
  table: KindName;
  noun: string;
  /** The table of its revisions, and the column there that holds the record's id. */
  revisionTable: RevisionTable;
  owner: string;
  /** The columns of its content, where `r` is the revision and `s` the standing. */
  contentColumns: Sql;
}

export interface Kind<Content extends Named> extends AnyKind {
  /** Takes a row of `contentColumns`. */
  decode: (row: never) => Content;
  /** What going from one content to another adds to a change set's effect. Null is a side that does not count. */
  effectOf: (before: Content | null, after: Content | null, id: string) => Sums;
  /** A short text that is equal for equal content, in every release. */
  contentKeyOf: (content: Content) => string;
  /** Why content cannot be the plan of record, or null if it can. */
  whyNotApprovable: (content: Content) => string | null;
  /** Gives steps their `derived` rows, where those take more than the step holds. It is called before they are stored. */
  derive?: (steps: Step<Content>[], reading: { db: Database; client: Client }) => Promise<void>;
  /** In order, and by the names of their temporary tables. They store saves; the rest is done for every kind. */
  writers: Record<string, Writer<Content>>;
}
