import { listed, quoted } from "../../common/phrases.ts";
import { keysOf } from "../../common/text.ts";

/** A sentence that lists those of the names which are not known, if there are any. */
export function strangers(names: string[], known: string[], start: string): string[] {
  const keys = new Set(known.flatMap(keysOf));
  const lacking = names.filter((name) => !keysOf(name).some((key) => keys.has(key)));
  return lacking.length === 0 ? [] : [`${start}: ${listed(lacking.map(quoted))}.`];
}
