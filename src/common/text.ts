import { invalid, type UserError } from "./errors.ts";

export const MAX_NAME_LENGTH = 200;
export const MAX_TAG_LENGTH = 50;

// PostgreSQL cannot store NUL, XLSX cannot hold the others, and in a terminal they are commands.
const UNSTORABLE = /[^\P{Cc}\t\r\n]|[\p{Cs}\uFFFE\uFFFF]/u;

/** 250000 as "250,000". */
export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}

/** What, if anything, stops `text` from being stored as it is. */
export function textErrors(field: string[], text: string | null | undefined, maxLength: number): UserError[] {
  if (text == null) return [];
  const label = field.findLast((part) => !/^\d+$/.test(part)) ?? "The text";
  if (text.length > maxLength) {
    const sizes = `${grouped(text.length)} characters, and the limit is ${grouped(maxLength)}`;
    return [invalid(field, `${label} has ${sizes}. Shorten it.`)];
  }
  return UNSTORABLE.test(text)
    ? [invalid(field, `${label} holds a control or broken character. Remove it.`)]
    : [];
}

export function nameErrors(field: string[], name: string): UserError[] {
  if (name.trim() === "") return [invalid(field, "name is empty. Give it at least one character.")];
  return textErrors(field, name.trim(), MAX_NAME_LENGTH);
}

/** Trimmed text, or null where nothing is left. */
export function trimmedOrNull(text: string | null | undefined): string | null {
  const trimmed = text?.trim() ?? "";
  return trimmed === "" ? null : trimmed;
}

/** The same for every letter case of a text. Going through upper case also joins ß with ss. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

// What Unicode does not split into a letter and an accent. Stored keys depend on this list, so it is our own.
const PLAIN_FORMS: Record<string, string> = {
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ł: "l",
  þ: "th",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
};
const HAS_PLAIN_FORM = new RegExp(`[${Object.keys(PLAIN_FORMS).join("")}]`, "g");

/** The same for every letter case of a text, with or without its accents. */
export function foldCaseAndAccents(text: string): string {
  return foldCase(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(HAS_PLAIN_FORM, (character) => PLAIN_FORMS[character] ?? character)
    .normalize("NFC");
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name.localeCompare(b.name, "en");
}

/** The same for every spelling of an item's name in a file. A no-break space in some rows must not split an item in two. */
export function itemKey(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : foldCase(name).replace(/\s/g, " ");
}

/** Odoo names a product "[CODE] Name" in its sales and stock, and by either part in its list. */
export function keysOf(name: string): string[] {
  return [name, ...(/^\[(.+?)\] (.+)$/.exec(name)?.slice(1) ?? [])].map(itemKey);
}
