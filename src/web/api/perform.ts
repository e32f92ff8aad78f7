import type * as Api from "../generated/graphql.ts";
import { TypedDocumentString } from "../generated/graphql.ts";
import { accepted, request, type Problem } from "./request.ts";

/** The mutations of which we only need to know whether they worked. Their documents would differ only in names. */
interface Mutations {
  accountChangePassword: Api.MutationAccountChangePasswordArgs;
  accountSetUp: Api.MutationAccountSetUpArgs;
  accountSignIn: Api.MutationAccountSignInArgs;
  accountSignOut: object;
  invitationRevoke: Api.MutationInvitationRevokeArgs;
  memberRemove: Api.MutationMemberRemoveArgs;
  memberSetRole: Api.MutationMemberSetRoleArgs;
  teamRename: Api.MutationTeamRenameArgs;
  teamSetCurrency: Api.MutationTeamSetCurrencyArgs;
  tokenRevoke: Api.MutationTokenRevokeArgs;
  machineApprove: Api.MutationMachineApproveArgs;
  machineArchive: Api.MutationMachineArchiveArgs;
  machineRevert: Api.MutationMachineRevertArgs;
  machineUnapprove: Api.MutationMachineUnapproveArgs;
  machineUnarchive: Api.MutationMachineUnarchiveArgs;
  machineUpdate: Api.MutationMachineUpdateArgs;
  scenarioApprove: Api.MutationScenarioApproveArgs;
  scenarioArchive: Api.MutationScenarioArchiveArgs;
  scenarioRevert: Api.MutationScenarioRevertArgs;
  scenarioSalesUpdate: Api.MutationScenarioSalesUpdateArgs;
  scenarioStockUpdate: Api.MutationScenarioStockUpdateArgs;
  scenarioUnapprove: Api.MutationScenarioUnapproveArgs;
  scenarioUnarchive: Api.MutationScenarioUnarchiveArgs;
  scenarioUpdate: Api.MutationScenarioUpdateArgs;
}

type Arguments<Name extends keyof Mutations> = Omit<Mutations[Name], "dryRun">;
type ArgumentName = { [Name in keyof Mutations]: keyof Arguments<Name> }[keyof Mutations];

const ARGUMENT_TYPES: Record<Exclude<ArgumentName, "input">, string> = {
  account: "AccountInput!",
  currency: "String",
  currentPassword: "String!",
  email: "String!",
  expectedBasis: "String",
  expectedVersion: "Int!",
  id: "ID!",
  memberId: "ID!",
  name: "String!",
  newPassword: "String!",
  password: "String!",
  role: "Role!",
  secret: "String!",
  stock: "StockInput",
  teamId: "ID!",
  toVersion: "Int!",
  version: "Int!",
};

/** Runs a mutation, and throws its user errors if it has any. */
export async function perform<Name extends keyof Mutations>(
  name: Name,
  args: Arguments<Name>,
): Promise<void> {
  const keys = Object.keys(args) as ArgumentName[];
  // The schema names the type of an `input` after its mutation.
  const types = { ...ARGUMENT_TYPES, input: `${name.charAt(0).toUpperCase()}${name.slice(1)}Input!` };
  const listOf = (entry: (key: ArgumentName) => string): string =>
    keys.length > 0 ? `(${keys.map(entry).join(", ")})` : "";
  const [declared, passed] = [listOf((key) => `$${key}: ${types[key]}`), listOf((key) => `${key}: $${key}`)];
  const document = new TypedDocumentString<{ result: { userErrors: Problem[] } }, Arguments<Name>>(
    `mutation ${name}${declared} { result: ${name}${passed} { userErrors { field message } } }`,
  );
  accepted((await request(document, args)).result);
}
