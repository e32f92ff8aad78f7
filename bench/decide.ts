import { medians, type Figure } from "./measure.ts";
import { bodyOf, ITEM, load, post, TOKEN } from "./requests.ts";
import { startBacklot, startScript, type Server } from "./servers.ts";

export default async function decide(): Promise<Figure[]> {
  const backlot = await startBacklot();
  const apollo = await startScript(["bench/baselines/apollo.js"]);
  const decision = bodyOf(
    "query ($p: ParametersInput!) { decide(parameters: $p) { policy totalCost lotSize cycleTime fillRate } }",
    { p: ITEM },
  );

  const rate = (server: Server, body: Buffer, token: string | null) => () =>
    load(16, 1.5, async () => {
      const { status, chunks } = await post(server, body, token);
      if (status !== 200 || !String(chunks[0]).startsWith('{"data"')) throw new Error(String(chunks[0]));
    });
  const { baseline, ...ours } = await medians(7, {
    baseline: rate(apollo, bodyOf("{ __typename }"), null),
    "without a token": rate(backlot, decision, null),
    "with a token": rate(backlot, decision, TOKEN),
  });

  return Object.entries(ours).map(([how, perSecond]) => ({
    work: `\`decide\` ${how}, against \`{ __typename }\` on a default Apollo Server`,
    measured: `${(perSecond / baseline).toFixed(2)}× (${perSecond.toFixed(0)} against ${baseline.toFixed(0)} requests/s)`,
    target: "≥ 0.9×",
    met: perSecond / baseline >= 0.9,
  }));
}
