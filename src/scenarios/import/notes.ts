// What an import leaves as it is, where a planner might expect otherwise.
import { setImmediate as nextTurn } from "node:timers/promises";
import { listed, quoted } from "../../common/phrases.ts";
import type { Client, Database } from "../../db/database.ts";
import { inBatches } from "../../records/bulk.ts";
import { foldedNameIn } from "../../records/names.ts";
import { findByName } from "./match.ts";

const DIGITS = /^\d+$/;

const NOTES = {
  renamed: (list) =>
    `Matched to the scenarios that they were exported from, which have been renamed since: ${list}.`,
  outdated: (list) => `Kept what was saved after the export, since the file does not edit it: ${list}.`,
  stillApproved: (list) =>
    `An undo had archived these, and they come back with the plan that was approved before it: ${list}. That stays the plan of record until an owner approves another or withdraws it.`,
  corrected: (list) =>
    `The file changes nothing in these, but this release corrects their saved results: ${list}.`,
  newPeriod: (list) =>
    `The file gives these another daysPerPeriod, and their rates and costs now count per that period: ${list}. If the column is meant to give the days in a year, read it as daysPerYear.`,
  newPrice: (list) =>
    `The unitCost of these changes, and their holdingCost stays as it is: ${list}. To have it follow, give a holdingRate too.`,
  arrived: (list) =>
    `Open orders that were due before the new stock's date are taken to have arrived: ${list}. If one is late, import the open orders too.`,
  stillOpen: (list) =>
    `Open orders that were overdue, or have no date, are taken to be still to come: ${list}. If one is in the new stock, it counts twice, so import the open orders too.`,
  olderCount: (list) => `This stock is older than the one that it replaces for ${list}. Check its date.`,
  stillMarked: (list) =>
    `These were marked as ordered after the files' date, so they stay on order though the files lack them: ${list}.`,
  unconfirmed: (list) =>
    `These were marked as ordered, but the open orders do not have them, so they are no longer on order: ${list}.`,
  typed: (list) =>
    `Kept the demand that was typed since the last import, though the sales say otherwise: ${list}. To take what they say, set replaceTypedDemand.`,
  dormant: (list) =>
    `No demand in the file, but still planned in the library: ${list}. Archive what is no longer made.`,
  zeroLed: (list) => `New names match ${list} but for leading zeros, which a spreadsheet may have dropped.`,
} satisfies Record<string, (list: string) => string>;

export type Note = keyof typeof NOTES | "created";

/** The names that each note is about. */
export type WatchList = Partial<Record<Note, string[]>>;

/** `zeroLed` has the library's names that start with a zero. */
export function libraryNotes(watchLists: WatchList[], zeroLed: string[]): string[] {
  const watched = (note: Note): string[] => watchLists.flatMap((list) => list[note] ?? []);
  const numbers = new Set(watched("created").filter((name) => DIGITS.test(name)));
  const twins = zeroLed.filter((name) => numbers.has(name.replace(/^0+/, "")));
  return Object.entries(NOTES).flatMap(([note, say]) => {
    const names = note === "zeroLed" ? twins : watched(note as Note);
    return names.length === 0 ? [] : say(listed(names.map(quoted)));
  });
}

/** Those of the names that have a scenario which is not archived. */
export async function namesInUse(db: Database, teamId: string, names: string[]): Promise<string[]> {
  const found: string[] = [];
  for (const batch of inBatches(names)) {
    const scenarios = await findByName(db, db.reader, teamId, batch);
    found.push(...scenarios.flatMap((scenario) => (scenario && !scenario.archivedAt ? scenario.name : [])));
    await nextTurn();
  }
  return found;
}

export async function namesWithLeadingZeros(client: Client, teamId: string): Promise<string[]> {
  const rows = await client.scenario.findMany({
    where: { teamId, nameKey: { gte: "0", lt: "1" } },
    select: { nameKey: true },
  });
  return rows.map(({ nameKey }) => foldedNameIn(nameKey));
}
