// Bulk actions that leave content and versions alone.
import type { BulkOutcome, Obstacle } from "../../records/bulk.ts";
import { intent } from "../../records/change-set.ts";
import { approving, archiving } from "../../records/steps.ts";
import { SCENARIOS } from "../kind.ts";
import type { Scenario } from "../types.ts";
import { actOnSelection, type SelectionRequest } from "./selection.ts";

export function archiveScenarios(request: SelectionRequest, archived: boolean): Promise<BulkOutcome> {
  return actOnSelection(request, {
    intent: intent(archived ? "ARCHIVE" : "UNARCHIVE"),
    plan: (scenarios) => ({ steps: scenarios.flatMap((scenario) => archiving(scenario, archived)) }),
  });
}

/** Approves each scenario's current version, or withdraws its approval. */
export function approveScenarios(request: SelectionRequest, approved: boolean): Promise<BulkOutcome> {
  const at = new Date();
  const obstacles = (scenarios: Scenario[], reason: string): Obstacle[] =>
    scenarios.map(({ id, name }) => ({ id, name, reason, field: ["selection"] }));
  return actOnSelection(request, {
    intent: intent(approved ? "APPROVE" : "WITHDRAW"),
    async plan(scenarios, planning) {
      const open = scenarios.filter(
        (scenario) => !scenario.archivedAt && (!approved || scenario.contentKey !== scenario.approvedKey),
      );
      const isTrial = ({ whatIf }: Scenario): boolean => approved && whatIf;
      const steps = await approving(
        SCENARIOS,
        planning,
        open
          .filter((scenario) => !isTrial(scenario))
          .map((scenario) => [
            scenario,
            approved ? { version: scenario.version, byId: planning.actor.id, at } : null,
          ]),
      );
      return {
        steps,
        skipped: obstacles(open.filter(isTrial), "It is a what-if copy."),
        faults: obstacles(
          scenarios.filter(({ archivedAt }) => archivedAt),
          "This scenario is archived. Unarchive it first.",
        ),
      };
    },
  });
}
