import type { Parameters } from "./table.ts";

/** The lot sizes that the limits allow. There are none if `smallest` is above `largest`. */
export interface Lots {
  smallest: number;
  largest: number;
  /** Null if any size in between will do. */
  pack: Pack | null;
}

/** A pack size as the decimal fraction `digits / scale`, so that seven packs of 0.1 make exactly 0.7. */
interface Pack {
  size: number;
  digits: number;
  scale: number;
}

/** The relative error of dividing one decimal by another: 0.7 / 0.1 is 6.999999999999999. */
const ROUNDING = 4 * Number.EPSILON;

/** Null without lot limits. */
export function allowedLots({ minLotSize, maxLotSize, lotMultiple }: Parameters): Lots | null {
  if (minLotSize === null && maxLotSize === null && lotMultiple === null) return null;
  const min = minLotSize ?? 0;
  const max = maxLotSize ?? Infinity;
  if (lotMultiple === null) return { smallest: min, largest: max, pack: null };

  const pack = packOf(lotMultiple);
  const fewest = Math.max(1, Math.ceil((min / pack.size) * (1 - ROUNDING)));
  const most = Math.floor((max / pack.size) * (1 + ROUNDING));
  const smallest = lotOf(fewest, pack);
  const largest = lotOf(most, pack);
  if (fewest > most) return { smallest, largest, pack };
  return { smallest: clamp(smallest, min, max), largest: clamp(largest, min, max), pack };
}

/** The largest allowed lot up to `size`, or the smallest of all if there is none. */
export function lotBelow({ smallest, largest, pack }: Lots, size: number): number {
  return clamp(pack === null ? size : lotOf(Math.floor(size / pack.size), pack), smallest, largest);
}

/** The smallest allowed lot from `size` up, or the largest of all if there is none. */
export function lotAbove({ smallest, largest, pack }: Lots, size: number): number {
  return clamp(pack === null ? size : lotOf(Math.ceil(size / pack.size), pack), smallest, largest);
}

function packOf(size: number): Pack {
  // 1e22 is the last power of ten that a double holds exactly.
  for (let scale = 1; scale <= 1e22; scale *= 10) {
    const digits = Math.round(size * scale);
    if (digits / scale === size) return { size, digits, scale };
  }
  return { size, digits: size, scale: 1 };
}

function lotOf(packCount: number, pack: Pack): number {
  return (packCount * pack.digits) / pack.scale;
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
