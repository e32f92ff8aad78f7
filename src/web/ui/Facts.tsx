import type { ReactNode } from "react";

/** Figures side by side, each under its name. Those that are null are left out. */
export function Facts({ of }: { of: Record<string, string | null> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(of).map(
        ([term, value]) =>
          value !== null && (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
