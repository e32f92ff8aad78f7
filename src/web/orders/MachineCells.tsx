import type { ReactNode } from "react";
import { Link } from "wouter";
import { runsInWords } from "../../common/run-table.ts";
import { dateInWords } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import type { LineFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money, precise } from "../ui/format.ts";
import { daysOfCover } from "./Status.tsx";

// A query of its own: it searches, and must not hold up the list.
const ApprovedRuns = graphql(`
  query ApprovedRuns($id: ID!) {
    machine(id: $id) {
      approvedRevision {
        items {
          scenarioId
          name
        }
        nextRuns {
          obstacle
          plan {
            horizonDays
            runs {
              item
              lotSize
              setupDate
            }
            items {
              name
              shortages {
                fromDate
                toDate
                toDay
                isChosen
                quantity
              }
            }
          }
        }
      }
    }
  }
`);

/** The rest of a line whose item an approved machine makes. */
export function MachineCells({
  line,
  machine,
}: {
  line: LineFragment;
  machine: { id: string; name: string };
}): ReactNode {
  const { data, error } = useStored(ApprovedRuns, { id: machine.id });
  const revision = data?.machine?.approvedRevision;
  const name = revision?.items.find(({ scenarioId }) => scenarioId === line.scenario.id)?.name ?? "";
  const plan = revision?.nextRuns.plan;
  const run = plan?.runs.find(({ item }) => item === name);
  const isShort = plan?.items.some(
    (item) => item.name === name && item.shortages.some(({ isChosen }) => !isChosen),
  );
  return (
    <>
      <td className="status">
        <span className={isShort ? "tag pending" : "tag"}>
          {isShort ? "Short on its machine" : "On a machine"}
        </span>
      </td>
      <td className="number" data-label="Quantity">
        {run ? precise(run.lotSize) : "–"}
      </td>
      <td className="unbroken" data-label="Order">
        {run ? dateInWords(run.setupDate) : "–"}
      </td>
      <td className="number" data-label="Days of cover">
        {daysOfCover(line.plan.runOutDay)}
      </td>
      <td className="number" data-label="Value">
        {run && line.unitCost ? money(line.unitCost * run.lotSize) : "–"}
      </td>
      <td className="why">
        {revision
          ? runsInWords(machine.name, name, revision.nextRuns)
          : (error?.message ?? "Planning its machine…")}{" "}
        <Link href={`/machines/${machine.id}`}>Open {machine.name}</Link>
      </td>
    </>
  );
}
