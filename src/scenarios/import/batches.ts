import type { Client, Database } from "../../db/database.ts";
import type { Save } from "../append.ts";
import { nameKey } from "../keys.ts";
import { matchItems, type ImportItem } from "./match.ts";
import { type ImportPlan, type Tally, totalOf } from "./plan.ts";

/** Some rows of a file, and what they do to the library as it stood when they were matched. */
interface Batch {
  plan: ImportPlan;
  /** As JSON, which is a fraction of their size as objects. */
  items: Buffer;
  /** The id that each row found, or else its name's key. A save to any of them outdates the batch. */
  reliesOn: string[];
}

/** The plan of a whole import, made a batch at a time. */
export class Batches {
  readonly #db: Database;
  readonly #teamId: string;
  readonly #newPlan: () => ImportPlan;
  readonly #batches: Batch[] = [];
  tally: Tally = totalOf([]);

  constructor(db: Database, teamId: string, newPlan: () => ImportPlan) {
    this.#db = db;
    this.#teamId = teamId;
    this.#newPlan = newPlan;
  }

  get plans(): ImportPlan[] {
    return this.#batches.map(({ plan }) => plan);
  }

  async add(items: ImportItem[]): Promise<{ index: number; saves: Save[] }> {
    const index = this.#batches.length;
    const { plan, saves } = await this.#plan(this.#db.reader, index, items);
    plan.dropDetailsPast(this.tally);
    this.tally = totalOf([this.tally, plan.outcome]);
    return { index, saves };
  }

  /** The indexes of those whose scenarios have changed since `changeNumber`. */
  async outdatedSince(transaction: Client, changeNumber: number): Promise<number[]> {
    const rows = await transaction.$queryRaw<{ id: string; nameKey: string }[]>`
      SELECT "id", "nameKey" FROM "Scenario" WHERE "teamId" = ${this.#teamId} AND "changeNumber" > ${changeNumber}`;
    const changed = new Set(rows.flatMap((row) => [row.id, row.nameKey]));
    return this.#batches.flatMap(({ reliesOn }, index) =>
      reliesOn.some((key) => changed.has(key)) ? index : [],
    );
  }

  async planAgain(transaction: Client, index: number): Promise<Save[]> {
    const items = JSON.parse(String(this.#batches[index]?.items)) as ImportItem[];
    const { saves } = await this.#plan(transaction, index, items);
    this.tally = totalOf(this.plans.map(({ outcome }) => outcome));
    return saves;
  }

  async #plan(
    client: Client,
    index: number,
    items: ImportItem[],
  ): Promise<{ plan: ImportPlan; saves: Save[] }> {
    const matches = await matchItems(this.#db, client, this.#teamId, items);
    const plan = this.#newPlan();
    const reliesOn = matches.map(({ item, current }) => current?.id ?? nameKey(item.name.trim()));
    this.#batches[index] = { plan, items: Buffer.from(JSON.stringify(items)), reliesOn };
    return { plan, saves: plan.add(matches) };
  }
}
