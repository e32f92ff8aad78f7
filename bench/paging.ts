import { isIndexed, SCENARIO_ORDERS } from "../src/scenarios/list.ts";
import { medianTimes, timeRatio, type Figure } from "./measure.ts";
import { ask, importFile, itemsCsv } from "./requests.ts";
import { startBacklot } from "./servers.ts";

const page = (
  fields: string,
): string => `query ($teamId: ID!, $first: Int!, $after: String, $orderBy: ScenarioOrder!) {
  team(id: $teamId) { scenarios(first: $first, after: $after, orderBy: $orderBy) { ${fields} pageInfo { endCursor } } } }`;

async function library(size: number) {
  const server = await startBacklot();
  await importFile(server, itemsCsv(size));
  const { teamId } = server;

  /** A function that reads the first or the last page of 100. */
  const pageReader = async (orderBy: string, which: string): Promise<() => Promise<void>> => {
    let after: string | null = null;
    for (let toSkip = which === "last" ? size - 100 : 0; toSkip > 0; toSkip -= 10_000) {
      const { team } = await ask(server, page(""), {
        teamId,
        first: Math.min(toSkip, 10_000),
        after,
        orderBy,
      });
      after = team.scenarios.pageInfo.endCursor;
    }
    const query = page("nodes { id name version decision { policy totalCost } }");
    return async () => {
      const { team } = await ask(server, query, { teamId, first: 100, after, orderBy });
      if (team.scenarios.nodes.length !== 100) throw new Error("The page is not full.");
    };
  };
  return {
    pageReader,
    read: (selection: string) => ask(server, `{ team(id: "${teamId}") { ${selection} } }`),
  };
}

export default async function paging(): Promise<Figure[]> {
  const [large, small] = [await library(100_000), await library(10_000)];
  const figures: Figure[] = [];
  for (const order of SCENARIO_ORDERS.filter(isIndexed)) {
    for (const which of ["first", "last"]) {
      const times = await medianTimes(51, {
        large: await large.pageReader(order, which),
        small: await small.pageReader(order, which),
      });
      figures.push(
        timeRatio(
          `The ${which} page of 100 by ${order}: 100,000 scenarios against 10,000`,
          times.large,
          times.small,
          1.5,
        ),
      );
    }
  }
  const scans = {
    "The totals": "totals { scenarioCount annualCost }",
    ...Object.fromEntries(
      ["UPDATED_DESC", "NAME_ASC", "TOTAL_COST_DESC"].flatMap((order) =>
        Object.entries({ "no match": "no such item", "every scenario": "item" }).map(([finding, search]) => [
          `A search that finds ${finding}, by ${order}`,
          `scenarios(filter: { search: "${search}" }, orderBy: ${order}) { nodes { id } }`,
        ]),
      ),
    ),
  };
  for (const [work, selection] of Object.entries(scans)) {
    const times = await medianTimes(21, {
      large: () => large.read(selection),
      small: () => small.read(selection),
    });
    figures.push(timeRatio(`${work}: 100,000 scenarios against 10,000`, times.large, times.small, 12));
  }
  return figures;
}
