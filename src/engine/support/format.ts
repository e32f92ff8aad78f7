/** A number for a sentence: `digits` significant ones, or all of a longer whole part, with no trailing zeros. */
export function figure(value: number, digits = 6): string {
  const text = String(
    Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)),
  );
  return Math.abs(value) < 1e4 ? text : withCommas(text);
}

/** Intl would group the digits too, but takes longer than a decision does. */
function withCommas(text: string): string {
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** A number for a planner: grouped in thousands, with `digits` significant ones, or all of a longer whole part. */
export function rounded(value: number, digits = 3): string {
  return withCommas(figure(value, digits));
}

/** A cost or a quantity: two decimals, or four digits where that is more. */
export function amount(value: number): string {
  return Math.abs(value) < 100 ? figure(value, 4) : figure(Number(value.toFixed(2)), 15);
}

/** A number with its noun: "1 day", "2.5 days". */
export function counted(text: string, noun: string): string {
  return `${text} ${noun}${text === "1" ? "" : "s"}`;
}

/** By default a share close to the whole gets more digits, so that it is not taken for exactly 100%. */
export function percent(share: number, digits = share > 0.995 && share < 1.005 ? 5 : 3): string {
  return `${figure(100 * share, digits)}%`;
}

/** "a", "a and b", "a, b and c", or the first few and how many more. */
export function listed(entries: readonly (string | number)[], most = 10): string {
  const shown = entries.slice(0, most);
  const last =
    entries.length > most ? `${(entries.length - most).toLocaleString("en-US")} more` : shown.pop();
  return shown.length === 0 ? String(last ?? "") : `${shown.join(", ")} and ${last ?? ""}`;
}
