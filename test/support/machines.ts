import type { Client } from "./client.ts";
import { OVERLOADED } from "./lines.ts";

export const SCHEDULE = `totalCost lowerBound independentCost hourValue cycleDays explanation
  runs { item setupDay startDay endDay lotSize netStock } items { name policy runCount fillRate lostSalesRate totalCost }`;

const MACHINE = `id name version hoursPerDay maxRunsPerItem annualCost isOutdated hasChangesToApprove archivedAt
  approvedRevision { version } items { scenarioId name version hasChanged } schedule { ${SCHEDULE} }`;
const PAYLOAD = `machine { ${MACHINE} } changeSet { id } effect { annualCostBefore annualCostAfter } userErrors { code field message }`;

/** The actions on a team's machines. */
export function machinesOf(client: Client, teamId: string) {
  return {
    /** Saves items as scenarios, and gives their ids. */
    async scenarios(items = OVERLOADED.slice(0, 2)) {
      const ids = [];
      for (const item of items) ids.push((await client.create(teamId, item)).id);
      return ids;
    },
    create: (input: object, dryRun = false) =>
      client.get(
        `mutation ($input: MachineCreateInput!) { machineCreate(teamId: "${teamId}", input: $input, dryRun: ${dryRun}) { ${PAYLOAD} } }`,
        { input: { name: "Press", ...input } },
      ),
    update: (id: string, version: number, input = {}) =>
      client.get(
        `mutation ($input: MachineUpdateInput!) { machineUpdate(id: "${id}", expectedVersion: ${version}, input: $input) { ${PAYLOAD} } }`,
        { input },
      ),
    /** Any other mutation, such as `machineArchive(id: "…")`. */
    change: (call: string) => client.get(`mutation { ${call} { ${PAYLOAD} } }`),
    read: (id: string, fields = MACHINE) => client.get(`{ machine(id: "${id}") { ${fields} } }`),
  };
}
