import type { BackorderModel } from "../input/index.ts";

/** An item in the symbols of docs/model.md, which every formula uses. */
export interface Symbols {
  /** Demand, in units per period. */
  D: number;
  /** D/P, or 0 for instant delivery. */
  r: number;
  /** 1 − r, computed so that it keeps its digits as P nears D. */
  spare: number;
  /** Setup cost, per run. */
  C0: number;
  /** Ch(1 − r): the holding cost, allowing for what is sold during the run. */
  h: number;
  /** Backorder cost, per unit and period. 0 if shortages are not allowed. */
  Cb: number;
  /** Cost of a lost sale. 0 if no sale may be lost. */
  C1: number;
  /** √(2·C0·h/D): the least cost, per unit sold, of never running out. */
  e: number;
  rho: number;
  backorderModel: BackorderModel;
}
