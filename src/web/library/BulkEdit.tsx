import { useState, type ReactNode } from "react";
import { PARAMETER_NAMES, type ParameterName, PARAMETERS } from "../../engine/input/index.ts";
import { request } from "../api/request.ts";
import { Previewed } from "../changes/Previewed.tsx";
import type { OutcomeFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { labelOf } from "../item/fields.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { binder, Field, Select } from "../ui/Field.tsx";
import { counted } from "../ui/format.ts";
import { useSettled } from "../ui/use-settled.ts";
import { type BulkDraft, inputOf, type Line, readLine, WAYS } from "./bulk-draft.ts";
import type { Selection } from "./use-selection.ts";

const EditAll = graphql(`
  mutation EditAll(
    $teamId: ID!
    $selection: SelectionInput!
    $input: ScenariosUpdateInput!
    $dryRun: Boolean!
    $expectedBasis: String
  ) {
    scenariosUpdate(
      teamId: $teamId
      selection: $selection
      input: $input
      dryRun: $dryRun
      expectedBasis: $expectedBasis
    ) {
      ...Outcome
    }
  }
`);

const blank = (field: ParameterName): Line => ({ field, way: "set", text: "" });

interface Props {
  teamId: string;
  selection: Selection;
  onDone: (outcome: OutcomeFragment) => void;
  onClose: () => void;
}

export function BulkEdit({ teamId, selection, onDone, onClose }: Props): ReactNode {
  const [draft, setDraft] = useState<BulkDraft>({
    lines: [blank("beta")],
    addTags: "",
    removeTags: "",
    whatIf: "",
  });
  const [message, setMessage] = useState("");
  const settled = useSettled(draft);
  const [input, { filter }, { lines }] = [inputOf(settled), selection, draft];
  const unused = PARAMETER_NAMES.filter((name) => !lines.some(({ field }) => field === name));
  const text = binder(draft, setDraft);

  return (
    <Dialog title={`Edit ${counted(selection.count, "scenario")}`} onClose={onClose}>
      <p className="muted">The effect appears as you type, so you can also ask what if, and cancel.</p>
      {lines.map((line, index) => (
        <LineFields
          key={index}
          {...{ line, unused }}
          onChange={(typed) => setDraft({ ...draft, lines: lines.with(index, typed) })}
        />
      ))}
      {unused[0] && (
        <div className="row">
          <button
            type="button"
            className="plain"
            onClick={() => setDraft({ ...draft, lines: [...lines, ...unused.slice(0, 1).map(blank)] })}
          >
            Change another input
          </button>
        </div>
      )}
      <div className="inline-fields">
        <Field label="Add tags" {...text("addTags")} />
        <Field label="Remove tags" {...text("removeTags")} />
        <Select
          label="In totals"
          options={{ "": "As they are", false: "Count them", true: "Leave out, as what-ifs" }}
          {...text("whatIf")}
        />
      </div>
      <Field
        label="Reason for the change"
        maxLength={500}
        value={message}
        onChange={({ target }) => setMessage(target.value)}
      />
      <Previewed
        question={input && [input, filter]}
        selectedCount={selection.count}
        isBehind={settled !== draft}
        run={async (preview) =>
          (
            await request(EditAll, {
              teamId,
              selection: { filter },
              input: { ...input, message },
              ...preview,
            })
          ).scenariosUpdate
        }
        button={(count) => `Save ${counted(count, "scenario")}`}
        onLeaveOut={(ids) => selection.set(ids.map((id) => [id, false]))}
        onDone={onDone}
        onClose={onClose}
      />
    </Dialog>
  );
}

function LineFields({
  line,
  unused,
  onChange,
}: {
  line: Line;
  unused: ParameterName[];
  onChange: (line: Line) => void;
}): ReactNode {
  const { field, way } = line;
  const [definition, reading] = [PARAMETERS[field], readLine(line)];
  const names = PARAMETER_NAMES.filter((name) => name === field || unused.includes(name));
  const bound = binder(line, onChange);
  const value = { label: "Value", ...bound("text") };
  return (
    <div className="inline-fields" role="group" aria-label={labelOf(field)}>
      <Select
        label="Input"
        options={Object.fromEntries(names.map((name) => [name, labelOf(name)]))}
        value={field}
        onChange={({ target }) => onChange(blank(target.value as ParameterName))}
      />
      {definition.type.choices ? (
        <Select {...value} options={definition.type.choices} />
      ) : (
        <>
          <Select
            label="How"
            options={definition.type.scale ? WAYS : { set: WAYS.set, clear: WAYS.clear }}
            {...bound("way")}
          />
          <Field
            {...value}
            data-first
            disabled={way === "clear"}
            autoComplete="off"
            hint={
              way === "percent"
                ? "10 is 10% more, and -10 less"
                : definition.unit?.replace("PERIOD", "period")
            }
            error={reading && "fault" in reading ? reading.fault : undefined}
          />
        </>
      )}
    </div>
  );
}
