import { useState, type ReactNode } from "react";
import type { GridInput } from "../generated/graphql.ts";
import { binder, Field } from "../ui/Field.tsx";
import { useSettled } from "../ui/use-settled.ts";

const MAX_RHOS = 6;
const MAX_BETAS = 501;

type Typed = Record<"from" | "to" | "count" | "rhos", string>;

const numberIn = (text: string): number => (text.trim() === "" ? NaN : Number(text.replace(",", ".")));

function read({ from, to, count, rhos: list }: Typed): { grid: GridInput; faults: Partial<Typed> } {
  const rhos = [
    ...new Set(
      list
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(Number),
    ),
  ];
  const grid = { betaFrom: numberIn(from), betaTo: numberIn(to), betaCount: numberIn(count), rhos };
  const faults: Partial<Typed> = {};
  if (!(grid.betaFrom >= 0 && grid.betaFrom <= 1)) faults.from = "Enter a share from 0 to 1.";
  if (!(grid.betaTo >= (grid.betaFrom || 0) && grid.betaTo <= 1))
    faults.to = "Enter a share from the first β to 1.";
  if (!(Number.isInteger(grid.betaCount) && grid.betaCount >= 2 && grid.betaCount <= MAX_BETAS))
    faults.count = `Enter a whole number from 2 to ${MAX_BETAS}.`;
  // 1,5 could be one value or two.
  if (/\d,\d/.test(list) && !list.includes("."))
    faults.rhos = "Write decimals with a point, and put a space between values.";
  else if (rhos.length === 0 || rhos.length > MAX_RHOS || !rhos.every((rho) => rho >= 1 && rho < Infinity))
    faults.rhos = `Enter up to ${MAX_RHOS} numbers, each at least 1.`;
  return { grid, faults };
}

/** The fields that choose a sweep's grid, and that grid. It is null while a field is wrong. */
export function useGrid(hasRho: boolean, count: number): { grid: GridInput | null; fields: ReactNode } {
  const [typed, setTyped] = useState<Typed>({ from: "0", to: "1", count: String(count), rhos: "1, 1.5, 2" });
  const { grid, faults } = read({ ...useSettled(typed), ...(!hasRho && { rhos: "1" }) });
  const field = (name: keyof Typed, label: string, hint?: string): ReactNode => (
    <Field
      label={label}
      hint={hint}
      error={faults[name]}
      autoComplete="off"
      {...binder(typed, setTyped)(name)}
    />
  );
  return {
    grid: Object.keys(faults).length > 0 ? null : grid,
    fields: (
      <div className="inline-fields">
        {field("from", "First β")}
        {field("to", "Last β")}
        {field("count", "Values of β")}
        {hasRho && field("rhos", "Values of ρ", "How many times more wait once a run starts")}
      </div>
    ),
  };
}
