import { request } from "../api/request.ts";
import type { PreviewArguments } from "../changes/Previewed.tsx";
import type { OutcomeFragment, SelectionInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { counted } from "../ui/format.ts";

const Approve = graphql(`
  mutation ApproveAll($teamId: ID!, $selection: SelectionInput!, $dryRun: Boolean!, $expectedBasis: String) {
    outcome: scenariosApprove(
      teamId: $teamId
      selection: $selection
      dryRun: $dryRun
      expectedBasis: $expectedBasis
    ) {
      ...Outcome
    }
  }
`);
const Unapprove = graphql(`
  mutation UnapproveAll(
    $teamId: ID!
    $selection: SelectionInput!
    $dryRun: Boolean!
    $expectedBasis: String
  ) {
    outcome: scenariosUnapprove(
      teamId: $teamId
      selection: $selection
      dryRun: $dryRun
      expectedBasis: $expectedBasis
    ) {
      ...Outcome
    }
  }
`);
const Archive = graphql(`
  mutation ArchiveAll($teamId: ID!, $selection: SelectionInput!, $dryRun: Boolean!, $expectedBasis: String) {
    outcome: scenariosArchive(
      teamId: $teamId
      selection: $selection
      dryRun: $dryRun
      expectedBasis: $expectedBasis
    ) {
      ...Outcome
    }
  }
`);
const Unarchive = graphql(`
  mutation UnarchiveAll(
    $teamId: ID!
    $selection: SelectionInput!
    $dryRun: Boolean!
    $expectedBasis: String
  ) {
    outcome: scenariosUnarchive(
      teamId: $teamId
      selection: $selection
      dryRun: $dryRun
      expectedBasis: $expectedBasis
    ) {
      ...Outcome
    }
  }
`);

export interface BulkAction {
  label: string;
  question: string;
  /** Whose cost the effect gives. */
  cost: string;
  done: string;
  button: (count: number) => string;
  run: (
    variables: { teamId: string; selection: SelectionInput } & PreviewArguments,
  ) => Promise<OutcomeFragment>;
}

function action(
  document: typeof Approve,
  label: string,
  words: Pick<BulkAction, "question" | "cost" | "done">,
  noun = "scenario",
): BulkAction {
  return {
    ...words,
    label,
    button: (count) => `${label} ${counted(count, noun)}`,
    run: async (variables) => (await request(document, variables)).outcome,
  };
}

export const APPROVE = action(Approve, "Approve", {
  question: "Make the current versions the plans of record?",
  cost: "Approved cost",
  done: "Approved",
});
export const WITHDRAW = action(
  Unapprove,
  "Withdraw",
  { question: "Withdraw these approvals?", cost: "Approved cost", done: "Withdrew the approval of" },
  "approval",
);
export const ARCHIVE = action(Archive, "Archive", {
  question: "Archive these scenarios?",
  cost: "Their cost",
  done: "Archived",
});
export const UNARCHIVE = action(Unarchive, "Unarchive", {
  question: "Bring these scenarios back?",
  cost: "Their cost",
  done: "Unarchived",
});
