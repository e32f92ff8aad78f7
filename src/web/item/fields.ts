import {
  byParameter,
  type Calendar,
  PARAMETER_NAMES,
  PARAMETERS,
  type ParameterName,
  periodInWords,
  periodName,
  type Series,
} from "../../engine/input/index.ts";

const LABELS: Record<string, string> = {
  ...byParameter(({ label }) => label),
  name: "Name",
  description: "Description",
  tags: "Tags",
  supplier: "Supplier",
  priceUnit: "Price unit",
  holdingRate: "Holding rate",
  whatIf: "What-if copy",
  hoursPerDay: "Hours a day",
  maxRunsPerItem: "Most runs of one item",
  scenario: "Scenario",
  annualCost: "Cost a year",
};

/** Planners' words for any field that the API names. */
export function labelOf(field: string): string {
  return LABELS[field] ?? field;
}

/** What a parameter is counted in, for an item with this period. */
export function unitOf(name: ParameterName, calendar: Calendar): string | undefined {
  return PARAMETERS[name].unit?.replace("PERIOD", periodName(calendar));
}

/** "0.4 to 1.8 times, from Jan 2027". */
export function profileInWords({ start, step, values }: Series): string {
  const factors = values.map((factor) => factor ?? 1);
  const [low, high] = [Math.min(...factors), Math.max(...factors)].map((factor) => factor.toFixed(2));
  return `${low ?? ""} to ${high ?? ""} times, from ${periodInWords(step, start)}`;
}

/** Messages put a user's own text in quotes, and that stays as it is. */
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const API_NAME = new RegExp(
  `${QUOTED}|\\b(${[...PARAMETER_NAMES, "priceUnit", "holdingRate", "hoursPerDay", "maxRunsPerItem"].join("|")})\\b(?: \\(([-+\\d.e]+)\\)(?= ))?`,
  "g",
);

/** An API message, with the form's labels for its field names. */
export function inPlainWords(message: string): string {
  return message.replace(API_NAME, (match, name?: string, value?: string) =>
    name === undefined ? match : labelOf(name) + (value ? `, at ${value},` : ""),
  );
}
