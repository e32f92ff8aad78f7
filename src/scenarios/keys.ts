// The columns that scenarios are matched and sorted by. They are folded here, because SQLite's LIKE folds
// ASCII only and PostgreSQL's folding depends on its locale. Changing a key needs a migration.
import { foldCase, foldCaseAndAccents } from "../common/text.ts";
import type { Content } from "./types.ts";

// Keeps the longest key within the size of a PostgreSQL index entry.
const SORTED_CHARACTERS = 100;

/** Equal for names that differ only in letter case. Its byte order puts "Écrou" among the Es. */
export function nameKey(name: string): string {
  const order = foldCaseAndAccents(name).slice(0, SORTED_CHARACTERS).toWellFormed();
  return `${order}\u0001${foldCase(name)}`;
}

export function foldedNameIn(key: string): string {
  return key.slice(key.indexOf("\u0001") + 1);
}

export function searchText({ name, description, tags }: Content): string {
  return foldCaseAndAccents([name, description ?? "", ...tags].join("\n"));
}

/** Tags hold no commas, so ",steel," can only match a whole tag. */
export function tagKeys(tags: string[]): string {
  return `,${tags.map(foldCase).join(",")},`;
}
