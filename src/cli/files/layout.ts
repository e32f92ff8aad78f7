import stringWidth from "string-width";
import type { Policy } from "../../engine/index.ts";

export const POLICY_NAMES: Record<Policy, string> = {
  MEET_ALL_DEMAND: "meet all demand",
  PARTIAL_BACKORDERING: "partly backorder",
  LOSE_ALL_SALES: "lose all sales",
};

/** Never rounded up to a promise of 100%. */
export function percent(share: number): string {
  return `${(100 * (share < 1 - 1e-9 ? Math.min(share, 0.999) : share)).toFixed(1)}%`;
}

const twoDecimals = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function figure(value: number | null): string {
  if (value === null) return "-";
  return value !== 0 && Math.abs(value) < 0.1 ? value.toPrecision(2) : twoDecimals.format(value);
}

/** The first `textColumns` are set to the left, and the rest to the right. */
export function* alignedLines(rows: string[][], textColumns: number): Generator<string> {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? "")), 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, column) => {
      const padding = " ".repeat((widths[column] ?? 0) - stringWidth(cell));
      return column < textColumns ? cell + padding : padding + cell;
    });
    yield `${cells.join("  ")}\n`;
  }
}
