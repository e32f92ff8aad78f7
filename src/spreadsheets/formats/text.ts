import { MIB } from "../../common/units.ts";
import { pastLimit } from "../file-error.ts";
import { MAX_FILE_BYTES, MAX_ROW_LENGTH } from "../limits.ts";
import { cellTooLong } from "./xml.ts";

/** Charged for each text beside its characters, so that millions of empty ones are bounded too. */
const OVERHEAD = 8;

/** A cell's text up to this length is free, since the limits on rows and on unpacked bytes bound it. */
export const SHORT_TEXT = 24;

/** Collects the text of one cell or shared string at a time, and bounds the sum of them all. */
export class TextCollector {
  #text = "";
  #isInValue = false;
  #isInPhonetics = false;
  #allowance = MAX_FILE_BYTES;
  readonly #free: number;

  /** `free` is the length up to which a text is not charged. */
  constructor(free = -1) {
    this.#free = free;
  }

  open(name: string): void {
    // Japanese cells carry their pronunciation, which is no part of their text.
    if (name === "rPh") this.#isInPhonetics = true;
    this.#isInValue = (name === "v" || name === "t") && !this.#isInPhonetics;
  }

  add(text: string): void {
    if (!this.#isInValue) return;
    this.#text += text;
    if (this.#text.length > MAX_ROW_LENGTH) throw cellTooLong();
  }

  close(name: string): void {
    if (name === "rPh") this.#isInPhonetics = false;
    this.#isInValue = false;
  }

  /** What was collected, as written, for a number or an index. */
  takeRaw(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }

  /** What was collected, as text to keep. */
  take(): string {
    const text = this.takeRaw().replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
    return this.kept(text);
  }

  kept(text: string): string {
    this.charge(text);
    // V8 keeps a whole piece of XML alive for a slice of it. A copy lets the piece go.
    return Buffer.from(text.trim()).toString();
  }

  charge(text: string): void {
    if (text.length <= this.#free) return;
    this.#allowance -= text.length + OVERHEAD;
    if (this.#allowance < 0) {
      throw pastLimit(
        `The workbook holds more text than the limit of ${MAX_FILE_BYTES / MIB} MiB. Split it.`,
      );
    }
  }
}
