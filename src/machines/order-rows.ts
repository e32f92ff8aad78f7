// In the list of what to order, an item of an approved machine has that machine's next run.
import { runsInWords } from "../common/run-table.ts";
import type { Database } from "../db/database.ts";
import { type OrderRow, withQuantity } from "../orders/table.ts";
import { type MachineRuns, nextRunsOf } from "./next-runs.ts";
import type { MachineRevision } from "./types.ts";

export async function* withMachineRuns(
  db: Database,
  machines: Map<string, MachineRevision>,
  rows: AsyncIterable<OrderRow>,
): AsyncGenerator<OrderRow> {
  const planned = new Map<MachineRevision, MachineRuns>();
  for await (const row of rows) {
    const machine = machines.get(row.scenarioId ?? "");
    if (!machine) {
      yield row;
      continue;
    }
    const result = planned.get(machine) ?? (await nextRunsOf(db, machine, null, () => undefined));
    planned.set(machine, result);
    const name = machine.pins.find(({ scenarioId }) => scenarioId === row.scenarioId)?.name ?? "";
    const run = result.plan?.runs.find(({ item }) => item === name);
    const explanation = runsInWords(machine.name, name, result);
    yield { ...withQuantity(row, run?.lotSize ?? 0), onMachine: { name: machine.name, run, explanation } };
  }
}
