import type { Policy } from "../generated/graphql.ts";

// From Okabe and Ito's palette, which stays distinct under each kind of colour blindness.
export const POLICY_COLOURS: Record<Policy, string> = {
  MEET_ALL_DEMAND: "#0072b2",
  PARTIAL_BACKORDERING: "#9ad0f0",
  LOSE_ALL_SALES: "#e69f00",
};

export const LINE_COLOURS = ["var(--line-blue)", "#d55e00", "#009e73", "var(--ink)", "#cc79a7", "#e69f00"];
export const STOCK = "#7fceb9";
export const HIGHLIGHT = "var(--highlight)";
export const BACKLOG = "#cc79a7";
export const LEFT_OUT = "#9aa3ad";
export const INK = "var(--ink)";
export const SURFACE = "var(--surface)";
export const IMPOSSIBLE = "var(--fill)";
