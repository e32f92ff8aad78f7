export const MIB = 2 ** 20;

export const DAY_MS = 24 * 60 * 60_000;
