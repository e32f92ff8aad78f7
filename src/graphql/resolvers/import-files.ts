import { invalid, limitExceeded, Rejection, type UserError } from "../../common/errors.ts";
import type { Database } from "../../db/database.ts";
import { recallChoices, rememberChoices } from "../../scenarios/import/choices.ts";
import { usualPeriodOf } from "../../scenarios/import/kept-sales.ts";
import {
  type Choices,
  type FileRole,
  type FileSource,
  headerKey,
  type Joined,
  MAX_FILES,
  type OptionName,
  readFiles,
  type TableReading,
} from "../../spreadsheets/index.ts";
import type { ImportChoices, ImportFileInput } from "../generated/resolvers.ts";

export interface ImportRequest {
  files: ImportFileInput[];
  remember?: boolean;
  forecast?: boolean;
  stockDate?: string | null;
  takesStock: boolean;
  /** The path of a file's own input among the arguments. */
  fieldOf: (file: number) => string[];
}

/** Reads an import's files, and keeps what a payload says of them even if that fails. */
export class ImportFiles {
  readonly #db: Database;
  readonly #teamId: string;
  readonly #request: ImportRequest;
  /** By file and headers. */
  readonly #recalled = new Map<string, ImportChoices | null>();
  tables: TableReading[] = [];

  constructor(db: Database, teamId: string, request: ImportRequest) {
    this.#db = db;
    this.#teamId = teamId;
    this.#request = request;
  }

  async read(onProgress: () => void): Promise<Joined> {
    const { files } = this.#request;
    if (files.length === 0)
      throw new Rejection(invalid(["input", "files"], "files is empty. Give at least one."));
    if (files.length > MAX_FILES)
      throw limitExceeded(`files has ${files.length}, and the limit is ${MAX_FILES}. Import fewer at once.`);
    const { tables, joined } = await readFiles(
      files.map((file, at) => this.#sourceOf(file, at, onProgress)),
      { usualPeriod: () => usualPeriodOf(this.#db, this.#teamId) },
    );
    this.tables = tables;
    for (const table of tables) {
      const recalled = this.recalledFor(table);
      if (!recalled) continue;
      const filling =
        recalled.values.length > 0 ? " Its values only fill gaps, and replace nothing that is saved." : "";
      table.content?.notes.unshift(
        `The team's choices for the last file with these headers were used again.${filling}`,
      );
    }
    if (joined) return joined;

    const errors = tables.flatMap((table): UserError | [] => {
      if (!table.fault) return [];
      const message = this.named(table, table.fault.message);
      if (table.fault.tooLarge) throw limitExceeded(message);
      const { option } = table.fault;
      return option === "stockDate"
        ? invalid(["input", option], table.fault.message)
        : invalid([...this.#request.fieldOf(table.file), option], message);
    });
    throw new Rejection(...errors);
  }

  /** A message about a table, with its name where it has one or there are others. */
  named({ file, label }: TableReading, message: string): string {
    return this.tables.length > 1 || this.#request.files[file]?.name ? `${label}: ${message}` : message;
  }

  recalledFor({ file, headers }: TableReading): ImportChoices | null {
    return this.#recalled.get(JSON.stringify([file, headers])) ?? null;
  }

  /** Call this once the files are saved. Gives any note for the report. */
  async remember(): Promise<string[]> {
    let isKept = true;
    for (const table of this.#request.remember ? this.tables : []) {
      const choices = this.recalledFor(table) ?? this.#choicesMadeFor(table);
      const isEmpty =
        !choices.role &&
        !choices.decimal &&
        !choices.dateOrder &&
        choices.columns.length + choices.values.length === 0;
      const headers = table.headers.map(headerKey);
      if (!(await rememberChoices(this.#db, this.#teamId, headers, isEmpty ? null : choices))) isKept = false;
    }
    return isKept ? [] : ["The choices are too long to be remembered."];
  }

  #choicesMadeFor({ file, choices }: TableReading): ImportChoices {
    const { role, decimal, dateOrder } = this.#request.files[file] ?? {};
    const columns =
      choices.columns?.map(({ counted, ...choice }) => ({ ...choice, counted: counted && [...counted] })) ??
      [];
    return {
      role,
      decimal,
      dateOrder,
      columns,
      values: choices.values?.map(({ field, value }) => ({ field, value })) ?? [],
    };
  }

  #sourceOf(
    { file, name = null, ...choices }: ImportFileInput,
    at: number,
    onProgress: () => void,
  ): FileSource {
    // Node decodes any text as base64, skipping what does not fit, so plain CSV would arrive as noise.
    if (/[^\w+/=\s-]/.test(file))
      throw new Rejection(
        invalid([...this.#request.fieldOf(at), "file"], "file is not base64. Encode the file's bytes first."),
      );
    const { role, decimal, dateOrder, columns, values } = choices;
    const recalls = this.#request.remember && !(decimal ?? dateOrder ?? columns ?? values);
    const choicesFor = async (headers: string[], roleByName?: FileRole): Promise<Choices | null> => {
      const recalled = recalls
        ? ((await recallChoices(this.#db, this.#teamId, headers.map(headerKey))) as ImportChoices | null)
        : null;
      if (!recalled) return null;
      // Sales, purchases and stock may all come with the same headers.
      if (role || (roleByName && recalled.role !== roleByName && recalled.role !== "ITEMS"))
        recalled.role = role;
      this.#recalled.set(JSON.stringify([at, headers]), recalled);
      return { ...recalled, values: recalled.values.map((value) => ({ ...value, fillsGaps: true })) };
    };
    return {
      name,
      bytes: Buffer.from(file, "base64"),
      options: {
        ...choices,
        optionName,
        onProgress,
        choicesFor,
        forecast: this.#request.forecast,
        stock: this.#request.takesStock ? { date: this.#request.stockDate ?? null } : undefined,
      },
    };
  }
}

function optionName(option: OptionName, example?: string): string {
  if (option === "role") return "input.role";
  const name = option === "unit" || option === "counted" ? `input.columns.${option}` : `input.${option}`;
  return example === undefined ? name : `${name} (${JSON.stringify(example)})`;
}
