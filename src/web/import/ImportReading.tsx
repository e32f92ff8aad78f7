import { useId, useState, type ReactNode } from "react";
import type { ColumnMappingInput } from "../generated/graphql.ts";
import { Options } from "../ui/Field.tsx";
import { counted } from "../ui/format.ts";
import type { Preview } from "./import-files.ts";
import { inImportWords, MEANINGS } from "./import-words.ts";

const SHOWN_COLUMNS = 40;
const USUAL_UNITS = [
  "per hour, 8 hours a day",
  "per day",
  "per week",
  "per month",
  "per quarter",
  "per year",
  "hours",
  "days",
  "weeks",
  "percent",
];
const WITHOUT_UNIT = [
  "ignore",
  "name",
  "description",
  "tags",
  "category",
  "supplier",
  "unit",
  "backorderModel",
];
const BASES = { STATED: "from the file", CHOSEN: "your choice", ASSUMED: "assumed" };

type Column = Preview["columns"][number];

interface Props {
  preview: Preview;
  choices: readonly ColumnMappingInput[];
  onChange: (choices: ColumnMappingInput[]) => void;
}

/** The top of the file, with what each column is read as above it. */
export function ImportReading({ preview: { columns, rows }, choices, onChange }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const unitList = useId();
  const shown = showsAll ? columns : columns.slice(0, SHOWN_COLUMNS);
  const noted = columns
    .filter(({ note }) => note !== null)
    .sort((a, b) => Number(b.doubtful) - Number(a.doubtful));

  function choose(choice: ColumnMappingInput): void {
    const others = choices.filter(({ header }) => header !== choice.header);
    onChange((choice.field ?? choice.unit ?? choice.counted) ? [...others, choice] : others);
  }

  return (
    <>
      <div className="scroll" role="group" aria-label="The first rows of the file" tabIndex={0}>
        <table className="reading">
          <thead>
            <tr>
              <td />
              {shown.map((column, index) => (
                <td key={index} className={column.doubtful ? "doubtful" : undefined}>
                  <ColumnChoice
                    {...{ column, unitList, choose }}
                    choice={choices.find(({ header }) => header === column.header)}
                  />
                </td>
              ))}
            </tr>
            <tr>
              <th scope="col">Line</th>
              {shown.map(({ header, doubtful }, index) => (
                <th key={index} scope="col" className={doubtful ? "doubtful" : undefined}>
                  {header} {doubtful && <strong>Check this</strong>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ line, cells }) => (
              <tr key={line}>
                <td className="muted">{line}</td>
                {shown.map(({ field }, index) => (
                  <td key={index} className={field === null ? "muted" : undefined}>
                    {cells[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <datalist id={unitList}>
        {USUAL_UNITS.map((unit) => (
          <option key={unit} value={unit} />
        ))}
      </datalist>
      {shown.length < columns.length && (
        <div className="row">
          <button type="button" onClick={() => setShowsAll(true)}>
            Show all {counted(columns.length, "column")}
          </button>
        </div>
      )}
      {columns.map((column, index) => (
        <CountedValues
          key={index}
          {...column}
          onChange={(values) => choose({ header: column.header, counted: values })}
        />
      ))}
      {noted.map(({ header, note, doubtful }, index) => (
        <p key={index} className={doubtful ? "notice warning" : "muted"}>
          <strong>{header}:</strong> {inImportWords(note ?? "")}
        </p>
      ))}
    </>
  );
}

/** For a column that says what kind of entry each row is. */
function CountedValues({
  header,
  values,
  onChange,
}: Column & { onChange: (counted: string[]) => void }): ReactNode {
  if (!values) return null;
  const toggle = (toggled: string): void =>
    onChange(
      values.filter(({ value, counted: counts }) => counts !== (value === toggled)).map(({ value }) => value),
    );
  return (
    <fieldset>
      <legend>Rows that count, by {header}</legend>
      <div className="row">
        {values.map(({ value, count, counted: counts }) => (
          <label key={value} className="row tight">
            <input type="checkbox" checked={counts} onChange={() => toggle(value)} />
            {value || "(blank)"} <span className="muted">{counted(count, "row")}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface ChoiceProps {
  column: Column;
  choice: ColumnMappingInput | undefined;
  unitList: string;
  choose: (choice: ColumnMappingInput) => void;
}

function ColumnChoice({ column, choice, unitList, choose }: ChoiceProps): ReactNode {
  const { header, unitBasis } = column;
  const field = choice?.field ?? column.field ?? "ignore";
  const unit = choice?.unit ?? column.unit ?? "";

  function chooseUnit({ value }: HTMLInputElement, confirms: boolean): void {
    if (value.trim() !== unit || confirms)
      choose({ header, field: choice?.field, unit: value.trim() || null });
  }

  return (
    <>
      <select
        aria-label={`What ${header} holds`}
        value={field}
        onChange={({ target }) => choose({ header, field: target.value })}
      >
        <Options
          of={{
            ...MEANINGS,
            [field]: MEANINGS[field] ?? field,
            ...(column.values && { ignore: "Kind of row" }),
          }}
        />
      </select>
      {!WITHOUT_UNIT.includes(field) && (
        <input
          key={unit}
          aria-label={`Unit of ${header}`}
          list={unitList}
          placeholder="Unit"
          defaultValue={unit}
          onBlur={({ target }) => chooseUnit(target, false)}
          onKeyDown={({ key, currentTarget }) =>
            key === "Enter" && chooseUnit(currentTarget, unitBasis === "ASSUMED")
          }
        />
      )}
      {unitBasis && <small className="muted">{BASES[unitBasis]}</small>}
    </>
  );
}
