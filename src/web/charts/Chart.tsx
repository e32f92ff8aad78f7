import { dot, type Markish, plot, type PlotOptions, type Scale, text } from "@observablehq/plot";
import { useEffect, useRef, type PointerEvent, type ReactNode } from "react";
import { short } from "../ui/format.ts";
import { HIGHLIGHT, INK, SURFACE } from "../ui/palette.ts";

export const AXIS = { labelAnchor: "center", labelArrow: "none" } as const;
export const AMOUNT_AXIS = { ...AXIS, grid: true, nice: true, ticks: 5, tickFormat: short };
export const DATE_AXIS = { type: "utc", label: null, ticks: 6 } as const;
/** Where a number of days after a date lies on that axis. */
export const momentOf = (date: string, day: number): Date => new Date(Date.parse(date) + day * 86_400_000);
export const BETA_AXIS = { ...AXIS, label: "Share who wait (β)", domain: [0, 1], ticks: 5 };
/** A line that is drawn over the main ones. */
export const DASHED = { stroke: HIGHLIGHT, strokeDasharray: "5 4" };

/** The user's own item, labelled on the side that has room. */
export function yourPoint(beta: number, y: number): Markish {
  const side = beta > 0.8 ? -1 : 1;
  return [
    dot([[beta, y]], { r: 5.5, fill: INK, stroke: SURFACE, strokeWidth: 2 }),
    text([[beta, y]], { text: ["You"], dx: 20 * side, dy: -9, fontWeight: 600, fill: INK, stroke: SURFACE }),
  ];
}

const FRAME = {
  height: 250,
  marginLeft: 68,
  marginBottom: 42,
  marginTop: 12,
  marginRight: 14,
  style: "font-size: 12px; --plot-background: var(--surface)",
};

interface Props {
  /** What it shows, for those who cannot see it. */
  summary: string;
  options: PlotOptions;
  /** Told the values of x at both ends, while the pointer is dragged across it. */
  onDrag?: (start: number, end: number) => void;
}

/** A shorter move is a click. */
const LEAST_DRAG_PIXELS = 5;

/** Draws at the width that it is given. */
export function Chart({ summary, options, onDrag }: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const xScale = useRef<Scale>(undefined);
  const dragStart = useRef<number | null>(null);
  const height = options.height ?? FRAME.height;
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      // The observer also fires as the chart leaves the page.
      if (element.clientWidth === 0) return;
      const picture = plot({ ...FRAME, ...options, width: element.clientWidth });
      picture.setAttribute("aria-hidden", "true");
      xScale.current = picture.scale("x");
      element.replaceChildren(picture);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [options]);

  function drag({ buttons, clientX, currentTarget, pointerId }: PointerEvent<HTMLDivElement>): void {
    const start = dragStart.current;
    if (buttons !== 1 || start === null || Math.abs(clientX - start) < LEAST_DRAG_PIXELS) return;
    // The picture under the pointer is replaced as the range moves.
    currentTarget.setPointerCapture(pointerId);
    const xAt = (place: number): number =>
      Number(xScale.current?.invert?.(place - currentTarget.getBoundingClientRect().left));
    onDrag?.(xAt(start), xAt(clientX));
  }
  return (
    <div
      ref={holder}
      className={onDrag ? "chart draggable" : "chart"}
      style={{ height }}
      role="img"
      aria-label={summary}
      onPointerDownCapture={({ clientX }) => (dragStart.current = clientX)}
      onPointerUp={() => (dragStart.current = null)}
      onPointerMove={onDrag && drag}
    />
  );
}
