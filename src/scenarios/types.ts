import type { Actor } from "../accounts/access.ts";
import type { Optimum } from "../engine/cycle/index.ts";
import type { Parameters } from "../engine/input/index.ts";

/** What an author writes, and each revision keeps. */
export interface Content {
  name: string;
  description: string | null;
  tags: string[];
  parameters: Parameters;
}

/** The part of a decision that is stored. The rest follows from it and the parameters. */
export interface SavedDecision extends Optimum {
  explanation: string;
}

export interface RevisionKey {
  scenarioId: string;
  version: number;
}

export interface Revision extends Content, RevisionKey {
  decision: SavedDecision;
  engineVersion: string;
  message: string | null;
  author: Actor;
  createdAt: Date;
}

/** A scenario with the content of its current revision. */
export interface Scenario extends Content {
  id: string;
  teamId: string;
  version: number;
  decision: SavedDecision;
  changeNumber: number;
  nameKey: string;
  totalCost: number;
  approvedVersion: number | null;
  approvedBy: Actor | null;
  approvedAt: Date | null;
  forkedFrom: RevisionKey | null;
  archivedAt: Date | null;
  createdAt: Date;
  updatedAt: Date;
}
