import { plot, type PlotOptions } from "@observablehq/plot";
import { useEffect, useRef, type ReactNode } from "react";
import { short } from "../ui/format.ts";

export const AXIS = { labelAnchor: "center", labelArrow: "none" } as const;
export const AMOUNT_AXIS = { ...AXIS, grid: true, nice: true, ticks: 5, tickFormat: short };
export const BETA_AXIS = { ...AXIS, label: "Share who wait (β)", domain: [0, 1], ticks: 5 };

const FRAME = {
  height: 250,
  marginLeft: 68,
  marginBottom: 42,
  marginTop: 12,
  marginRight: 14,
  style: "font-size: 12px; --plot-background: var(--surface)",
};

/** Draws at the width that it is given. `summary` says what it shows, for those who cannot see it. */
export function Chart({ summary, options }: { summary: string; options: PlotOptions }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      // The observer also fires as the chart leaves the page.
      if (element.clientWidth === 0) return;
      const picture = plot({ ...FRAME, ...options, width: element.clientWidth });
      picture.setAttribute("aria-hidden", "true");
      element.replaceChildren(picture);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [options]);
  return (
    <div ref={holder} className="chart" style={{ height: FRAME.height }} role="img" aria-label={summary} />
  );
}
