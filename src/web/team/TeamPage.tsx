import type { ReactNode } from "react";
import { useStored } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import { restartAt, useSession, type Team } from "../api/session.ts";
import { graphql } from "../generated/index.ts";
import { Action } from "../ui/Action.tsx";
import { Form } from "../ui/Form.tsx";
import { ROLE_NAMES } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Card, Page } from "../ui/Page.tsx";
import { Invitations } from "./Invitations.tsx";
import { Members } from "./Members.tsx";
import { Tokens } from "./Tokens.tsx";

const Access = graphql(`
  query Access($id: ID!) {
    team(id: $id) {
      members {
        id
        name
        email
        role
      }
      invitations {
        id
        label
        role
        expiresAt
      }
      tokens {
        id
        name
        role
        expiresAt
        createdAt
        createdBy {
          id
          name
        }
      }
    }
  }
`);

export function TeamPage({ team }: { team: Team }): ReactNode {
  const viewerId = useSession().viewer?.id ?? "";
  const leave = (
    <Action
      ask={`Leave ${team.name}? You will need a new invitation to come back.`}
      run={() => perform("memberRemove", { teamId: team.id, memberId: viewerId }).then(() => restartAt("/"))}
    >
      Leave team
    </Action>
  );
  return (
    <Page
      title={team.name}
      lead={
        <>
          Your role: {ROLE_NAMES[team.viewerRole]}. Team id: <code>{team.id}</code>
        </>
      }
      actions={leave}
    >
      {team.viewerRole === "OWNER" ? (
        <Management team={team} />
      ) : (
        <p className="card empty">The team’s owners manage its members and tokens.</p>
      )}
    </Page>
  );
}

function Management({ team: { id, name, currency } }: { team: Team }): ReactNode {
  return (
    <Loaded query={useStored(Access, { id })}>
      {({ team }) => (
        <>
          <Members teamId={id} members={team?.members ?? []} />
          <Invitations teamId={id} invitations={team?.invitations ?? []} />
          <Tokens teamId={id} tokens={team?.tokens ?? []} />
          <Card title="Name">
            <Form
              inline
              fields={[{ name: "name", label: "Team name", defaultValue: name }]}
              button="Rename"
              submit={async (values) => {
                await perform("teamRename", { id, ...values });
                return "The team is renamed.";
              }}
            />
          </Card>
          <Card title="Currency">
            <p className="muted">It labels the team’s amounts. Nothing is converted.</p>
            <Form
              inline
              fields={[
                {
                  name: "currency",
                  label: "Code, such as EUR",
                  defaultValue: currency ?? "",
                  required: false,
                },
              ]}
              button="Set the currency"
              submit={async (values) => {
                await perform("teamSetCurrency", { id, ...values });
                return "The currency is set.";
              }}
            />
          </Card>
        </>
      )}
    </Loaded>
  );
}
