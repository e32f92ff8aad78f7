import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import type { Team } from "../api/session.ts";
import { CostChart } from "../charts/CostChart.tsx";
import { PolicyCountChart } from "../charts/PolicyCountChart.tsx";
import type { GridInput, LibrarySweep } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Filters } from "../library/Filters.tsx";
import { viewOf } from "../library/view.ts";
import { Select } from "../ui/Field.tsx";
import { counted, money, POLICY_NAMES, precise, verb } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Card, Page } from "../ui/Page.tsx";
import { useAddress } from "../ui/use-address.ts";
import { useSettled } from "../ui/use-settled.ts";
import { SweepTable } from "./SweepTable.tsx";
import { useGrid } from "./use-grid.tsx";

const Sweep = graphql(`
  query TeamSweep($teamId: ID!, $filter: ScenarioFilter, $revision: RevisionChoice!, $grid: GridInput!) {
    team(id: $teamId) {
      totals(filter: $filter, revision: $revision) {
        policies {
          stoppedCount
        }
      }
      sweep(filter: $filter, revision: $revision, grid: $grid) {
        scenarioCount
        skippedCount
        points {
          rho
          beta
          annualCost
          meetAllCount
          backorderCount
          loseAllCount
        }
      }
    }
  }
`);

export function LibrarySweepPage({ team }: { team: Team }): ReactNode {
  const { grid, fields } = useGrid(true, 21);
  const { address, linkTo } = useAddress();
  const policies = viewOf(address).filter.policies ?? [];
  return (
    <Page
      title="Sweep"
      lead="What the library would cost if every item had the same share of customers who wait (β). It takes demand as steady, with no safety stock."
    >
      <div className="card stack">
        <Filters teamId={team.id} filter={viewOf(address).filter} revision={viewOf(address).revision} />
        {policies.length > 0 && (
          <p className="muted">
            Only scenarios whose policy is now: {policies.map((policy) => POLICY_NAMES[policy]).join(", ")}.{" "}
            <Link href={linkTo({ policy: "" })}>Take any policy</Link>
          </p>
        )}
        {fields}
      </div>
      {grid && <Swept teamId={team.id} grid={grid} />}
    </Page>
  );
}

function Swept({ teamId, grid }: { teamId: string; grid: GridInput }): ReactNode {
  const { filter, revision } = viewOf(new URLSearchParams(useSettled(useAddress().address.toString())));
  return (
    <Loaded query={useStored(Sweep, { teamId, filter, revision, grid })}>
      {({ team }) =>
        team && (
          <>
            {team.totals.policies.some(({ stoppedCount }) => stoppedCount > 0) && (
              <p className="muted">
                Items that have stopped selling add no cost, but still count under a policy, mostly “Lose all
                sales”.
              </p>
            )}
            <Results {...team.sweep} />
          </>
        )
      }
    </Loaded>
  );
}

function Results({ scenarioCount, skippedCount, points }: LibrarySweep): ReactNode {
  const [chosen, choose] = useState("");
  const rhos = [...new Set(points.map(({ rho }) => rho))];
  const rho = rhos.find((value) => `ρ${value}` === chosen) ?? rhos[0];
  const series = points.filter((point) => point.rho === rho);
  const [first, last] = [series[0], series.at(-1)];
  const skipped =
    skippedCount > 0 &&
    ` ${counted(skippedCount, "scenario")} without both shortage costs ${verb(skippedCount, "is", "are")} left out.`;
  if (scenarioCount === 0 || !first || !last)
    return (
      <p className="card empty">
        {scenarioCount > 0 ? "Every β is above 1/ρ." : "There is nothing to sweep."}
        {skipped}
      </p>
    );
  return (
    <>
      <p className="notice" role="status">
        At ρ = {rho}, raising β from {precise(first.beta)} to {precise(last.beta)} is worth{" "}
        <b>{money(first.annualCost - last.annualCost)}</b> a year across {counted(scenarioCount, "scenario")}.
        {skipped} ρ bears only on those whose backlog is served first.
      </p>
      <div className="halves">
        <Card title="Cost against the share who wait">
          <CostChart
            points={points.map((point) => ({ ...point, totalCost: point.annualCost }))}
            period="year"
          />
        </Card>
        <Card title="Scenarios by policy">
          <PolicyCountChart points={series} />
          {rhos.length > 1 && (
            <Select
              label="At ρ"
              options={Object.fromEntries(rhos.map((value) => [`ρ${value}`, String(value)]))}
              value={`ρ${rho ?? ""}`}
              onChange={({ target }) => choose(target.value)}
            />
          )}
        </Card>
      </div>
      <Card title="The table">
        <SweepTable
          points={points}
          columns={{
            annualCost: ["Cost a year#", ({ annualCost }) => money(annualCost)],
            meetAllCount: ["Meet all demand#", ({ meetAllCount }) => precise(meetAllCount)],
            backorderCount: ["Partly backorder#", ({ backorderCount }) => precise(backorderCount)],
            loseAllCount: ["Lose all sales#", ({ loseAllCount }) => precise(loseAllCount)],
          }}
        />
      </Card>
    </>
  );
}
