import type { Optimum } from "../engine/cycle/index.ts";
import type { Parameters } from "../engine/input/index.ts";
import type { Stored, Versioned, VersionKey } from "../records/types.ts";

/** What an author writes, and each revision keeps. */
export interface Content {
  name: string;
  description: string | null;
  tags: string[];
  supplier: string | null;
  /** A trial, which totals and exports leave out. */
  whatIf: boolean;
  parameters: Parameters;
}

/** The part of a decision that is stored. The rest follows from it and the parameters. */
export interface SavedDecision extends Optimum {
  explanation: string;
}

/** Content with its decision. */
export interface Decided extends Content {
  decision: SavedDecision;
  engineVersion: string;
  /** The scenario's own, which every version shares. */
  forkedFrom: VersionKey | null;
}

export type Revision = Versioned<Decided>;

export type Scenario = Stored<Decided>;

export type RevisionChoice = "CURRENT" | "APPROVED";
