/** The values that a numeric field accepts. */
export interface Range {
  min: number;
  max: number;
  /** Completes "… must be". */
  description: string;
  /** Added to the description only for a number that it would seem to allow. */
  bounds?: string;
  /** Advice for a number outside the range, where the likely mistake is known. */
  hint?: (value: number) => string | null;
}

/** Rates, costs, quantities and times. Within these bounds no formula overflows or underflows. */
export const MAGNITUDE: Range = {
  min: 1e-12,
  max: 1e12,
  description: "a positive number",
  bounds: "from 1e-12 to 1e12",
  hint: (value) => (value > 0 && value < Infinity ? "Use another unit." : null),
};

export const LOT_LIMIT: Range = {
  ...MAGNITUDE,
  hint: (value) => (value === 0 ? "For no limit, clear it." : (MAGNITUDE.hint?.(value) ?? null)),
};

export const KNOWN_AMOUNT: Range = {
  ...MAGNITUDE,
  hint: (value) => (value === 0 ? "If it is not known, clear it." : (MAGNITUDE.hint?.(value) ?? null)),
};

export const SHARE: Range = {
  min: 0,
  max: 1,
  description: "a share from 0 to 1",
  hint: (value) =>
    value > 1 && value <= 100 ? `For ${value}%, use ${Number((value / 100).toPrecision(12))}.` : null,
};

export const CHANCE: Range = {
  min: Number.MIN_VALUE,
  max: 1 - Number.EPSILON / 2,
  description: "a share above 0 and below 1",
  hint: (value) =>
    value === 1 || value === 100 ? "No stock makes it certain. Try 0.999." : (SHARE.hint?.(value) ?? null),
};

export const FACTOR: Range = {
  min: 1,
  max: MAGNITUDE.max,
  description: "a number of at least 1",
  bounds: "and at most 1e12",
};

/** A year's demand on one day is a factor of 365. */
export const PROFILE_FACTOR: Range = { min: 0, max: 1_000, description: "a factor from 0 to 1,000" };

/** Returns can make a period's sales negative, and a count of stock can be. */
export const SIGNED: Range = {
  min: -MAGNITUDE.max,
  max: MAGNITUDE.max,
  description: "a number from -1e12 to 1e12",
};

export const YEAR_LENGTH: Range = { min: 1, max: 366, description: "a number of days from 1 to 366" };

export const NOT_NEGATIVE: Range = {
  min: 0,
  max: MAGNITUDE.max,
  description: "a number of at least 0",
  bounds: "and at most 1e12",
};

export function isWithin(value: unknown, range: Range): value is number {
  return typeof value === "number" && value >= range.min && value <= range.max;
}

/** Whether ρβ is a share. It may pass 1 by rounding error, so that β = 1/ρ always qualifies. */
export function isPossibleBeta(beta: number, rho: number): boolean {
  return rho * beta <= 1 + 1e-12;
}
