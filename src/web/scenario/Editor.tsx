import { useState, type ReactNode } from "react";
import { useLocation } from "wouter";
import { useChange } from "../api/hooks.ts";
import { accepted, problemAt, problemsOf, request } from "../api/request.ts";
import { AnswerBar } from "../decision/AnswerBar.tsx";
import { LiveDecisionView } from "../decision/LiveDecisionView.tsx";
import { useLiveDecision } from "../decision/use-live-decision.ts";
import type { OpenedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { inPlainWords } from "../item/fields.ts";
import { ParameterFields } from "../item/ParameterFields.tsx";
import { binder, Field, TextArea } from "../ui/Field.tsx";
import { Failure } from "../ui/Loaded.tsx";
import { useKept } from "../ui/use-kept.ts";
import { Conflict } from "./Conflict.tsx";
import { editOf, updateFrom, type Edit, type Sheet } from "./edits.ts";

const Update = graphql(`
  mutation Update($id: ID!, $version: Int!, $input: ScenarioUpdateInput!) {
    scenarioUpdate(id: $id, expectedVersion: $version, input: $input) {
      scenario {
        ...Opened
      }
      userErrors {
        code
        field
        message
      }
    }
  }
`);

export function Editor({ scenario }: { scenario: OpenedFragment }): ReactNode {
  const { id } = scenario;
  // Live updates change `scenario`, but never what is being typed.
  const [fresh] = useState(() => editOf(scenario));
  const [kept, keep] = useKept<Edit>(`edit ${id}`);
  const [isResumed] = useState(kept !== null);
  const edit = kept ?? fresh;
  const { started, typed, message } = edit;
  const setTyped = (sheet: Sheet): void => keep({ ...edit, typed: sheet });
  const [theirs, setTheirs] = useState<OpenedFragment | null>(null);
  const [, navigate] = useLocation();
  const live = useLiveDecision(typed);

  function close(): void {
    keep(null);
    navigate(`/scenarios/${id}`);
  }

  const save = useChange(async (version: number) => {
    const input = { ...updateFrom(started, typed), message };
    const result = (await request(Update, { id, version, input })).scenarioUpdate;
    if (result.userErrors[0]?.code === "VERSION_CONFLICT") {
      setTheirs(result.scenario);
    } else {
      accepted(result);
      close();
    }
  });
  const problems = problemsOf(save.error);
  const text = (field: "name" | "description" | "tags" | "supplier"): object => ({
    ...binder(typed, setTyped)(field),
    error: problemAt(problems, field),
  });

  return (
    <>
      {theirs && (
        <Conflict
          key={theirs.version}
          started={started}
          typed={typed}
          theirs={theirs}
          onSave={() => save.mutate(theirs.version)}
          onDiscard={close}
        />
      )}
      {!theirs && !save.isPending && scenario.version > edit.version && (
        <p className="notice warning" role="status">
          Version {scenario.version} was saved while you were editing. When you save, you will see both.
        </p>
      )}
      {isResumed && (
        <p className="notice">These are your unsaved changes from before. Cancel discards them.</p>
      )}
      <AnswerBar {...live} />
      <div className="workspace">
        <form
          className="card stack"
          onSubmit={(event) => {
            event.preventDefault();
            if (!save.isPending) save.mutate(theirs?.version ?? edit.version);
          }}
        >
          <Field label="Name" required {...text("name")} />
          <TextArea label="Description" rows={2} {...text("description")} />
          <Field label="Tags" hint="Separate them with commas" {...text("tags")} />
          <Field label="Supplier" {...text("supplier")} />
          <ParameterFields
            draft={typed}
            problems={live.problems}
            onChange={(draft) => setTyped({ ...typed, ...draft })}
          />
          <Field
            label="Reason for the change"
            error={problemAt(problems, "message")}
            {...binder(edit, keep)("message")}
          />
          <Failure error={save.error && new Error(inPlainWords(save.error.message))} />
          <div className="row">
            <button className="primary" aria-busy={save.isPending} disabled={scenario.archivedAt !== null}>
              Save
            </button>
            <button type="button" onClick={close}>
              Cancel
            </button>
          </div>
        </form>
        <LiveDecisionView {...live} />
      </div>
    </>
  );
}
