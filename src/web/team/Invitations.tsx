import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import { accepted, request } from "../api/request.ts";
import type { Invitation, Role } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";
import { Form } from "../ui/Form.tsx";
import { ROLE_NAMES, when } from "../ui/format.ts";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";
import { Secret } from "./Secret.tsx";

const Invite = graphql(`
  mutation Invite($teamId: ID!, $role: Role!, $label: String) {
    invitationCreate(teamId: $teamId, role: $role, label: $label) {
      secret
      userErrors {
        field
        message
      }
    }
  }
`);

export function Invitations({
  teamId,
  invitations,
}: {
  teamId: string;
  invitations: Invitation[];
}): ReactNode {
  return (
    <Card title="Invitations">
      <p className="muted">Send the link yourself. It works once, within 7 days.</p>
      <Form
        inline
        fields={[
          { name: "label", label: "Who it is for", required: false },
          { name: "role", label: "Their role", options: ROLE_NAMES, defaultValue: "EDITOR" },
        ]}
        button="Create invitation"
        submit={async ({ label, role }) => {
          const { secret } = accepted(
            (await request(Invite, { teamId, label, role: role as Role })).invitationCreate,
          );
          return <Secret label="Invitation link" value={`${location.origin}/join#${secret ?? ""}`} />;
        }}
      />
      {invitations.length > 0 && (
        <Table label="Open invitations" headings={["For", "Role", "Lapses", "Actions#"]}>
          {invitations.map(({ id, label, role, expiresAt }) => (
            <tr key={id}>
              <td>{label ?? "Anyone with the link"}</td>
              <td>{ROLE_NAMES[role]}</td>
              <td>{when(expiresAt)}</td>
              <td className="number">
                <Action run={() => perform("invitationRevoke", { id })}>Withdraw</Action>
              </td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}
