import { formatValue, isDateFormat, serialToDate } from "hucre";
import { damaged } from "../../file-error.ts";
import { isCurrency, isOnlyUnits, tidy, wordsOf } from "../../language/index.ts";
import { type Cell, dateCell } from "../../table.ts";
import type { Archive } from "../archive.ts";
import { walk } from "../xml.ts";

/** Gives a stored number the meaning that its format shows. */
export type NumberFormat = (value: number, countsFrom1904: boolean) => Cell;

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
export function builtIn(id: number): NumberFormat {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58)) return date;
  if (within(9, 10)) return percent;
  return within(5, 8) || id === 42 || id === 44 ? currency : plain;
}

function date(value: number, countsFrom1904: boolean): Cell {
  const isDay = value >= 1 && value < 200_000;
  return dateCell(
    isDay ? serialToDate(Math.floor(value), countsFrom1904).toISOString().slice(0, 10) : undefined,
    // No date is so early, so it is a length of time.
    value >= 0 && value < 10 ? Math.round(value * 86_400) / 3_600 : undefined,
  );
}

function percent(value: number): Cell {
  const amount = tidy(value * 100);
  return { amount, sign: "percent", text: `${amount}%` };
}

function currency(amount: number): Cell {
  return { amount, sign: "currency", text: String(amount) };
}

export function formatOf(code: string): NumberFormat {
  const [positive = ""] = code.split(";");
  const bare = positive.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "");
  if (/[ymdhs]/i.test(bare) && !/^[0#.,]+ +\p{L}+$/u.test(bare) && isDateFormat(positive)) return date;
  if (bare.includes("%")) return percent;
  // A quoted % sign is only shown: the cell holds 17 for 17%.
  if (/"\s*%\s*"|\\%/.test(positive)) return (amount) => ({ amount, sign: "percent", text: `${amount}%` });
  // Words stand in quotes, behind backslashes, or bare. Excel writes a currency as [$€-407].
  const shown = positive
    .replace(/\[\$([^-\]]*)[^\]]*\]/g, " $1 ")
    .replace(/[_*].|\[[^\]]*\]|General|E[+-]/gi, "")
    .replace(/["\\]/g, "");
  const words = wordsOf(shown.replace(/[0#?.,@]+/g, " "));
  const sign = words.find(isCurrency);
  const unit = words.filter((word) => word !== sign).join(" ");
  // The commas after the last digit scale what is shown, and its "k" says so. The value itself is not scaled.
  const ownUnit =
    unit !== "" && isOnlyUnits(wordsOf(unit)) && !/[0#],+(?![0#,])/.test(bare) ? unit : undefined;
  if (sign !== undefined || /\[\$[^-\]]/.test(positive))
    return (amount) => ({
      amount,
      sign: "currency",
      currency: sign ?? unit,
      unit: ownUnit,
      text: String(amount),
    });
  if (ownUnit) return (amount) => ({ amount, sign: null, unit: ownUnit, text: String(amount) });
  if (/^0[0 -]*0$/.test(bare))
    return (amount) => ({ amount, sign: null, text: formatValue(amount, positive) });
  return plain;
}
