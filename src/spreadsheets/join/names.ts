import { listed, quoted } from "../../common/phrases.ts";
import { foldCase } from "../../common/text.ts";

/** A sentence that lists those of the names which are not known, if there are any. */
export function strangers(names: string[], known: string[], start: string): string[] {
  const keys = new Set(known.flatMap(keysOf));
  const lacking = names.filter((name) => !keysOf(name).some((key) => keys.has(key)));
  return lacking.length === 0 ? [] : [`${start}: ${listed(lacking.map(quoted))}.`];
}

/** Odoo names a product "[CODE] Name" in its sales, and by either part in its list. */
export function keysOf(name: string): string[] {
  return [name, ...(/^\[(.+?)\] (.+)$/.exec(name)?.slice(1) ?? [])].map(foldCase);
}
