/** A number for a sentence: six significant digits, or all of a longer whole part, with no trailing zeros. */
export function figure(value: number): string {
  return String(Math.abs(value) >= 1e5 ? Math.round(value) : Number(value.toPrecision(6)));
}

/** A figure with its noun: "1 day", "2.5 days". */
export function counted(value: number, noun: string): string {
  const text = figure(value);
  return `${text} ${noun}${text === "1" ? "" : "s"}`;
}
