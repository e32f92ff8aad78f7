import { dot, text, type Markish } from "@observablehq/plot";
import { INK, SURFACE } from "../ui/palette.ts";

/** The user's own item, labelled on the side that has room. */
export function yourPoint(beta: number, y: number): Markish {
  const side = beta > 0.8 ? -1 : 1;
  return [
    dot([[beta, y]], { r: 5.5, fill: INK, stroke: SURFACE, strokeWidth: 2 }),
    text([[beta, y]], { text: ["You"], dx: 20 * side, dy: -9, fontWeight: 600, fill: INK, stroke: SURFACE }),
  ];
}
