import { basename } from "node:path";
import { OperatorError } from "../../common/errors.ts";
import { listed, quoted } from "../../common/phrases.ts";
import { FileDemands } from "../../sales/file-demands.ts";
import type { Sales } from "../../sales/types.ts";
import { checkUnfinished } from "../../sales/unfinished.ts";
import {
  type Bytes,
  FILE_ROLES,
  type FileRole,
  type FileSource,
  type Findings,
  isOfFacts,
  type Joined,
  MAX_FILES,
  type OptionName,
  readFiles,
  type ReadOptions,
  type TableReading,
} from "../../spreadsheets/index.ts";
import { STANDARD_INPUT, withBytes } from "./bytes.ts";
import { flagFor, type InputOptions, readOptionsOf } from "./options.ts";
import { reportTables, roleName } from "./report.ts";
import { printable, showProgress } from "./terminal.ts";

export interface Input extends Joined {
  tables: TableReading[];
  warnings: string[];
  /** By item, where a history gave its demand. */
  sales: Map<string, Sales>;
  /** There is no file, and the one item is what --set gives. */
  isOneItem: boolean;
}

/** What a command needs of the files. */
interface Needs {
  usesDeviation?: boolean;
  /** The demand and the costs, unless it says otherwise. */
  required?: ReadOptions["required"];
  /** Otherwise an item that is forecast to sell nothing is skipped. */
  keepsStopped?: boolean;
  usesStock?: boolean;
  /** Whether these files call for a forecast, though --forecast was not given. */
  wantsForecast?: (tables: TableReading[]) => boolean;
}

export async function readInput(paths: string[], options: InputOptions, needs: Needs = {}): Promise<Input> {
  const all = options.history === undefined ? paths : [...paths, options.history];
  if (all.length === 0 && !options.set)
    throw new OperatorError("Give a file of items, or one item with --set. Add --help for examples.");
  if (all.length > MAX_FILES)
    throw new OperatorError(`There are ${all.length} files, and the limit is ${MAX_FILES}. Give fewer.`);
  if (all.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new OperatorError("Only one file can be standard input. Name the other.");

  const shared: ReadOptions = {
    ...readOptionsOf(options),
    stock: needs.usesStock ? { date: options.stockDate ?? null } : undefined,
    required: needs.required ?? ["demandRate", "setupCost", "holdingCost"],
  };
  const roles = rolesOf(options.role ?? [], all);
  function sourceOf(bytes: Bytes, at: number): FileSource {
    const path = all[at] ?? "";
    const givesDemand = at === paths.length;
    const isBeside = givesDemand && paths.length > 0;
    const optionName = (option: OptionName, example?: string): string => {
      if (option === "role")
        return flagFor(option, all.length > 1 ? `${path}=${example ?? "sales"}` : (example ?? "sales"));
      return isBeside && option === "sheet" ? "--history-sheet" : flagFor(option, example);
    };
    const sheet = givesDemand ? (options.historySheet ?? (isBeside ? null : shared.sheet)) : shared.sheet;
    const name = path === STANDARD_INPUT ? "standard input" : basename(path);
    return { name, bytes, givesDemand, options: { ...shared, sheet, optionName, role: roles.get(path) } };
  }
  async function withAll(lent: Bytes[]): Promise<Findings> {
    const path = all[lent.length];
    if (path !== undefined) return withBytes(path, (bytes) => withAll([...lent, bytes]));
    const found = await readFiles(lent.map(sourceOf));
    if (shared.forecast || !found.joined?.history || !needs.wantsForecast?.(found.tables)) return found;
    // A forecast reads the days out of stock and the team's own forecast too.
    shared.forecast = true;
    return readFiles(lent.map(sourceOf));
  }
  // For the one item, the engine names whatever is missing.
  const oneItem = { name: null, bytes: Buffer.from("name\nitem\n"), options: { ...shared, required: [] } };
  const { tables, joined } = await (all.length === 0 ? readFiles([oneItem]) : withAll([])).finally(() =>
    showProgress(null),
  );

  if (!joined) {
    if (tables.length > 1) reportTables(tables);
    const faults = tables.flatMap(({ label, fault }) =>
      fault ? printable(`${all.length > 0 ? `${label}: ` : ""}${fault.message}`) : [],
    );
    throw new OperatorError(faults.join("\n"));
  }
  const history = tables.find(({ file, role }) => file === paths.length && role !== null && isOfFacts(role));
  if (!joined.hasPlans || (history && all.length > 0)) {
    reportTables(tables);
    throw new OperatorError(
      `There are no ${history ? "sales in the history" : "items or sales to plan from"}. If a file was taken for what it is not, say what it holds with --role.`,
    );
  }
  for (const item of joined.items)
    if (item.addedTags) item.tags = [...new Set([...(item.tags ?? []), ...item.addedTags])];
  return { ...withDemands(joined, shared.forecast ?? false, needs), tables, isOneItem: all.length === 0 };
}

function withDemands(
  joined: Joined,
  isForecast: boolean,
  { usesDeviation = false, keepsStopped }: Needs,
): Omit<Input, "tables" | "isOneItem"> {
  const { history, historyGives } = joined;
  const unfinished = history && historyGives === "demand" ? checkUnfinished(history, isForecast) : [];
  const [demands, sales] = [new FileDemands(joined, isForecast), new Map<string, Sales>()];
  const items = joined.items.filter(({ name, parameters }) => {
    const derived = demands.of(name, parameters);
    if (derived?.sales) sales.set(name, derived.sales);
    const { demandDeviation, demandProfile } = parameters;
    Object.assign(parameters, derived?.demand);
    parameters.demandDeviation = demandDeviation ?? parameters.demandDeviation;
    parameters.demandProfile ??= demandProfile;
    const isSkipped = !keepsStopped && derived?.patterns.includes("STOPPED");
    if (isSkipped) joined.skippedNames.push(name);
    return !isSkipped;
  });
  const { notes, warnings } = demands.remarks.sentences(usesDeviation);
  const advice = demands.remarks.isMeanMisleading ? ["To forecast the demand, add --forecast."] : [];
  return {
    ...joined,
    items,
    sales,
    notes: [...joined.notes, ...notes],
    warnings: [...unfinished, ...warnings, ...advice],
  };
}

/** Each is a role for every file, or FILE=ROLE for one. */
function rolesOf(given: string[], paths: string[]): Map<string, FileRole> {
  const roles = new Map<string, FileRole>();
  for (const text of given) {
    const [, file, name = ""] = /^(?:(.*)=)?(.*)$/s.exec(text) ?? [];
    const role = FILE_ROLES.find((known) => known === name.trim().toUpperCase().replace(/[ -]/, "_"));
    const named = paths.filter((path) => file === undefined || file === path || file === basename(path));
    if (!role)
      throw new OperatorError(
        `--role cannot be ${printable(quoted(name))}. Use one of: ${FILE_ROLES.map(roleName).join(", ")}.`,
      );
    if (named.length === 0 || (file === undefined && paths.length > 1))
      throw new OperatorError(
        `--role must name one of the files, as in --role "FILE=${roleName(role)}". They are ${printable(listed(paths.map(quoted)))}.`,
      );
    for (const path of named) roles.set(path, role);
  }
  return roles;
}
