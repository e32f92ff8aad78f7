import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import { restartAt } from "../api/session.ts";
import { Form } from "../ui/Form.tsx";
import { Page } from "../ui/Page.tsx";
import { EMAIL } from "./account-fields.ts";

export function SignInForm({ onSignedIn }: { onSignedIn: () => void }): ReactNode {
  return (
    <Form
      fields={[
        EMAIL,
        { name: "password", label: "Password", type: "password", autoComplete: "current-password" },
      ]}
      button="Sign in"
      submit={async (login) => {
        await perform("accountSignIn", login);
        onSignedIn();
      }}
    />
  );
}

export function SignInPage({ destination }: { destination: string }): ReactNode {
  return (
    <Page narrow title="Sign in">
      <div className="card">
        <SignInForm onSignedIn={() => restartAt(destination)} />
      </div>
      <p className="muted">
        New here? Open the set-up link that the server printed, or ask a team’s owner for an invitation.
        Whoever runs the server can reset a lost password.
      </p>
    </Page>
  );
}
