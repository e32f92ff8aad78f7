import { formatValue, isDateFormat } from "hucre";
import { wordsOf } from "../headers/words.ts";
import type { Cell, Unreadable } from "../table.ts";
import { tidy } from "../values/numerals.ts";
import { isPeriod } from "../../engine/input/index.ts";
import { type Archive, damaged } from "./archive.ts";
import { walk } from "./xml.ts";

/** Gives a stored number the meaning that its format shows. */
export type NumberFormat = (value: number) => Cell;

export const DATE: Unreadable = {
  fault:
    "holds a date or time. Spreadsheets make one of entries such as 1.5 or 3-4, so format it as a number or text and type it again.",
};

/** Excel itself allows about 65,000. */
const MAX_STYLES = 100_000;

const plain: NumberFormat = (value) => value;

/** The format of each cell style, by its index. */
export async function readNumberFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = "";
  await walk(archive, path, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId ?? 0);
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "numFmt" && section === "numFmts")
        custom.set(id, formatOf(Buffer.from(formatCode.slice(0, 255)).toString()));
      else if (name === "xf" && section === "cellXfs") formats.push(custom.get(id) ?? builtIn(id));
      if (custom.size + formats.length > MAX_STYLES) throw damaged("it has too many styles");
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return formats;
}

/** The formats that ECMA-376 numbers in part 1, section 18.8.30, and that a file does not spell out. */
function builtIn(id: number): NumberFormat {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58)) return () => DATE;
  if (within(9, 10)) return percent;
  return within(5, 8) || id === 42 || id === 44 ? currency : plain;
}

function percent(value: number): Cell {
  const amount = tidy(value * 100);
  return { amount, sign: "percent", text: `${amount}%` };
}

function currency(amount: number): Cell {
  return { amount, sign: "currency", text: String(amount) };
}

function formatOf(code: string): NumberFormat {
  const [positive = ""] = code.split(";");
  const bare = positive.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "");
  if (/[ymdhs]/i.test(bare) && isDateFormat(positive)) return () => DATE;
  if (bare.includes("%")) return percent;
  // A quoted % sign is only shown: the cell holds 17 for 17%.
  if (/"\s*%\s*"|\\%/.test(positive)) return (amount) => ({ amount, sign: "percent", text: `${amount}%` });
  const period = wordsOf(positive.match(/"[^"]*"/g)?.join(" ") ?? "").find(isPeriod);
  if (period) return (amount) => ({ amount, sign: null, period, text: String(amount) });
  if (/\[\$[^-\]]/.test(positive) || /\p{Sc}/u.test(positive.replace(/_.|\[[^\]]*\]/g, ""))) return currency;
  if (/^0[0 -]*0$/.test(bare))
    return (amount) => ({ amount, sign: null, text: formatValue(amount, positive) });
  return plain;
}
