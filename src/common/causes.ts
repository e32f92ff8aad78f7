/** The rows that fail in one way. */
export interface Cause {
  /** Which of the tables that were read together they are in. The first, if absent. */
  table?: number;
  column: string | null;
  /** That of the first row. */
  message: string;
  count: number;
  /** The first few. */
  lines: number[];
}

export const LINES_OF_A_CAUSE = 10;

/** A row's own text and numbers do not make another cause. */
const PARTICULARS = /"(?:[^"\\]|\\.)*"|-?\d[\d.,]*(?:e[-+]?\d+)?/g;

export function causeOf({ line, ...error }: Omit<Cause, "count" | "lines"> & { line: number }): Cause {
  return { ...error, count: 1, lines: [line] };
}

/** One for each cause, by its first line. */
export function mergeCauses(causes: Cause[]): Cause[] {
  const merged = new Map<string, Cause>();
  for (const cause of causes.toSorted(
    (a, b) => (a.table ?? 0) - (b.table ?? 0) || (a.lines[0] ?? 0) - (b.lines[0] ?? 0),
  )) {
    const key = `${cause.table ?? 0} ${cause.column ?? ""}\n${cause.message.replace(PARTICULARS, "")}`;
    const first = merged.get(key);
    if (!first) merged.set(key, { ...cause });
    else {
      first.count += cause.count;
      if (first.lines.length < LINES_OF_A_CAUSE)
        first.lines = [...first.lines, ...cause.lines].slice(0, LINES_OF_A_CAUSE);
    }
  }
  return [...merged.values()];
}
