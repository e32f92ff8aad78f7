import type { ReactNode } from "react";
import { guarded } from "../../common/formula-guard.ts";

interface Props {
  file: string;
  /** Written as they are, so a user's text must go through `textCell`. */
  rows: unknown[][];
  /** Without a byte order mark, Excel misreads what is not ASCII. */
  withMark?: boolean;
  children: ReactNode;
}

export const textCell = (text: string): string => `"${guarded(text).replaceAll('"', '""')}"`;

export function CsvLink({ file, rows, withMark, children }: Props): ReactNode {
  const csv = (withMark ? "\uFEFF" : "") + rows.map((row) => `${row.join()}\r\n`).join("");
  return (
    <a className="button" download={file} href={`data:text/csv,${encodeURIComponent(csv)}`}>
      {children}
    </a>
  );
}
