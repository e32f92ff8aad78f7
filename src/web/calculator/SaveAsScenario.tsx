import type { ReactNode } from "react";
import { Link, useLocation, useSearch } from "wouter";
import { accepted, request } from "../api/request.ts";
import { canSave, useSession } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { readDraft, type Draft } from "../item/draft.ts";
import { useCurrentTeam } from "../team/current-team.ts";
import { Form, type FormField } from "../ui/Form.tsx";

const Create = graphql(`
  mutation Create($teamId: ID!, $input: ScenarioCreateInput!) {
    scenarioCreate(teamId: $teamId, input: $input) {
      scenario {
        id
      }
      userErrors {
        field
        message
      }
    }
  }
`);

export function SaveAsScenario({ draft }: { draft: Draft }): ReactNode {
  const { viewer } = useSession();
  const team = useCurrentTeam();
  const [, navigate] = useLocation();
  const search = useSearch();
  if (!viewer)
    return (
      <p className="muted">
        <Link href={`/sign-in?${search}`}>Sign in</Link> to save this as a scenario.
      </p>
    );
  if (!team || !canSave(team)) return null;

  const fields: FormField<"name">[] = [
    { name: "name", label: "Scenario name", hint: `It will be saved in ${team.name}` },
  ];
  const save = async ({ name }: { name: string }): Promise<void> => {
    const { parameters } = readDraft(draft);
    if (!parameters) throw new Error("Mend the marked fields first.");
    const { scenario } = accepted(
      (await request(Create, { teamId: team.id, input: { name, parameters } })).scenarioCreate,
    );
    if (scenario) navigate(`/scenarios/${scenario.id}`);
  };
  return <Form fields={fields} button="Save as scenario" submit={save} />;
}
