import type { Client } from "./client.ts";

export const EFFECT =
  "effect { changedCount skippedCount approvedArchivedCount annualCostBefore annualCostAfter policyChanges { before after scenarioCount } }";
const OUTCOME = `changeSet { id action message scenarioCount author { name } } ${EFFECT} basis notes obstacles { id name reason } userErrors { code field message }`;
const TERMS = "$dryRun: Boolean! = false, $expectedBasis: String";
const ON_TERMS = "dryRun: $dryRun, expectedBasis: $expectedBasis";

/** The actions on a team's library as a whole. `terms` holds dryRun and expectedBasis. */
export function libraryOf(client: Client, teamId: string) {
  const read = (fields: string) => client.get(`{ team(id: "${teamId}") { ${fields} } }`);
  return {
    teamId,
    read,
    act: (verb: string, selection: object, terms = {}) =>
      client.get(
        `mutation ($selection: SelectionInput!, ${TERMS}) { scenarios${verb}(teamId: "${teamId}", selection: $selection, ${ON_TERMS}) { ${OUTCOME} } }`,
        { selection, ...terms },
      ),
    edit: (selection: object, input: object, terms = {}) =>
      client.get(
        `mutation ($selection: SelectionInput!, $input: ScenariosUpdateInput!, ${TERMS}) {
          scenariosUpdate(teamId: "${teamId}", selection: $selection, input: $input, ${ON_TERMS}) { ${OUTCOME} } }`,
        { selection, input, ...terms },
      ),
    undo: (id: string, terms = {}) =>
      client.get(`mutation (${TERMS}) { changeSetUndo(id: "${id}", ${ON_TERMS}) { ${OUTCOME} } }`, terms),
    importFile: (file: string, options = {}) =>
      client.get(
        `mutation ($input: ScenariosImportInput!) { scenariosImport(teamId: "${teamId}", input: $input) {
          report { saved notes basis createdCount updatedCount unchangedCount changeSet { id } ${EFFECT} } userErrors { code field message } } }`,
        { input: { file: Buffer.from(file).toString("base64"), ...options } },
      ),
    /** Each file is its text, or its text and its options. */
    importFiles: (files: Record<string, string | [string, object]>, settings = {}) =>
      client.get(
        `mutation ($input: FilesImportInput!) { filesImport(teamId: "${teamId}", input: $input) {
          files { name role notes error preview { columns { header note values { value count counted } } } }
          report { saved notes createdCount updatedCount salesCount stockCount typedDemands { name field typed fromSales } rowErrors { file line column } }
          basis changeSet { id scenarioCount } userErrors { code field message } } }`,
        {
          input: {
            ...settings,
            files: Object.entries(files).map(([name, file]) => {
              const [text, options] = [file].flat();
              return { name, file: Buffer.from(text).toString("base64"), ...options };
            }),
          },
        },
      ),
    download: (path: string, table = "scenarios") =>
      fetch(`${client.address}/teams/${teamId}/${table}.${path}`, { headers: client.headers }),
    totals: async (args = "") =>
      (await read(`totals${args} { scenarioCount annualCost annualSaving savingCount }`)).totals,
    latest: async () => (await read("activity(first: 1) { nodes { id } }")).activity.nodes[0].id,
    /** Each scenario that is not archived, as "name v2 β0.5 approved 1". */
    async state() {
      const { scenarios } = await read(
        "scenarios(first: 1000, orderBy: NATURAL_NAME_ASC) { nodes { name version parameters { beta } approvedRevision { version } } }",
      );
      return scenarios.nodes.map(
        ({ name, version, parameters, approvedRevision }) =>
          `${name} v${version} β${parameters.beta}${approvedRevision ? ` approved ${approvedRevision.version}` : ""}`,
      );
    },
  };
}
