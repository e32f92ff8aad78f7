import { invalid, Rejection } from "../../common/errors.ts";
import { newId } from "../../common/ids.ts";
import { DAYS_PER_YEAR } from "../../engine/input/index.ts";
import type { Save } from "../append.ts";
import { changesBetween, type Change } from "../changes.ts";
import { applyEdit } from "../content.ts";
import type { ImportItem, Match } from "./match.ts";

export const MAX_REPORTED = 1_000;

export interface Tally {
  createdCount: number;
  updatedCount: number;
  unchangedCount: number;
  invalidCount: number;
  rows: { line: number; name: string; action: "CREATE" | "UPDATE"; changes: Change[] }[];
  itemErrors: { line: number; field: string | undefined; message: string }[];
}

export interface ImportOutcome extends Tally {
  saved: boolean;
  notes: string[];
}

export function totalOf(tallies: Tally[]): Tally {
  const sum = (count: (tally: Tally) => number): number =>
    tallies.reduce((total, tally) => total + count(tally), 0);
  return {
    createdCount: sum(({ createdCount }) => createdCount),
    updatedCount: sum(({ updatedCount }) => updatedCount),
    unchangedCount: sum(({ unchangedCount }) => unchangedCount),
    invalidCount: sum(({ invalidCount }) => invalidCount),
    rows: tallies.flatMap(({ rows }) => rows).slice(0, MAX_REPORTED),
    itemErrors: tallies.flatMap(({ itemErrors }) => itemErrors).slice(0, MAX_REPORTED),
  };
}

/** Works out what each item of a batch does to the library, and keeps the tally. */
export class ImportPlan {
  readonly outcome = totalOf([]);
  /** Names that may deserve a note: the new ones, and those whose outdated rows were passed over. */
  readonly watchList = { created: [] as string[], outdated: [] as string[] };
  readonly #message: string;
  readonly #assumesYear: boolean;

  constructor(message: string, assumesYear: boolean) {
    this.#assumesYear = assumesYear;
    this.#message = message;
  }

  /** Frees the details that a report would have no room for. */
  dropDetailsPast(earlier: Tally): void {
    if (earlier.rows.length >= MAX_REPORTED) this.outcome.rows = [];
    if (earlier.itemErrors.length >= MAX_REPORTED) this.outcome.itemErrors = [];
  }

  add(matches: Match[]): Save[] {
    return matches.flatMap((match) => {
      try {
        return this.#saveFor(match) ?? [];
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        this.#noteInvalid(match.item, error);
        return [];
      }
    });
  }

  #saveFor({ item, current, outdated }: Match): Save | null {
    const { outcome } = this;
    const content = applyEdit(current ?? null, item, []);
    const { daysPerPeriod } = content.parameters;
    if (this.#assumesYear && daysPerPeriod !== DAYS_PER_YEAR) {
      const message = `The file's rates are read per year, but this scenario's period is ${daysPerPeriod} days. Add a daysPerPeriod column.`;
      throw new Rejection(invalid(["daysPerPeriod"], message));
    }
    const changes = current ? changesBetween(current, content) : [];
    if (current && changes.length === 0) {
      outcome.unchangedCount++;
      return null;
    }
    // An old export must not undo what was saved since.
    if (current && outdated) {
      if (changesBetween(outdated, applyEdit(outdated, item, [])).length > 0) {
        const message = `The row was exported at version ${item.version ?? 0}, and the scenario is now at version ${current.version}. Export it again, or clear the row's version to save it anyway.`;
        throw new Rejection(invalid(["version"], message));
      }
      outcome.unchangedCount++;
      this.watchList.outdated.push(current.name);
      return null;
    }
    if (current?.archivedAt) {
      throw new Rejection(
        invalid(["name"], "The scenario of this name is archived. Unarchive it, or remove the row."),
      );
    }
    outcome[current ? "updatedCount" : "createdCount"]++;
    if (!current) this.watchList.created.push(content.name);
    outcome.rows.push({
      line: item.line,
      name: content.name,
      action: current ? "UPDATE" : "CREATE",
      changes,
    });
    return {
      scenarioId: current?.id ?? newId(),
      version: (current?.version ?? 0) + 1,
      content,
      message: this.#message,
    };
  }

  #noteInvalid({ line }: ImportItem, { userErrors }: Rejection): void {
    const { outcome } = this;
    outcome.invalidCount++;
    outcome.itemErrors.push(
      ...userErrors.map(({ field, message }) => ({ line, field: field?.at(-1), message })),
    );
  }
}
