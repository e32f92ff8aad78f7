import type { ReactNode } from "react";
import { today } from "../../common/today.ts";
import { dateInWords, dayOf } from "../../engine/input/index.ts";
import type { StockStatus } from "../generated/graphql.ts";
import { counted, precise, STATUS_NAMES } from "../ui/format.ts";

const TONES: Partial<Record<StockStatus, string>> = {
  OUT_OF_STOCK: "urgent",
  HURRY_OPEN_ORDER: "urgent",
  WILL_RUN_OUT: "urgent",
  ORDER_NOW: "pending",
  EXCESS: "trial",
  COVERED: "approved",
};

export function Status({ status }: { status: StockStatus }): ReactNode {
  return <span className={`tag unbroken ${TONES[status] ?? ""}`}>{STATUS_NAMES[status]}</span>;
}

/** `children` say what else follows from that. */
export function OldStock({
  date,
  isOldest,
  children,
}: {
  date: string;
  isOldest?: boolean;
  children?: ReactNode;
}): ReactNode {
  return (
    <p className="notice warning">
      {isOldest ? "Some of the" : "The"} stock was counted {counted(dayOf(today()) - dayOf(date), "day")} ago,
      on {dateInWords(date)}. {isOldest ? "Lines with an older count say so, and are" : "Everything here is"}{" "}
      planned as of that day. So “now” and “today” mean then, and some dates may have passed. {children} Bring
      in a new count before you act on this.
    </p>
  );
}

export function daysOfCover(runOutDay: number | null): string {
  return runOutDay === null ? "–" : precise(Math.floor(runOutDay + 1e-7));
}
