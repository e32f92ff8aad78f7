import type { ReactNode } from "react";
import type { Policy, TotalsQuery } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { counted, money, percent, POLICY_NAMES, precise, verb } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { useAddress } from "../ui/use-address.ts";
import { listIn, toggled } from "./view.ts";

// A query of its own: it reads the whole team, and must not hold up the page.
export const Totals = graphql(`
  query Totals(
    $teamId: ID!
    $filter: ScenarioFilter
    $anyPolicy: ScenarioFilter
    $revision: RevisionChoice!
  ) {
    team(id: $teamId) {
      scenarios(first: 0, filter: $filter, revision: $revision) {
        totalCount
      }
      totals(filter: $filter, revision: $revision) {
        scenarioCount
        expectedAnnualCost
        expectedAnnualSaving
        savingCount
        stockValue
        pricedCount
        meanFillRate
        policies {
          stoppedCount
        }
      }
      byPolicy: totals(filter: $anyPolicy, revision: $revision) {
        policies {
          policy
          scenarioCount
          stoppedCount
          annualCost
          expectedAnnualCost
        }
      }
    }
  }
`);

type TeamTotals = NonNullable<TotalsQuery["team"]>;

function GrandTotal({ scenarios, totals }: TeamTotals): ReactNode {
  const { scenarioCount, expectedAnnualCost, expectedAnnualSaving, savingCount, stockValue, pricedCount } =
    totals;
  const copies = scenarios.totalCount - scenarioCount;
  const sellingCount = totals.policies.reduce(
    (count, { stoppedCount }) => count - stoppedCount,
    scenarioCount,
  );
  if (sellingCount === 0 && scenarioCount > 0)
    return (
      <span>
        {counted(scenarioCount, "scenario")} that {verb(scenarioCount, "has", "have")} stopped selling
      </span>
    );
  const known = savingCount < sellingCount ? `, on the ${precise(savingCount)} with a current lot` : "";
  return (
    <>
      <span>
        {counted(scenarioCount, "scenario")}
        {copies > 0 && <span className="muted">, not counting {counted(copies, "what-if")}</span>}
      </span>
      <span>
        <span className="figure">{money(expectedAnnualCost)} a year</span>
        {stockValue !== null && (
          <span className="muted">
            , with a mean stock worth {money(stockValue)}
            {pricedCount < scenarioCount && ` for the ${precise(pricedCount)} with a price`}
          </span>
        )}
      </span>
      {totals.meanFillRate !== null && (
        <span className="muted">On average, an item serves {percent(totals.meanFillRate)} from stock</span>
      )}
      {savingCount === 0 ? (
        <span className="muted">Give current lots to see the saving</span>
      ) : (
        <span className={expectedAnnualSaving < 0 ? "invalid" : "saving"}>
          Saves {money(expectedAnnualSaving)} a year{known}
        </span>
      )}
    </>
  );
}

export function Summary({ team }: { team: TeamTotals | null | undefined }): ReactNode {
  const { address, change } = useAddress();
  const chosen = listIn(address, "policy");
  return (
    <div className="summary" role="group" aria-label="Totals">
      <div className="card total">{team ? <GrandTotal {...team} /> : "…"}</div>
      {(Object.keys(POLICY_NAMES) as Policy[]).map((policy) => {
        const {
          scenarioCount = 0,
          stoppedCount = 0,
          annualCost = 0,
          expectedAnnualCost = 0,
        } = team?.byPolicy.policies.find((row) => row.policy === policy) ?? {};
        return (
          <button
            key={policy}
            type="button"
            className="card"
            aria-pressed={chosen.includes(policy)}
            onClick={() => change({ policy: toggled(chosen, policy) })}
          >
            <PolicyBadge policy={policy} />
            <span className="figure">{team ? counted(scenarioCount, "scenario") : "…"}</span>
            {(stoppedCount === 0 || stoppedCount < scenarioCount) && (
              <span className="muted">{team ? `${money(expectedAnnualCost)} a year` : "…"}</span>
            )}
            {stoppedCount > 0 && (
              <small className="muted">
                {precise(stoppedCount)} {verb(stoppedCount, "has", "have")} stopped selling
              </small>
            )}
            {policy === "PARTIAL_BACKORDERING" && annualCost !== expectedAnnualCost && (
              <small className="muted">with steady demand; the rows say if safety stock rules that out</small>
            )}
          </button>
        );
      })}
    </div>
  );
}
