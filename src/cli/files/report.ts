// What the command says of a file on standard error.
import { type Cause, causeOf, mergeCauses } from "../../common/causes.ts";
import { listed } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import type {
  ColumnReport,
  FileRole,
  ItemFile,
  Joined,
  RowError,
  TableReading,
} from "../../spreadsheets/index.ts";
import { printable } from "./terminal.ts";

const SOME_ROWS_FAILED = 2;

/** More columns than this that are read alike, such as the months of a history, are named by the first and the last. */
const FEW_COLUMNS = 3;

function say(lines: string[]): void {
  if (lines.length > 0) console.error(lines.map(printable).join("\n"));
}

export function roleName(role: FileRole): string {
  return role.toLowerCase().replace("_", " ");
}

export function reportReading({
  tables,
  notes,
  warnings,
}: Joined & { tables: TableReading[]; warnings: string[] }): void {
  reportTables(tables);
  say([...notes.map((note) => `Note: ${note}`), ...warnings.map((warning) => `Warning: ${warning}`)]);
}

export function reportTables(tables: TableReading[]): void {
  for (const { label, role, content } of tables)
    if (role && content)
      reportTable(content, `${tables.length > 1 ? label : "The file"} was read as ${roleName(role)}:`);
}

function reportTable({ columns, notes }: ItemFile, heading: string): void {
  const alike = new Map<string, ColumnReport[]>();
  for (const column of columns.filter(({ field }) => field !== null)) {
    const meaning = meaningOf(column);
    if (!alike.get(meaning)?.push(column)) alike.set(meaning, [column]);
  }
  const ignored = columns.filter(({ field, note }) => field === null && note === null);
  const noted = columns.filter(({ note }) => note !== null);
  const noteOf = ({ header, note, doubtful }: ColumnReport): string =>
    `${doubtful ? "Warning" : "Note"}: "${header}": ${note ?? ""}`;
  say([
    heading,
    ...[...alike].map(([meaning, group]) => `  ${headersOf(group)}: ${meaning}`),
    ...noted.filter(({ doubtful, field }) => !doubtful && field === null).map(noteOf),
    ...notes.map((note) => `Note: ${note}`),
    ...(ignored.length > 0
      ? [
          `Note: not read: ${listed(
            ignored.map(({ header }) => `"${header}"`),
            40,
          )}. To use one, map it with --column.`,
        ]
      : []),
    ...noted.filter(({ doubtful }) => doubtful).map(noteOf),
  ]);
}

function meaningOf({ field, unit, unitBasis, note, doubtful }: ColumnReport): string {
  const remark = doubtful || note === null ? "" : `. ${note}`;
  // The note on an assumption names the unit itself.
  const isSaid = unit === null || (unitBasis === "ASSUMED" && remark !== "");
  return `${String(field)}${isSaid ? "" : `, ${unit} (${String(unitBasis).toLowerCase()})`}${remark}`;
}

function headersOf(columns: ColumnReport[]): string {
  const headers = columns.map(({ header }) => `"${header}"`);
  return headers.length <= FEW_COLUMNS
    ? listed(headers)
    : `${grouped(headers.length)} columns, from ${headers[0] ?? ""} to ${headers.at(-1) ?? ""}`;
}

/** Any error also sets the exit code. */
export function reportErrors(errors: RowError[], tables: TableReading[], allErrors?: boolean): void {
  const each = errors.toSorted((a, b) => (a.table ?? 0) - (b.table ?? 0) || a.line - b.line).map(causeOf);
  const causes = allErrors ? each : mergeCauses(each);
  say(causes.map((cause) => describe(cause, tables)));
  if (causes.length < errors.length) say(["Add --all-errors to see each row's own message."]);
  if (errors.length > 0) process.exitCode = SOME_ROWS_FAILED;
}

function describe({ table = 0, column, message, count, lines }: Cause, tables: TableReading[]): string {
  const [place, across] = tables[table]?.content?.place === "column" ? ["Column", "row"] : ["Line", "column"];
  const along = tables.length > 1 ? `${tables[table]?.label ?? ""}, ${place.toLowerCase()}` : place;
  const header = column === null ? "" : `, ${across} "${column}"`;
  if (count === 1) return `${along} ${lines.join()}${header}: ${message}`;
  const all =
    count > lines.length ? `${lines.join(", ")} and ${grouped(count - lines.length)} more` : listed(lines);
  return `${along}s ${all}${header}: ${grouped(count)} errors like this one: ${message}`;
}

export function reportCounts(decided: number, skipped: number, errors: RowError[]): void {
  const bad = new Set(errors.map(({ table = 0, line }) => `${table} ${line}`)).size;
  if (bad + skipped > 0 || decided === 0) {
    say([
      `Rows: ${grouped(decided)} decided, ${grouped(skipped)} skipped for having no demand, ${grouped(bad)} with errors.`,
    ]);
  }
}
