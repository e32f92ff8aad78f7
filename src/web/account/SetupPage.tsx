import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import { restartAt } from "../api/session.ts";
import type { AccountInput } from "../generated/graphql.ts";
import { Form } from "../ui/Form.tsx";
import { Page } from "../ui/Page.tsx";
import { ACCOUNT_FIELDS } from "./account-fields.ts";

async function setUp(account: AccountInput): Promise<void> {
  await perform("accountSetUp", { secret: location.hash.slice(1), account });
  restartAt("/");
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
