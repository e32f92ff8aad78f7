import { useState, type ReactNode } from "react";
import { problemAt, type Problem } from "../api/request.ts";
import { Field, Select } from "../ui/Field.tsx";
import { periodName } from "../ui/format.ts";
import type { Draft } from "./draft.ts";
import { FIELDS, inPlainWords, MODEL_NAMES, type ParameterName } from "./fields.ts";

const ITEM: ParameterName[] = ["demandRate", "productionRate", "setupCost", "holdingCost"];
const SHORTAGES: ParameterName[] = ["backorderCost", "lostSaleCost", "beta", "rho", "backorderModel"];
const ORDERING: ParameterName[] = [
  "minLotSize",
  "maxLotSize",
  "lotMultiple",
  "leadTimeDays",
  "daysPerPeriod",
];

interface Props {
  draft: Draft;
  problems: Problem[];
  onChange: (draft: Draft) => void;
}

export function ParameterFields({ draft, problems, onChange }: Props): ReactNode {
  const [orderingGiven] = useState(() =>
    ORDERING.some((name) => draft[name] !== "" && draft[name] !== FIELDS[name].blank),
  );
  const period = periodName(Number(draft.daysPerPeriod || 365));

  function field(name: ParameterName): ReactNode {
    const { label, unit, blank } = FIELDS[name];
    const problem = problemAt(problems, name);
    const shared = {
      label,
      value: draft[name],
      hint: unit?.replace("PERIOD", period),
      error: problem && inPlainWords(problem),
      onChange: (event: { target: { value: string } }) => onChange({ ...draft, [name]: event.target.value }),
    };
    // ρ means nothing in the other models. It stays while it holds a value, so that its error can be mended.
    if (name === "rho" && draft.backorderModel !== "FIFO" && ["", "1"].includes(draft.rho)) return null;
    if (name !== "backorderModel")
      return <Field key={name} {...shared} inputMode="decimal" autoComplete="off" placeholder={blank} />;
    return (
      <div key={name} className="wide">
        <Select {...shared} options={MODEL_NAMES} />
      </div>
    );
  }

  return (
    <>
      <fieldset>
        <legend>The item</legend>
        <div className="pairs">{ITEM.map(field)}</div>
      </fieldset>
      <fieldset>
        <legend>When it runs short</legend>
        <div className="pairs">{SHORTAGES.map(field)}</div>
      </fieldset>
      <details open={orderingGiven}>
        <summary>Lot limits and timing</summary>
        <div className="pairs">{ORDERING.map(field)}</div>
      </details>
    </>
  );
}
