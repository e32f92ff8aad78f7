import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { accepted, request } from "../api/request.ts";
import { restartAt, useSession } from "../api/session.ts";
import type { AccountInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Form } from "../ui/Form.tsx";
import { ROLE_NAMES } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Page } from "../ui/Page.tsx";
import { ACCOUNT_FIELDS } from "./account-fields.ts";
import { SignInForm } from "./SignInPage.tsx";

const Offer = graphql(`
  query Offer($secret: String!) {
    invitationOffer(secret: $secret) {
      teamName
      role
    }
  }
`);

const Accept = graphql(`
  mutation Accept($secret: String!, $account: AccountInput) {
    invitationAccept(secret: $secret, account: $account) {
      viewer {
        teams {
          id
        }
      }
      userErrors {
        field
        message
      }
    }
  }
`);

export function JoinPage(): ReactNode {
  const [secret] = useState(() => location.hash.slice(1));
  const [hasAccount, setHasAccount] = useState(false);
  const { viewer } = useSession();
  // Read once: accepting spends the invitation, and a second read would call it lapsed.
  const offer = useQuery({
    queryKey: ["offer", secret],
    queryFn: () => request(Offer, { secret }),
    staleTime: Infinity,
  });

  async function join(account?: AccountInput): Promise<void> {
    const joined = accepted((await request(Accept, { secret, account })).invitationAccept).viewer;
    const team = joined?.teams.find(({ id }) => !viewer?.teams.some((known) => known.id === id));
    restartAt(team ? `/teams/${team.id}` : "/");
  }

  function form(): ReactNode {
    if (viewer) return <Form fields={[]} button={`Join as ${viewer.name}`} submit={() => join()} />;
    return (
      <>
        {hasAccount ? (
          <SignInForm onSignedIn={() => location.reload()} />
        ) : (
          <Form fields={ACCOUNT_FIELDS} button="Create account and join" submit={join} />
        )}
        <button type="button" onClick={() => setHasAccount(!hasAccount)}>
          {hasAccount ? "I need an account" : "I already have an account"}
        </button>
      </>
    );
  }

  return (
    <Loaded query={offer}>
      {({ invitationOffer }) =>
        invitationOffer ? (
          <Page
            narrow
            title={`Join ${invitationOffer.teamName}`}
            lead={`Your role will be: ${ROLE_NAMES[invitationOffer.role]}.`}
          >
            <div className="card stack">{form()}</div>
          </Page>
        ) : (
          <Page
            narrow
            title="This invitation no longer works"
            lead="It is used, withdrawn or expired. Ask an owner for a new one."
          />
        )
      }
    </Loaded>
  );
}
