import { request } from "../api/request.ts";
import type { PreviewArguments } from "../changes/Previewed.tsx";
import {
  OutcomeFragmentDoc,
  TypedDocumentString,
  type OutcomeFragment,
  type SelectionInput,
} from "../generated/graphql.ts";
import { counted } from "../ui/format.ts";

type Variables = { teamId: string; selection: SelectionInput } & PreviewArguments;

export interface BulkAction {
  label: string;
  question: string;
  /** Whose cost the effect gives. */
  cost: string;
  done: string;
  button: (count: number) => string;
  run: (variables: Variables) => Promise<OutcomeFragment>;
}

function action(
  mutation: "scenariosApprove" | "scenariosUnapprove" | "scenariosArchive" | "scenariosUnarchive",
  label: string,
  words: Pick<BulkAction, "question" | "cost" | "done">,
  noun = "scenario",
): BulkAction {
  const document = new TypedDocumentString<{ outcome: OutcomeFragment }, Variables>(`
    mutation ${mutation}($teamId: ID!, $selection: SelectionInput!, $dryRun: Boolean!, $expectedBasis: String) {
      outcome: ${mutation}(teamId: $teamId, selection: $selection, dryRun: $dryRun, expectedBasis: $expectedBasis) {
        ...Outcome
      }
    }
    ${OutcomeFragmentDoc.toString()}
  `);
  return {
    ...words,
    label,
    button: (count) => `${label} ${counted(count, noun)}`,
    run: async (variables) => (await request(document, variables)).outcome,
  };
}

export const APPROVE = action("scenariosApprove", "Approve", {
  question: "Make the current versions the plans of record?",
  cost: "Approved cost",
  done: "Approved",
});
export const WITHDRAW = action(
  "scenariosUnapprove",
  "Withdraw",
  { question: "Withdraw these approvals?", cost: "Approved cost", done: "Withdrew the approval of" },
  "approval",
);
export const ARCHIVE = action("scenariosArchive", "Archive", {
  question: "Archive these scenarios?",
  cost: "Their cost",
  done: "Archived",
});
export const UNARCHIVE = action("scenariosUnarchive", "Unarchive", {
  question: "Bring these scenarios back?",
  cost: "Their cost",
  done: "Unarchived",
});
