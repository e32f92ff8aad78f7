import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import { accepted, request } from "../api/request.ts";
import { restartAt, type Viewer } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";
import { Form } from "../ui/Form.tsx";
import { Card, Page } from "../ui/Page.tsx";
import { NEW_PASSWORD } from "./account-fields.ts";

const CreateTeam = graphql(`
  mutation CreateTeam($name: String!) {
    teamCreate(name: $name) {
      team {
        id
      }
      userErrors {
        field
        message
      }
    }
  }
`);

async function signOut(): Promise<void> {
  await perform("accountSignOut", {});
  // Unsaved drafts are not for whoever comes next.
  sessionStorage.clear();
  restartAt("/");
}

export function AccountPage({ viewer }: { viewer: Viewer }): ReactNode {
  return (
    <Page narrow title={viewer.name} lead={viewer.email} actions={<Action run={signOut}>Sign out</Action>}>
      <Card title="Password">
        <Form
          fields={[
            {
              name: "currentPassword",
              label: "Current password",
              type: "password",
              autoComplete: "current-password",
            },
            { name: "newPassword", label: "New password", ...NEW_PASSWORD },
          ]}
          button="Change password"
          submit={async (passwords) => {
            await perform("accountChangePassword", passwords);
            return "Your password is changed, and your other sessions are ended.";
          }}
        />
      </Card>
      <Card title="Start another team">
        <Form
          fields={[{ name: "name", label: "Team name" }]}
          button="Create team"
          submit={async (values) => {
            const { team } = accepted((await request(CreateTeam, values)).teamCreate);
            if (team) restartAt(`/teams/${team.id}/settings`);
          }}
        />
      </Card>
    </Page>
  );
}
