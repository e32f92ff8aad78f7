import { useState, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { DEFAULT_OPTIONS, MAX_ITEMS } from "../../engine/machine/index.ts";
import { useCalculation, useStored } from "../api/hooks.ts";
import { useLiveTeam } from "../api/live.ts";
import { accepted, problemsOf, request } from "../api/request.ts";
import { canSave, type Team } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { inPlainWords } from "../item/fields.ts";
import { listIn } from "../library/view.ts";
import { Field } from "../ui/Field.tsx";
import { Form } from "../ui/Form.tsx";
import { counted } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { useAddress } from "../ui/use-address.ts";
import { useSettled } from "../ui/use-settled.ts";
import { ScheduleView } from "./ScheduleView.tsx";
import { NOT_NUMBERS, requireSettings, SETTINGS, settingsIn } from "./settings.ts";
import { UnsavedRuns } from "./UnsavedRuns.tsx";

const ToPlan = graphql(`
  query ToPlan($teamId: ID!, $ids: [ID!]!, $first: Int!) {
    team(id: $teamId) {
      scenarios(first: $first, filter: { ids: $ids }, orderBy: NATURAL_NAME_ASC) {
        nodes {
          id
          name
          parameters {
            ...Item
          }
        }
      }
    }
  }
`);

const Plan = graphql(`
  query Plan($items: [ScheduleItemInput!]!, $hoursPerDay: Float!, $maxRunsPerItem: Int!) {
    schedule(items: $items, hoursPerDay: $hoursPerDay, maxRunsPerItem: $maxRunsPerItem) {
      ...Planned
    }
  }
`);

const Create = graphql(`
  mutation CreateMachine($teamId: ID!, $input: MachineCreateInput!) {
    result: machineCreate(teamId: $teamId, input: $input) {
      machine {
        id
      }
      userErrors {
        field
        message
      }
    }
  }
`);

export function PlanPage({ team }: { team: Team }): ReactNode {
  useLiveTeam(team.id);
  const [, navigate] = useLocation();
  const { address, change, linkTo } = useAddress();
  const ids = listIn(address, "items");
  const texts = {
    hoursPerDay: address.get("hoursPerDay") ?? String(DEFAULT_OPTIONS.hoursPerDay),
    maxRunsPerItem: address.get("maxRunsPerItem") ?? String(DEFAULT_OPTIONS.maxRunsPerItem),
  };
  const [typed, setTyped] = useState(texts);
  const settings = settingsIn({
    hoursPerDay: useSettled(typed.hoursPerDay),
    maxRunsPerItem: useSettled(typed.maxRunsPerItem),
  });
  const chosen = useStored(ToPlan, { teamId: team.id, ids, first: MAX_ITEMS + 1 });
  const scenarios = chosen.data?.team?.scenarios.nodes ?? [];
  const items = scenarios.map(({ name, parameters }) => ({ name, parameters }));
  const plan = useCalculation(Plan, items.length > 0 && settings ? { items, ...settings } : null);
  const problems = problemsOf(plan.error).map(({ field, message }) => ({
    scenario: scenarios[Number(field?.[1])],
    message,
  }));
  const faulty = new Set(problems.flatMap(({ scenario }) => scenario?.id ?? []));

  async function save({ name }: { name: string }): Promise<void> {
    const input = { name, ...requireSettings(typed), scenarioIds: scenarios.map(({ id }) => id) };
    const { machine } = accepted((await request(Create, { teamId: team.id, input })).result);
    navigate(`/machines/${machine?.id ?? ""}`);
  }

  const library = <Link href={`/teams/${team.id}`}>library</Link>;
  const body = (
    <>
      {scenarios.length < ids.length && (
        <p className="notice warning">
          This leaves out {counted(ids.length - scenarios.length, "scenario")} that the {library} no longer
          lists.
        </p>
      )}
      <div className="card stack">
        <div className="inline-fields">
          {SETTINGS.map(({ name, label }) => (
            <Field
              key={name}
              label={label}
              inputMode="decimal"
              hint={name === "hoursPerDay" ? "The same as the production rates are for." : undefined}
              value={typed[name]}
              onChange={({ target }) => {
                setTyped({ ...typed, [name]: target.value });
                change({ [name]: target.value });
              }}
            />
          ))}
        </div>
        {!settings && (
          <p className="invalid" role="alert">
            {NOT_NUMBERS}
          </p>
        )}
        {canSave(team) && !plan.error && (
          <Form
            inline
            fields={[{ name: "name", label: "The machine's name" }]}
            button="Save as a machine"
            submit={save}
          />
        )}
      </div>
      {plan.isFetching && (
        <p className="notice" role="status">
          Searching for a schedule. It takes a few seconds for each dozen items.
        </p>
      )}
      {problems.length > 0 && (
        <div className="notice error lines" role="alert">
          {problems.map(({ scenario, message }, index) => (
            <p key={index}>
              {inPlainWords(message)}{" "}
              {scenario && <Link href={`/scenarios/${scenario.id}/edit`}>Edit {scenario.name}</Link>}
            </p>
          ))}
          {faulty.size > 0 && faulty.size < scenarios.length && (
            <Link href={linkTo({ items: ids.filter((id) => !faulty.has(id)).join() })}>
              Plan without {counted(faulty.size, "scenario")}
            </Link>
          )}
        </div>
      )}
      {settings && !plan.isFetching && faulty.size === 0 && (
        <UnsavedRuns teamId={team.id} {...{ ids, items }} hoursPerDay={settings.hoursPerDay} />
      )}
      {settings && plan.data && !plan.isFetching && <ScheduleView schedule={plan.data.schedule} />}
    </>
  );
  return (
    <Page
      title="Plan together"
      lead={
        chosen.data &&
        `${counted(scenarios.length, "scenario")} on one machine, each at its current version. Nothing is saved yet.`
      }
    >
      <Loaded query={chosen}>
        {() =>
          scenarios.length > 0 ? body : <p className="card empty">Select scenarios in the {library} first.</p>
        }
      </Loaded>
    </Page>
  );
}
