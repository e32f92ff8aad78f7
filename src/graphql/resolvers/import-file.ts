import { invalid, limitExceeded, Rejection } from "../../common/errors.ts";
import type { Database } from "../../db/database.ts";
import { recallChoices, rememberChoices } from "../../scenarios/import/choices.ts";
import {
  type Choices,
  FileError,
  headerKey,
  type ItemFile,
  type OptionName,
  type Preview,
  readItems,
} from "../../spreadsheets/index.ts";
import type { ImportChoices, ScenariosImportInput } from "../generated/resolvers.ts";

/** Reads an import's file, and keeps what a payload says of it even if that fails. */
export class ImportFile {
  readonly #db: Database;
  readonly #teamId: string;
  readonly #input: ScenariosImportInput;
  headers: string[] = [];
  preview: Preview | null = null;
  recalled: ImportChoices | null = null;

  constructor(db: Database, teamId: string, input: ScenariosImportInput) {
    this.#db = db;
    this.#teamId = teamId;
    this.#input = input;
  }

  async read(onProgress: () => void): Promise<ItemFile> {
    const { file, sheet, encoding, decimal, dateOrder, columns, values } = this.#input;
    // Node decodes any text as base64, skipping what does not fit, so plain CSV would arrive as noise.
    if (/[^\w+/=\s-]/.test(file)) {
      throw new Rejection(invalid(["input", "file"], "file is not base64. Encode the file's bytes first."));
    }
    try {
      const items = await readItems(Buffer.from(file, "base64"), {
        ...{ sheet, encoding, decimal, dateOrder, columns, values },
        optionName,
        onProgress,
        choicesFor: (headers) => this.#choicesFor(headers),
        onPreview: (preview) => (this.preview = preview),
      });
      if (this.recalled)
        items.notes.unshift("The team's choices for the last file with these headers were used again.");
      return items;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      throw error.tooLarge
        ? limitExceeded(error.message)
        : new Rejection(invalid(["input", error.option], error.message));
    }
  }

  /** Call this once the file is saved. Gives any note for the report. */
  async remember(): Promise<string[]> {
    if (!this.#input.remember) return [];
    const choices = this.recalled ?? choicesIn(this.#input);
    const isEmpty =
      !choices.decimal && !choices.dateOrder && choices.columns.length + choices.values.length === 0;
    const isKept = await rememberChoices(
      this.#db,
      this.#teamId,
      this.headers.map(headerKey),
      isEmpty ? null : choices,
    );
    return isKept ? [] : ["The choices are too long to be remembered."];
  }

  async #choicesFor(headers: string[]): Promise<Choices | null> {
    this.headers = headers;
    const { remember, decimal, dateOrder, columns, values } = this.#input;
    if (!remember || (decimal ?? dateOrder ?? columns ?? values)) return null;
    this.recalled = (await recallChoices(
      this.#db,
      this.#teamId,
      headers.map(headerKey),
    )) as ImportChoices | null;
    return this.recalled;
  }
}

function choicesIn({ decimal, dateOrder, columns, values }: ScenariosImportInput): ImportChoices {
  return { decimal, dateOrder, columns: [...(columns ?? [])], values: [...(values ?? [])] };
}

function optionName(option: OptionName, example?: string): string {
  const name = option === "unit" ? "input.columns.unit" : `input.${option}`;
  return example === undefined ? name : `${name} (${JSON.stringify(example)})`;
}
