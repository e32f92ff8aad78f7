import { useState, type ReactNode } from "react";
import {
  PARAMETER_NAMES,
  type ParameterDefinition,
  type ParameterName,
  PARAMETERS,
} from "../../engine/input/index.ts";
import { problemAt, type Problem } from "../api/request.ts";
import { binder, Field, Select, TextArea } from "../ui/Field.tsx";
import type { Draft } from "./draft.ts";
import { inPlainWords, unitOf } from "./fields.ts";

const inGroup = (group: ParameterDefinition["group"]): ParameterName[] =>
  PARAMETER_NAMES.filter((name) => PARAMETERS[name].group === group);

/** Closed at first, unless they hold a value. */
const FOLDED = {
  "Lead time and safety stock": inGroup("uncertainty"),
  "Lot limits, period and setup time": [...inGroup("limits"), ...inGroup("timing")],
};

/** What an empty field stands for. */
function blankOf(name: ParameterName): string | undefined {
  return PARAMETERS[name].whenAbsent ?? PARAMETERS[name].default?.toString();
}

interface Props {
  draft: Draft;
  problems: Problem[];
  onChange: (draft: Draft) => void;
}

export function ParameterFields({ draft, problems, onChange }: Props): ReactNode {
  const [given] = useState(() =>
    PARAMETER_NAMES.filter((name) => draft[name] !== "" && draft[name] !== blankOf(name)),
  );
  const calendar = {
    daysPerPeriod: Number(draft.daysPerPeriod) || null,
    daysPerYear: Number(draft.daysPerYear) || null,
  };

  function field(name: ParameterName): ReactNode {
    const definition = PARAMETERS[name];
    const problem = problemAt(problems, name);
    const shared = {
      label: definition.label,
      hint: unitOf(name, calendar),
      error: problem && inPlainWords(problem),
      ...binder(draft, onChange)(name),
    };
    // ρ means nothing in the other models. It stays while it holds a value, so that its error can be mended.
    if (name === "rho" && draft.backorderModel !== "FIFO" && ["", "1"].includes(draft.rho)) return null;
    if (definition.dimension !== "text")
      return (
        <Field key={name} {...shared} inputMode="decimal" autoComplete="off" placeholder={blankOf(name)} />
      );
    return (
      <div key={name} className="wide">
        {definition.type.choices ? (
          <Select {...shared} options={definition.type.choices} />
        ) : (
          <TextArea {...shared} rows={2} placeholder={blankOf(name)} />
        )}
      </div>
    );
  }

  return (
    <>
      <fieldset>
        <legend>The item</legend>
        <div className="pairs">{inGroup("item").map(field)}</div>
      </fieldset>
      <fieldset>
        <legend>When it runs short</legend>
        <div className="pairs">{inGroup("shortages").map(field)}</div>
      </fieldset>
      {Object.entries(FOLDED).map(([title, names]) => (
        <details key={title} open={names.some((name) => given.includes(name))}>
          <summary>{title}</summary>
          <div className="pairs">{names.map(field)}</div>
        </details>
      ))}
    </>
  );
}
