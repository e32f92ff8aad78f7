import iconv from "iconv-lite";
import { FileError } from "../../file-error.ts";
import { quoted } from "../../../common/phrases.ts";
import type { ReadOptions } from "../../types.ts";
import { type Bytes, chunksOf } from "../bytes.ts";
import { surveyUtf8 } from "./stray-bytes.ts";

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** Five accented letters or signs in a row, Shift JIS's "ƒ" for each kana, or UTF-8's "Ã©" in a mixed file. */
const NOT_WESTERN = /[^\p{ASCII}\s–—…]{5}|ƒ.ƒ|[ÂÃ][\u00a0-\u00bf]|â€|\ufffd/u;

export interface DecodedText {
  /** The text in pieces, from the start at each call. */
  chunks: () => Iterable<string>;
  note: string | null;
}

export function decode(bytes: Bytes, options: ReadOptions): DecodedText {
  const option = options.optionName("encoding");
  const start = bytes.read(0, 4).toString("hex");
  const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  const named = marked ?? options.encoding ?? unmarkedUtf16(bytes.read(0, 2048));
  const strays = named === null || /^utf-?8$/i.test(named) ? surveyUtf8(bytes) : undefined;
  if (
    strays?.first &&
    (named !== null || strays.soundCount >= strays.strayCount) &&
    !isBinary(bytes.read(0, 2048).toString("latin1"))
  ) {
    const { line, text } = strays.first;
    const count = strays.strayCount === 1 ? "one stray byte" : `${strays.strayCount} stray bytes, the first`;
    throw new FileError(
      "file",
      `The file is UTF-8 but for ${count} at line ${line}, in ${quoted(text)}. Retype that character, and save the file as UTF-8.`,
    );
  }
  const known = named ?? (strays === null ? "utf-8" : null);
  // Node 20's own TextDecoder reads Windows-1252 as Latin-1, and so loses the euro sign.
  const encoding = known ?? "windows-1252";
  if (!iconv.encodingExists(encoding)) {
    const message = `${quoted(encoding)} is not a known encoding. Give ${option} one such as windows-1250.`;
    throw new FileError("encoding", message);
  }

  // Valid UTF-8 may hold the replacement character as text. Anywhere else it marks bytes that did not decode.
  const isSound = strays === null;
  const garbled = known === null ? NOT_WESTERN : /\ufffd/;

  function* chunks(): Iterable<string> {
    const decoder = iconv.getDecoder(encoding);
    let read = 0;
    for (const chunk of chunksOf(bytes)) {
      let text = decoder.write(chunk);
      if (read === 0 && isBinary(text))
        throw new FileError("file", "The file is neither CSV text nor a workbook. Save it as CSV or XLSX.");
      read += chunk.length;
      if (read === bytes.length) text += decoder.end() ?? "";
      const index = isSound ? -1 : text.search(garbled);
      if (index >= 0) {
        const sample = quoted(text.slice(Math.max(0, index - 10), index + 15));
        const fix = marked ? "Save it again" : `Name its encoding with ${option}, or save it`;
        throw new FileError(
          "encoding",
          `The file is not all ${encoding}: it reads as ${sample}. ${fix} as UTF-8.`,
        );
      }
      yield text;
    }
  }

  const note = `The file is not UTF-8, so it was read as Windows-1252. If names look wrong, set ${option}.`;
  return { chunks, note: known === null ? note : null };
}

/** One NUL is a fault in a cell, and NULs at the end are padding. */
function isBinary(text: string): boolean {
  const start = text.slice(0, 2048).replace(/\0+$/, "");
  return start.includes("\0") && (start.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0) > 3 + start.length / 50;
}

/** In UTF-16, every second byte of digits, separators and Latin letters is zero. */
function unmarkedUtf16(sample: Buffer): string | null {
  if (sample.includes("\0\0\0\0")) return null;
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 ? "utf-16be" : null;
}
