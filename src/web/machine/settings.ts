import type { FormField } from "../ui/Form.tsx";

export interface Settings {
  hoursPerDay: number;
  maxRunsPerItem: number;
}

export function settingFields({ hoursPerDay, maxRunsPerItem }: Settings): FormField<keyof Settings>[] {
  return [
    { name: "hoursPerDay", label: "Hours a day", defaultValue: hoursPerDay },
    { name: "maxRunsPerItem", label: "Most runs of one item", defaultValue: maxRunsPerItem },
  ];
}

/** The server checks the ranges. What is no number at all cannot be sent to it. */
export function settingsIn(texts: Record<keyof Settings, string>): Settings {
  const [hoursPerDay, maxRunsPerItem] = [
    Number(texts.hoursPerDay.replace(",", ".")),
    Number(texts.maxRunsPerItem),
  ];
  if (!Number.isFinite(hoursPerDay)) throw new Error("Give the hours a day as a number, such as 16.");
  if (!Number.isInteger(maxRunsPerItem)) throw new Error("Give the most runs as a whole number, such as 8.");
  return { hoursPerDay, maxRunsPerItem };
}
