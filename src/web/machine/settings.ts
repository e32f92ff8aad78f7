export const SETTINGS = [
  { name: "hoursPerDay", label: "Hours a day" },
  { name: "maxRunsPerItem", label: "Most runs of one item" },
] as const;

type Settings<Value> = Record<(typeof SETTINGS)[number]["name"], Value>;

export const NOT_NUMBERS = "Give the hours a day as a number, and the most runs as a whole number.";

/** Null for what cannot be sent. The server checks the ranges. */
export function settingsIn(texts: Settings<string>): Settings<number> | null {
  const hoursPerDay = Number(texts.hoursPerDay.replace(",", "."));
  const isSound =
    texts.hoursPerDay.trim() !== "" &&
    Number.isFinite(hoursPerDay) &&
    /^\s*\d{1,9}\s*$/.test(texts.maxRunsPerItem);
  return isSound ? { hoursPerDay, maxRunsPerItem: Number(texts.maxRunsPerItem) } : null;
}

export function requireSettings(texts: Settings<string>): Settings<number> {
  const settings = settingsIn(texts);
  if (!settings) throw new Error(NOT_NUMBERS);
  return settings;
}
