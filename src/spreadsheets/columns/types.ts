import type { Field, Part } from "../fields.ts";
import {
  type Meaning,
  type PeriodLabel,
  plainWords,
  type Sign,
  SIGNS_OF,
  type Units,
} from "../language/index.ts";
import type { ColumnReport } from "../types.ts";

export interface Column extends ColumnReport {
  index: number;
  meanings: Meaning[];
  /** What the user says it is. */
  mappedTo: Field | Part | "ignore" | undefined;
  /** The unit that the user gave, as written. */
  chosenUnit: string | undefined;
  /** The values that the user says mark a row as demand. */
  counted: readonly string[] | undefined;
  /** Set where the cells, and not the header, showed that this is a rate. Then each must have its % sign. */
  needsPercentSign: boolean;
}

/** Where a field's values come from: a column of the file, a history, or one given value. */
export interface Source {
  field: Field;
  units: Units;
  /** Null for a given value. For a history, one of its columns. */
  column: Column | null;
  /** The given value. */
  text: string;
  /** Further columns of a name or of tags. */
  joined: Column[];
  /** Gives each row its own unit. */
  unitColumn: Column | null;
  isHistory: boolean;
  /** It is a deviation whose period is assumed to be that of its mean. */
  followsMean?: boolean;
  /** It is a price that no decision needs, so what is wrong with it must not stop its row. */
  isOptional?: boolean;
}

/** Where the periods and the quantities of a history are. */
export type HistoryColumns = { units: Units } & (
  | { shape: "column for each period"; quantities: Column[]; labels: PeriodLabel[] }
  | {
      shape: "row for each sale";
      quantities: [Column];
      dates: Column[];
      returns?: Column;
      hasSections: boolean;
    }
  | { shape: "column for each item"; quantities: Column[]; dates: Column[] }
);

/** What each column holds, and in which unit. */
export interface Reading {
  /** Those with a header. */
  columns: Column[];
  sources: Source[];
  history: HistoryColumns | null;
  /** Tells apart rows that have one name. */
  location: Column | null;
  /** Says what each row is counted in. It converts nothing. */
  measure: Column | null;
}

export function sourceFor({ sources }: Pick<Reading, "sources">, field: string): Source | undefined {
  return sources.find((source) => source.field === field);
}

export function addNote(column: ColumnReport, note: string): void {
  column.note = column.note === null ? note : `${column.note} ${note}`;
}

export function addWarning(column: ColumnReport, note: string): void {
  addNote(column, note);
  column.doubtful = true;
}

/** A warning about the file as a whole, which goes on its demand where it has one. */
export function warnOnDemand(reading: Reading, notes: string[], warning: string): void {
  const column = sourceFor(reading, "demandRate")?.column;
  if (column) addWarning(column, warning);
  else notes.push(warning);
}

/** Nothing has claimed it, and the user has not given it to anything else. */
export function isFreeFor({ field, mappedTo }: Column, use: Field | Part): boolean {
  return field === null && (mappedTo ?? use) === use;
}

/** The column whose header is the surest such sign. */
export function columnShowing(sign: Sign, columns: readonly Column[]): Column | undefined {
  const free = columns.filter(({ mappedTo }) => mappedTo !== "ignore");
  return SIGNS_OF[sign].flatMap((pattern) =>
    free.filter(({ header }) => pattern.test(plainWords(header))),
  )[0];
}
