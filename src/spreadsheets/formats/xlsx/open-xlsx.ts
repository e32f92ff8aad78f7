// Spreadsheet libraries either hold a whole sheet in memory, or stream it without its number formats and take an
// uncalculated formula for a blank. So the few parts that matter are walked here, with a streaming XML parser.
import { posix } from "node:path";
import { damaged, FileError, tooManySheets } from "../../file-error.ts";
import { MAX_SHEETS } from "../../limits.ts";
import type { Table } from "../../table.ts";
import type { Archive } from "../archive.ts";
import { readNumberFormats } from "./number-formats.ts";
import { openSheet, type Workbook } from "./read-sheet.ts";
import { TextCollector } from "../text.ts";
import { isOn, walk } from "../xml.ts";

interface Relation {
  id: string;
  /** The last word of its type, such as "worksheet". */
  kind: string;
  path: string;
}

const MAX_RELATIONS = 10 * MAX_SHEETS;

export async function openXlsx(archive: Archive): Promise<Table[]> {
  const path = archive.has("_rels/.rels")
    ? pathOf(await relationsOf(archive, ""), "officeDocument")
    : undefined;
  if (path === undefined || !/workbook[^/]*\.xml$/i.test(path)) {
    throw new FileError(
      "file",
      "The file is a zip archive, such as XLSB, but not XLSX or ODS. Save it as XLSX or CSV.",
    );
  }

  const relations = await relationsOf(archive, path);
  const stringsPath = pathOf(relations, "sharedStrings");
  const stylesPath = pathOf(relations, "styles");
  const workbook: Workbook = {
    archive,
    countsFrom1904: false,
    awaitsCalculation: false,
    strings:
      stringsPath !== undefined && archive.has(stringsPath)
        ? await readSharedStrings(archive, stringsPath)
        : [],
    formats: stylesPath === undefined ? [] : await readNumberFormats(archive, stylesPath),
  };

  const tables: Table[] = [];
  await walk(archive, path, {
    open(element, attributes) {
      // Excel adds an x15:workbookPr, which says nothing of dates.
      if (element === "workbookPr") workbook.countsFrom1904 ||= isOn(attributes.date1904);
      if (element === "calcPr") workbook.awaitsCalculation = isOn(attributes.fullCalcOnLoad);
      if (element !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const sheet = relations.find((relation) => relation.id === id && relation.kind === "worksheet");
      if (!sheet) return;
      if (tables.length === MAX_SHEETS) throw tooManySheets();
      tables.push({
        name: attributes.name ?? "",
        hidden: (attributes.state ?? "visible") !== "visible",
        separator: null,
        usualMark: null,
        ...openSheet(workbook, sheet.path),
      });
    },
  });
  return tables;
}

async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const { dir, base } = posix.parse(part);
  const relations: Relation[] = [];
  await walk(archive, posix.join(dir, "_rels", `${base}.rels`), {
    open(element, { Id = "", Type = "", Target = "" }) {
      if (element !== "Relationship") return;
      const path = posix.resolve("/", dir, Target).slice(1);
      if (relations.push({ id: Id, kind: posix.basename(Type), path }) > MAX_RELATIONS)
        throw damaged("it has too many parts");
    },
  });
  return relations;
}

function pathOf(relations: Relation[], kind: string): string | undefined {
  return relations.find((relation) => relation.kind === kind)?.path;
}

async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  await walk(archive, path, {
    open: (name) => collector.open(name),
    text: (text) => collector.add(text),
    close(name) {
      collector.close(name);
      if (name === "si") strings.push(collector.take());
    },
  });
  return strings;
}
