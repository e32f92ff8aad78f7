import { type Cause, causeOf, mergeCauses } from "../../common/causes.ts";
import { invalid, Rejection } from "../../common/errors.ts";
import { withNews } from "../../orders/position.ts";
import { MAX_REPORTED } from "../../records/bulk.ts";
import { noting, withFacts } from "../../records/facts.ts";
import { saving } from "../../records/steps.ts";
import { type Step, UNMADE } from "../../records/types.ts";
import { changesBetween, type Change, isSavedAlready } from "../changes.ts";
import { applyEdit } from "../content.ts";
import { stockFacts } from "../orders/stock.ts";
import type { Typed } from "../sales.ts";
import { decided } from "../stored.ts";
import type { Decided } from "../types.ts";
import type { ImportItem, Match } from "./match.ts";
import type { Note, WatchList } from "./notes.ts";
import { editFor, type Rules } from "./row-edit.ts";

export interface Tally {
  createdCount: number;
  updatedCount: number;
  unchangedCount: number;
  invalidCount: number;
  /** Of the scenarios whose kept sales change. */
  salesCount: number;
  stockCount: number;
  typedDemands: (Typed & { name: string })[];
  rows: { line: number; name: string; action: "CREATE" | "UPDATE"; demandRate: number; changes: Change[] }[];
  /** Of the rows that the files give too little to make. */
  unmadeNames: string[];
  itemErrors: { table?: number; line: number; field: string | undefined; message: string }[];
  /** Of all the errors. Each one's `column` is a field. */
  causes: Cause[];
}

export function totalOf(tallies: Tally[]): Tally {
  const sum = (count: (tally: Tally) => number): number =>
    tallies.reduce((total, tally) => total + count(tally), 0);
  return {
    createdCount: sum(({ createdCount }) => createdCount),
    updatedCount: sum(({ updatedCount }) => updatedCount),
    unchangedCount: sum(({ unchangedCount }) => unchangedCount),
    invalidCount: sum(({ invalidCount }) => invalidCount),
    salesCount: sum(({ salesCount }) => salesCount),
    stockCount: sum(({ stockCount }) => stockCount),
    typedDemands: tallies.flatMap(({ typedDemands }) => typedDemands).slice(0, MAX_REPORTED),
    rows: tallies.flatMap(({ rows }) => rows).slice(0, MAX_REPORTED),
    unmadeNames: tallies.flatMap(({ unmadeNames }) => unmadeNames),
    itemErrors: tallies.flatMap(({ itemErrors }) => itemErrors).slice(0, MAX_REPORTED),
    causes: mergeCauses(tallies.flatMap(({ causes }) => causes)).slice(0, MAX_REPORTED),
  };
}

/** Works out what each item of a batch does to the library, and keeps the tally. */
export class ImportPlan {
  readonly outcome = totalOf([]);
  /** Names that may deserve a note. */
  readonly watchList: WatchList = {};
  readonly #message: string;
  readonly #rules: Rules;

  constructor(message: string, rules: Rules) {
    this.#rules = rules;
    this.#message = message;
  }

  /** Frees the details that a report would have no room for. */
  dropDetailsPast(earlier: Tally): void {
    if (earlier.rows.length >= MAX_REPORTED) this.outcome.rows = [];
    if (earlier.itemErrors.length >= MAX_REPORTED) this.outcome.itemErrors = [];
  }

  add(matches: Match[]): Step<Decided>[] {
    const steps = matches.flatMap((match) => {
      try {
        return this.#stepsFor(match);
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        this.#noteInvalid(match.item, error);
        return [];
      }
    });
    this.outcome.causes = mergeCauses(
      this.outcome.itemErrors.map(({ field, ...error }) => causeOf({ ...error, column: field ?? null })),
    );
    this.outcome.salesCount = steps.filter(({ facts }) => facts?.changes.sales).length;
    this.outcome.stockCount = steps.filter(({ facts }) => facts?.changes.stock).length;
    return steps;
  }

  #stepsFor(match: Match): Step<Decided>[] {
    const [{ outcome }, { outdated }] = [this, match];
    const current = match.current?.origin === UNMADE ? undefined : match.current;
    if (match.item.onlyIfSaved && (!current || current.archivedAt)) {
      outcome.unmadeNames.push(match.item.name);
      return [];
    }
    const { item, typed, isDormant, ...edit } = editFor(match, current, this.#rules);
    const content = applyEdit(current ?? null, item, []);
    const changes = current ? changesBetween(current, content) : [];
    const stock = item.stock && withNews(match.position, item.stock);
    const facts = { ...edit.facts, ...(stock && stockFacts(stock.position)) };
    for (const assumption of stock?.assumed ?? []) this.#note(assumption, content.name);
    outcome.typedDemands.push(...typed.map((value) => ({ ...value, name: content.name })));
    if (typed.length > 0) this.#note("typed", content.name);
    if (isDormant) this.#note("dormant", content.name);
    if (current && changes.length === 0 && isSavedAlready(current, content)) {
      if (isDormant) outcome.unmadeNames.push(content.name);
      else outcome.unchangedCount++;
      return current.archivedAt ? [] : noting(current, facts);
    }
    // An old export must not undo what was saved since.
    if (current && outdated) {
      if (
        changesBetween(
          outdated,
          applyEdit(outdated, { ...item, name: item.exportedName ? outdated.name : item.name }, []),
        ).length > 0
      ) {
        const message = `The row was exported at version ${item.version ?? 0}, and the scenario is now at version ${current.version}. Export it again, or clear the row's version to save it anyway.`;
        throw new Rejection(invalid(["version"], message));
      }
      outcome.unchangedCount++;
      this.#note("outdated", current.name);
      return stock && !current.archivedAt ? noting(current, stockFacts(stock.position)) : [];
    }
    if (current?.archivedAt) {
      throw new Rejection(
        invalid(["name"], "The scenario of this name is archived. Unarchive it, or remove the row."),
      );
    }
    outcome[current ? "updatedCount" : "createdCount"]++;
    if (!current) this.#note("created", content.name);
    if (!current && match.current?.approvedVersion) this.#note("stillApproved", content.name);
    if (current && changes.length === 0) this.#note("corrected", content.name);
    const changed = changes.map(({ field }) => field);
    if (changed.includes("daysPerPeriod") && !changed.includes("demandRate"))
      this.#note("newPeriod", content.name);
    if (changed.includes("unitCost") && current?.parameters.unitCost && item.parameters?.holdingCost == null)
      this.#note("newPrice", content.name);
    outcome.rows.push({
      line: item.line,
      name: content.name,
      action: current ? "UPDATE" : "CREATE",
      demandRate: content.parameters.demandRate,
      changes,
    });
    return [
      withFacts(
        saving(match.current ?? null, decided(content, match.current?.forkedFrom), this.#message),
        facts,
      ),
    ];
  }

  #note(note: Note, name: string): void {
    (this.watchList[note] ??= []).push(name);
  }

  #noteInvalid({ table, line }: ImportItem, { userErrors }: Rejection): void {
    const { outcome } = this;
    outcome.invalidCount++;
    outcome.itemErrors.push(
      ...userErrors.map(({ field, message }) => ({ table, line, field: field?.at(-1), message })),
    );
  }
}
