import { medians, type Figure } from "./measure.ts";
import { bodyOf, ITEM, load, post, TOKEN } from "./requests.ts";
import { startBacklot, startScript, type Server } from "./servers.ts";

const SECONDS = 10;

export default async function decide(): Promise<Figure[]> {
  // One caller at this pace would pass the default rate limit. Calls are still counted against this one.
  const backlot = await startBacklot(undefined, { BACKLOT_REQUESTS_PER_MINUTE: "1000000000" });
  const apollo = await startScript(["bench/baselines/apollo.js"], { NODE_ENV: "production" });
  const decision = bodyOf(
    "query ($p: ParametersInput!) { decide(parameters: $p) { policy totalCost lotSize cycleTime fillRate } }",
    { p: ITEM },
  );

  const rate = (server: Server, body: Buffer, token: string | null) => () =>
    load(16, SECONDS, async () => {
      const { status, chunks } = await post(server, body, token);
      if (status !== 200 || !String(chunks[0]).startsWith('{"data"')) throw new Error(String(chunks[0]));
    });
  const { baseline, ...ours } = await medians(
    3,
    {
      baseline: rate(apollo, decision, null),
      "without a token": rate(backlot, decision, null),
      "with a token": rate(backlot, decision, TOKEN),
    },
    1,
  );

  return Object.entries(ours).map(([how, perSecond]) => ({
    work: `\`decide\` ${how}, against the same query on a stock Apollo Server`,
    measured: `${(perSecond / baseline).toFixed(2)}× (${perSecond.toFixed(0)} against ${baseline.toFixed(0)} requests/s)`,
    target: "≥ 0.9×",
    met: perSecond / baseline >= 0.9,
  }));
}
