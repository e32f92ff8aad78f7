// The largest requests that the limits allow.
import { readFileSync } from "node:fs";
import { buildSchema, getNamedType, isObjectType, type GraphQLObjectType } from "graphql";
import { bodyOf, ITEM } from "./requests.ts";

const schema = buildSchema(readFileSync("schema.graphql", "utf8"));

/** Every field of a type, all the way down. */
export function everything(typeName: string): string {
  const fields = Object.values((schema.getType(typeName) as GraphQLObjectType).getFields());
  return fields
    .map(({ name, type }) =>
      isObjectType(getNamedType(type)) ? `${name} { ${everything(getNamedType(type).name)} }` : name,
    )
    .join(" ");
}

export const aliases = (count: number, field: string): string =>
  Array.from({ length: count }, (_, i) => `a${i}: ${field}`).join(" ");
export const sweep = (selection: string, betaCount: number): Buffer =>
  bodyOf(
    `query ($p: ParametersInput!) { sweep(parameters: $p, grid: { betaCount: ${betaCount} }) { ${selection} } }`,
    { p: ITEM },
  );
export const batch = (count: number): Buffer =>
  bodyOf(
    `query ($items: [ParametersInput!]!) { decideMany(items: $items) { decision { ${everything("Decision")} } } }`,
    {
      items: Array(count).fill(ITEM),
    },
  );
export const inTeam = (teamId: string, selection: string): Buffer =>
  bodyOf(`{ team(id: "${teamId}") { ${selection} } }`);

export const page = (selection: string): string => `scenarios(first: 10000) { nodes { ${selection} } }`;

export const sensitivities = (times: number): Buffer =>
  bodyOf(
    `query ($items: [ParametersInput!]!) { ${aliases(times, "decideMany(items: $items) { decision { sensitivity { switchesBelow } } }")} }`,
    {
      items: Array(10_000).fill({ ...ITEM, minLotSize: 500, lotMultiple: 25 }),
    },
  );

/** Each fills the budget, or a limit on its size, in another way. The team needs 10,000 scenarios. */
export const largestQueries = (teamId: string): Record<string, Buffer> => ({
  "250,000 points with every field, as rows and columns": sweep(everything("Sweep"), 250_000),
  "a whole budget of aliased fields": sweep(`points { ${aliases(1_000, "totalCost")} }`, 2_980),
  "10,000 batch items with every field": batch(10_000),
  "a page of 10,000 with every field of their decisions": inTeam(
    teamId,
    page(`name description decision { ${everything("Decision")} }`),
  ),
  "a whole budget of pages": inTeam(teamId, aliases(3, page("name description"))),
});
