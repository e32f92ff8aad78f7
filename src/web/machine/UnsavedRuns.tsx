import type { ReactNode } from "react";
import { useCalculation, useStored } from "../api/hooks.ts";
import type { ScheduleItemInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { OldStock } from "../orders/Status.tsx";
import { NextRunsView } from "./NextRunsView.tsx";

const Stocks = graphql(`
  query Stocks($teamId: ID!, $ids: [ID!]!) {
    team(id: $teamId) {
      scenarios(first: 100, filter: { ids: $ids }) {
        nodes {
          name
          age: stock {
            isOld
          }
          stock {
            date
            onHand
            owed
            receipts {
              date
              quantity
            }
          }
        }
      }
    }
  }
`);

const TryRuns = graphql(`
  query TryRuns($items: [NextRunsItemInput!]!, $hoursPerDay: Float!) {
    nextRuns(items: $items, hoursPerDay: $hoursPerDay) {
      ...Next
    }
  }
`);

interface Props {
  teamId: string;
  ids: string[];
  items: ScheduleItemInput[];
  hoursPerDay: number;
}

/** Nothing, unless every stock is known. A line has its next weeks even if it has no repeating schedule. */
export function UnsavedRuns({ teamId, ids, items, hoursPerDay }: Props): ReactNode {
  const counts = useStored(Stocks, { teamId, ids }).data?.team?.scenarios.nodes;
  const stocked = items.flatMap((item) => {
    const stock = counts?.find(({ name }) => name === item.name)?.stock;
    return stock ? { ...item, stock } : [];
  });
  const isKnown = stocked.length === items.length;
  const { data, isFetching } = useCalculation(TryRuns, isKnown ? { items: stocked, hoursPerDay } : null);
  if (!isKnown || !data || isFetching) return null;
  return (
    <>
      {counts?.every(({ age }) => age?.isOld) && <OldStock date={data.nextRuns.date} />}
      <NextRunsView plan={data.nextRuns} />
    </>
  );
}
