import { setImmediate as nextTurn } from "node:timers/promises";
import { authorize, type Caller } from "../accounts/access.ts";
import { invalid, Rejection, rejectIfAny } from "../common/errors.ts";
import { newId } from "../common/ids.ts";
import { SerialQueue } from "../common/serial-queue.ts";
import { trimmedOrNull } from "../common/text.ts";
import { sql, type Client, type Database } from "../db/database.ts";
import { appendRevisions, type Save } from "./append.ts";
import { changesBetween, type Change } from "./changes.ts";
import { applyEdit, messageErrors, type Edit } from "./content.ts";
import { nameKey } from "./keys.ts";
import { selectScenarios } from "./rows.ts";
import type { Scenario } from "./types.ts";

export const MAX_REPORTED = 1_000;
/** Other requests get a turn between batches. */
const BATCH_SIZE = 500;

/** A row of a file, as an edit: a column that the file lacks keeps its stored value. Names are distinct. */
export interface ImportItem extends Edit {
  line: number;
  name: string;
}

export interface ImportSource {
  items: ImportItem[];
  /** Rows that could not be read at all. */
  errors: unknown[];
  /** The headers name periods, and the values were turned into yearly ones. */
  assumesYear: boolean;
}

export interface ImportOptions {
  dryRun?: boolean;
  skipInvalidRows?: boolean;
  message?: string | null;
}

export interface ImportOutcome {
  saved: boolean;
  createdCount: number;
  updatedCount: number;
  unchangedCount: number;
  invalidCount: number;
  /** This and `itemErrors` stop at about `MAX_REPORTED`. */
  rows: { line: number; name: string; action: "CREATE" | "UPDATE"; changes: Change[] }[];
  itemErrors: { line: number; field: string | undefined; message: string }[];
}

/** One import at a time, so that their memory does not add up. */
const imports = new SerialQueue();

class RollBack extends Error {}

/** `read` is a function so that no file is parsed for a caller who may not save it. */
export async function importScenarios<Source extends ImportSource>(
  db: Database,
  caller: Caller | null,
  teamId: string,
  options: ImportOptions,
  read: () => Promise<Source>,
): Promise<{ source: Source; outcome: ImportOutcome }> {
  const { actor } = authorize(caller, "save", teamId);
  rejectIfAny(messageErrors(["input"], options.message));

  return imports.run("all", async () => {
    const source = await read();
    const plan = new ImportPlan(trimmedOrNull(options.message) ?? "Imported from a file", source.assumesYear);
    const { outcome } = plan;
    const mustStop = (): boolean =>
      !options.skipInvalidRows && source.errors.length + outcome.invalidCount > 0;

    async function eachBatch(client: Client, save?: (saves: Save[]) => Promise<void>): Promise<void> {
      for (let start = 0; start < source.items.length; start += BATCH_SIZE) {
        const items = source.items.slice(start, start + BATCH_SIZE);
        const saves = plan.add(items, await findByName(db, client, teamId, items));
        // After a bad row the rest are still checked, so that one report has every error.
        if (saves.length > 0 && !mustStop()) await save?.(saves);
        await nextTurn();
      }
    }

    if (options.dryRun || mustStop()) {
      await eachBatch(db.reader);
      return { source, outcome };
    }
    try {
      await db.write(teamId, async (transaction) => {
        await eachBatch(transaction, (saves) => appendRevisions({ db, transaction, teamId, actor }, saves));
        if (mustStop()) throw new RollBack();
      });
      outcome.saved = true;
    } catch (error) {
      if (!(error instanceof RollBack)) throw error;
    }
    return { source, outcome };
  });
}

/** Each item's scenario, if it has one. */
async function findByName(
  db: Database,
  client: Client,
  teamId: string,
  items: ImportItem[],
): Promise<(Scenario | undefined)[]> {
  // What cannot be stored is rejected later, and must not reach the database even as a key.
  const keys = items.map(({ name }) => ({ key: nameKey(name.trim()).replaceAll("\0", "").toWellFormed() }));
  const wanted = db.selectValues({ key: "text" }, keys);
  const found = await selectScenarios(
    client,
    sql`WHERE s."teamId" = ${teamId} AND s."nameKey" IN (${wanted})`,
  );
  const byKey = new Map(found.map((scenario) => [scenario.nameKey, scenario]));
  return keys.map(({ key }) => byKey.get(key));
}

/** Works out what each item does to the library, and keeps the tally. */
class ImportPlan {
  readonly outcome: ImportOutcome = {
    saved: false,
    createdCount: 0,
    updatedCount: 0,
    unchangedCount: 0,
    invalidCount: 0,
    rows: [],
    itemErrors: [],
  };
  readonly #message: string;
  readonly #assumesYear: boolean;

  constructor(message: string, assumesYear: boolean) {
    this.#assumesYear = assumesYear;
    this.#message = message;
  }

  add(items: ImportItem[], scenarios: (Scenario | undefined)[]): Save[] {
    return items.flatMap((item, index) => {
      try {
        return this.#saveFor(item, scenarios[index]) ?? [];
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        this.#noteInvalid(item, error);
        return [];
      }
    });
  }

  #saveFor(item: ImportItem, current: Scenario | undefined): Save | null {
    const { outcome } = this;
    const content = applyEdit(current ?? null, item, []);
    const { daysPerPeriod } = content.parameters;
    if (this.#assumesYear && daysPerPeriod !== 365) {
      const message = `The file's rates are read per year, but this scenario's period is ${daysPerPeriod} days. Add a daysPerPeriod column.`;
      throw new Rejection(invalid(["daysPerPeriod"], message));
    }
    const changes = current ? changesBetween(current, content) : [];
    if (current && changes.length === 0) {
      outcome.unchangedCount++;
      return null;
    }
    if (current?.archivedAt) {
      throw new Rejection(
        invalid(["name"], "The scenario of this name is archived. Unarchive it, or remove the row."),
      );
    }
    outcome[current ? "updatedCount" : "createdCount"]++;
    if (outcome.rows.length < MAX_REPORTED) {
      outcome.rows.push({
        line: item.line,
        name: content.name,
        action: current ? "UPDATE" : "CREATE",
        changes,
      });
    }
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
    if (outcome.itemErrors.length >= MAX_REPORTED) return;
    outcome.itemErrors.push(
      ...userErrors.map(({ field, message }) => ({ line, field: field?.at(-1), message })),
    );
  }
}
