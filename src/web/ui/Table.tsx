import type { ReactNode } from "react";

interface TableProps {
  label: string;
  /** A heading that ends in # stands over numbers. */
  headings: string[];
  children: ReactNode;
}

/** Scrolls sideways on a narrow screen, by keyboard too. */
export function Table({ label, headings, children }: TableProps): ReactNode {
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      <table>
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
