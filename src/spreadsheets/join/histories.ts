import { foldCase } from "../../common/text.ts";
import { daysIn } from "../../engine/input/index.ts";
import type { History } from "../../sales/types.ts";
import { FileError, tooMuchHistory } from "../file-error.ts";
import { MAX_HISTORY_CELLS } from "../limits.ts";

/** Several files of sales, one after another. Time between them is not known. The series are by folded name. */
export function joinHistories(parts: { label: string; history: History | null }[]): History {
  const refuse = (reason: string, fix: string): FileError =>
    new FileError(
      "file",
      `${parts.map(({ label }) => label).join(" and ")} each give sales, but ${reason}. ${fix}`,
    );
  const dated = parts.flatMap(({ history }) =>
    history?.firstDay == null ? [] : { ...history, firstDay: history.firstDay },
  );
  const [first] = dated.sort((a, b) => a.firstDay - b.firstDay);
  if (!first || dated.length < parts.length)
    throw refuse("not all of them say for which dates", "Give one of them.");
  const { period, periodCount, firstDay } = first;
  if (dated.some((other) => other.period !== period || other.periodCount !== periodCount))
    throw refuse("in periods of different lengths", "Give their dates the same unit, such as month.");

  let length = 0;
  const placed = dated.map((history) => {
    const from = Math.round((history.firstDay - firstDay) / (daysIn(period) * periodCount));
    // The same sales exported twice and two shops' sales look alike.
    if (from < length)
      throw refuse(
        "for periods that overlap",
        "Give one of them, or put their rows into one file to add them up.",
      );
    length = from + (history.series.values().next().value?.length ?? 0);
    return { from, to: length, history };
  });
  function joined(part: "series" | "daysOut"): Map<string, Float64Array> {
    const all = new Map<string, Float64Array>();
    for (const { from, history } of placed) {
      for (const [name, values] of history[part]) {
        let whole = all.get(foldCase(name));
        if (!whole) {
          if ((all.size + 1) * length > MAX_HISTORY_CELLS) throw tooMuchHistory();
          all.set(foldCase(name), (whole = new Float64Array(length).fill(NaN)));
          for (const other of placed) whole.fill(0, other.from, other.to);
        }
        whole.set(values, from);
      }
    }
    return all;
  }
  const listsEverySale = dated.every((history) => history.listsEverySale);
  return {
    period,
    periodCount,
    firstDay,
    listsEverySale,
    gaps: placed.flatMap(({ from, history }) => history.gaps.map((gap) => from + gap)),
    series: joined("series"),
    daysOut: joined("daysOut"),
  };
}
