import type { ReactNode } from "react";
import { accepted, request } from "../api/request.ts";
import { restartAt } from "../api/session.ts";
import type { AccountInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Form } from "../ui/Form.tsx";
import { Page } from "../ui/Page.tsx";
import { ACCOUNT_FIELDS } from "./account-fields.ts";

const SetUp = graphql(`
  mutation SetUp($secret: String!, $account: AccountInput!) {
    accountSetUp(secret: $secret, account: $account) {
      userErrors {
        field
        message
      }
    }
  }
`);

async function setUp(account: AccountInput): Promise<null> {
  accepted((await request(SetUp, { secret: location.hash.slice(1), account })).accountSetUp);
  restartAt("/");
  return null;
}

export function SetupPage(): ReactNode {
  return (
    <Page narrow title="Welcome to Backlot" lead="Make the first account. You can then invite your team.">
      <div className="card">
        <Form fields={ACCOUNT_FIELDS} button="Create account" submit={setUp} />
      </div>
    </Page>
  );
}
