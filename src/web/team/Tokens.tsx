import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import { accepted, request } from "../api/request.ts";
import type { Role, Token } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";
import { Form } from "../ui/Form.tsx";
import { ROLE_NAMES, when } from "../ui/format.ts";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";
import { Secret } from "./Secret.tsx";

const CreateToken = graphql(`
  mutation CreateToken($teamId: ID!, $name: String!, $role: Role!, $expiresAt: DateTime) {
    tokenCreate(teamId: $teamId, name: $name, role: $role, expiresAt: $expiresAt) {
      secret
      userErrors {
        field
        message
      }
    }
  }
`);

export function Tokens({ teamId, tokens }: { teamId: string; tokens: Token[] }): ReactNode {
  async function create(values: Record<"name" | "role" | "expiresAt", string>): Promise<ReactNode> {
    const expiresAt = values.expiresAt ? new Date(`${values.expiresAt}T23:59:59`).toISOString() : null;
    const { secret } = accepted(
      (await request(CreateToken, { teamId, name: values.name, role: values.role as Role, expiresAt }))
        .tokenCreate,
    );
    return <Secret label="New token" value={secret ?? ""} />;
  }
  return (
    <Card title="Tokens">
      <p className="muted">Keys for dashboards and scripts. Give a dashboard the viewer role.</p>
      <Form
        inline
        fields={[
          { name: "name", label: "What it is for" },
          { name: "role", label: "Its role", options: ROLE_NAMES },
          { name: "expiresAt", label: "Last day (optional)", type: "date", required: false },
        ]}
        button="Create token"
        submit={create}
      />
      {tokens.length > 0 && (
        <Table className="tokens" label="Tokens" headings={["Name", "Role", "Made", "Expires", "Actions#"]}>
          {tokens.map(({ id, name, role, createdAt, createdBy, expiresAt }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{ROLE_NAMES[role]}</td>
              <td>
                {when(createdAt)}, by {createdBy.name}
              </td>
              <td>{expiresAt ? when(expiresAt) : "Never"}</td>
              <td className="number">
                <Action
                  label={`Revoke ${name}`}
                  ask={`Revoke ${name}? Whatever uses it stops working.`}
                  run={() => perform("tokenRevoke", { id })}
                >
                  Revoke
                </Action>
              </td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}
