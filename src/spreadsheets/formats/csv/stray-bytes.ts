import { type Bytes, chunksOf } from "../bytes.ts";

/** How far a file is from UTF-8. */
export interface Utf8Survey {
  /** Characters past ASCII that are sound UTF-8. */
  soundCount: number;
  strayCount: number;
  /** The line of the first stray byte, and the text around it. */
  first?: { line: number; text: string };
}

/** Null if it is all UTF-8. */
export function surveyUtf8(bytes: Bytes): Utf8Survey | null {
  try {
    const strict = new TextDecoder("utf-8", { fatal: true });
    for (const chunk of chunksOf(bytes)) strict.decode(chunk, { stream: true });
    strict.decode();
    return null;
  } catch {
    const survey: Utf8Survey = { soundCount: 0, strayCount: 0 };
    const lenient = new TextDecoder("utf-8");
    let line = 1;
    for (const chunk of chunksOf(bytes)) {
      const text = lenient.decode(chunk, { stream: true });
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === 0x0a) line++;
        else if (code === 0xfffd && survey.strayCount++ === 0)
          survey.first = { line, text: text.slice(Math.max(0, at - 10), at + 10) };
        else if (code > 0x7f && code !== 0xfffd) survey.soundCount++;
      }
    }
    return survey;
  }
}
