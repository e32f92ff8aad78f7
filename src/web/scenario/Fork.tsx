import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { accepted, request } from "../api/request.ts";
import type { OpenedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Form } from "../ui/Form.tsx";
import { Card } from "../ui/Page.tsx";

const ForkScenario = graphql(`
  mutation ForkScenario($id: ID!, $name: String!, $whatIf: Boolean!, $message: String!) {
    scenarioFork(id: $id, name: $name, whatIf: $whatIf, message: $message) {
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

export function Fork({ scenario: { id, name } }: { scenario: OpenedFragment }): ReactNode {
  const [, navigate] = useLocation();
  return (
    <Card title="Try something on a copy">
      <p className="muted">The copy starts from the current version, and has a history of its own.</p>
      <Form
        inline
        fields={[
          { name: "name", label: "Name of the copy", defaultValue: `${name} (what if)` },
          {
            name: "whatIf",
            label: "In totals and exports",
            options: { true: "Leave it out, as a what-if", false: "Count it" },
          },
        ]}
        button="Create the copy"
        submit={async (values) => {
          const copy = { name: values.name, whatIf: values.whatIf === "true", message: `A copy of ${name}` };
          const { scenario } = accepted((await request(ForkScenario, { id, ...copy })).scenarioFork);
          if (scenario) navigate(`/scenarios/${scenario.id}/edit`);
        }}
      />
    </Card>
  );
}
