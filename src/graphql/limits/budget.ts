import { limitExceeded } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import type { Expense } from "./expense.ts";

const MAX_OPERATIONS = 100;
const MAX_VALUES = 6_000_000;
/** About 20 s of work. */
const MAX_EFFORT = 50_000_000;
const MAX_TEXT_BYTES = 100_000_000;

/** What an operation takes however little it asks, most of all if its query is new. */
const OPERATION_EFFORT = 1_000;

/** With fewer values, a response cannot come near the limit on text. */
const FEW_VALUES = 10_000;

/** What one request may spend. The operations of a batch share it, and none runs until all are priced. */
export class Budget {
  readonly #subject: string;
  readonly #allPriced: Promise<void>;
  #release = (): void => undefined;
  #unpriced: number;
  effort = 0;
  #values = 0;
  #text = 0;

  constructor(operationCount: number) {
    if (operationCount > MAX_OPERATIONS) {
      throw limitExceeded(
        `The batch has ${grouped(operationCount)} operations, and the limit is ${MAX_OPERATIONS}. Split it.`,
      );
    }
    this.#subject = operationCount > 1 ? "batch" : "operation";
    this.#unpriced = operationCount;
    this.#allPriced = new Promise((resolve) => (this.#release = resolve));
  }

  /** Each operation does this once. One that failed before it could be priced adds nothing. */
  add({ values, effort }: Expense): void {
    this.#values += values;
    this.effort += effort + OPERATION_EFFORT;
    if (--this.#unpriced === 0) this.#release();
  }

  /** Waits for the last price, and refuses a total past the limit. */
  async check(): Promise<void> {
    await this.#allPriced;
    if (this.#values > MAX_VALUES) {
      throw limitExceeded(
        `This ${this.#subject} could return ${grouped(this.#values)} values, and the limit is ${grouped(MAX_VALUES)}. Ask for smaller pages or grids, or fewer fields.`,
      );
    }
    if (this.effort > MAX_EFFORT) {
      throw limitExceeded(
        `This ${this.#subject} takes an effort of ${grouped(this.effort)}, and the limit is ${grouped(MAX_EFFORT)}. Ask for smaller pages or grids, or for fewer searches, counts or sensitivities at once.`,
      );
    }
  }

  /** A price cannot know how long the stored texts are, so a result's are counted before it is serialised. */
  checkText(data: unknown): void {
    if (this.#values < FEW_VALUES) return;
    this.#text += textBytes(data);
    if (this.#text <= MAX_TEXT_BYTES) return;
    throw limitExceeded(
      `The ${this.#subject} ran, but its response is past the limit of ${grouped(MAX_TEXT_BYTES)} bytes of text. Ask for smaller pages, or fewer fields.`,
    );
  }
}

const NEEDS_ESCAPES = /["\\\p{Cc}]/u;

/** As they will be sent. */
function textBytes(value: unknown): number {
  if (typeof value === "string")
    return Buffer.byteLength(NEEDS_ESCAPES.test(value) ? JSON.stringify(value) : value);
  if (typeof value !== "object" || value === null) return 0;
  let length = 0;
  for (const member of Array.isArray(value) ? value : Object.values(value)) length += textBytes(member);
  return length;
}
