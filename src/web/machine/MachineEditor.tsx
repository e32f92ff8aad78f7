import { useState, type ReactNode } from "react";
import { useLocation } from "wouter";
import { useStored } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import type { OpenedMachineFragment as Machine } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Field } from "../ui/Field.tsx";
import { Form } from "../ui/Form.tsx";
import { Card } from "../ui/Page.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { requireSettings, SETTINGS } from "./settings.ts";

const Addable = graphql(`
  query Addable($teamId: ID!, $search: String!, $exceptIds: [ID!]!) {
    team(id: $teamId) {
      scenarios(first: 8, filter: { search: $search, exceptIds: $exceptIds }, orderBy: NATURAL_NAME_ASC) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

interface Item {
  id: string;
  name: string;
}

/** Edits the version that it opened with, so that a teammate's save is never overwritten unseen. */
export function MachineEditor({ machine }: { machine: Machine }): ReactNode {
  const [opened, setOpened] = useState(machine);
  const [seenVersion, setSeenVersion] = useState(machine.version);
  return (
    <>
      {seenVersion !== machine.version && (
        <div className="notice warning row" role="alert">
          Version {machine.version} was saved while you were editing.
          <button
            type="button"
            onClick={() => {
              setOpened(machine);
              setSeenVersion(machine.version);
            }}
          >
            Start again from it
          </button>
          <button type="button" onClick={() => setSeenVersion(machine.version)}>
            Keep my edits, to save over it
          </button>
        </div>
      )}
      <Fields key={opened.version} machine={{ ...opened, version: seenVersion }} />
    </>
  );
}

function Fields({ machine }: { machine: Machine }): ReactNode {
  const [, navigate] = useLocation();
  const archived = machine.items.filter(({ scenario }) => scenario.archivedAt);
  const [items, setItems] = useState(
    machine.items
      .filter((item) => !archived.includes(item))
      .map(({ scenarioId, name }): Item => ({ id: scenarioId, name })),
  );
  const [search, setSearch] = useState("");
  const scenarioIds = items.map(({ id }) => id);
  const addable = useStored(Addable, {
    teamId: machine.team.id,
    search: useSettled(search),
    exceptIds: scenarioIds,
  });
  const offered = addable.data?.team?.scenarios.nodes.filter(({ id }) => !scenarioIds.includes(id)) ?? [];

  const buttons = (some: Item[], verb: string, act: (item: Item) => Item[]): ReactNode => (
    <div className="row">
      {some.map((item) => (
        <button key={item.id} type="button" onClick={() => setItems(act(item))}>
          {verb} {item.name}
        </button>
      ))}
    </div>
  );
  return (
    <>
      <Card title={`Its scenarios (${items.length})`}>
        {archived.length > 0 && (
          <p className="notice">
            Saving takes off what is archived: {archived.map(({ name }) => name).join(", ")}.
          </p>
        )}
        {buttons(items, "Remove", (item) => items.filter((other) => other !== item))}
        <Field
          label="Find a scenario to add"
          type="search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {buttons(offered, "Add", (item) => [...items, item])}
      </Card>
      <Card title="Settings">
        <Form
          fields={[
            { name: "name", label: "Name", defaultValue: machine.name },
            ...SETTINGS.map((field) => ({ ...field, defaultValue: machine[field.name] })),
            { name: "message", label: "Reason for the change", required: false },
          ]}
          button="Plan and save"
          submit={async ({ name, message, ...texts }) => {
            const input = { name, message, scenarioIds, ...requireSettings(texts) };
            await perform("machineUpdate", { id: machine.id, expectedVersion: machine.version, input });
            navigate(`/machines/${machine.id}`);
          }}
        />
      </Card>
    </>
  );
}
