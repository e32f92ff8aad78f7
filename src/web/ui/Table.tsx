import type { ReactNode } from "react";

interface TableProps {
  label: string;
  /** A heading that ends in # stands over numbers. */
  headings: string[];
  className?: string;
  children: ReactNode;
}

/** Scrolls sideways on a narrow screen, by keyboard too. */
export function Table({ label, headings, className, children }: TableProps): ReactNode {
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      <table className={className}>
        <thead>
          <tr>
            {headings.map((heading, index) => (
              <th key={index} scope="col" className={heading.endsWith("#") ? "number" : undefined}>
                {heading.replace(/#$/, "")}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export function NumberCells({ texts }: { texts: ReactNode[] }): ReactNode {
  return texts.map((text, column) => (
    <td key={column} className="number">
      {text}
    </td>
  ));
}
