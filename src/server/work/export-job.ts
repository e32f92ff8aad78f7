import type { Readable } from "node:stream";
import { authorize, type Caller } from "../../accounts/access.ts";
import type { Database } from "../../db/database.ts";
import type { Answer } from "../../graphql/pipeline.ts";
import { approvedMachines } from "../../machines/next-runs.ts";
import { withMachineRuns } from "../../machines/order-rows.ts";
import { erpHeaders, erpRow } from "../../orders/erp.ts";
import { ORDER_COLUMNS } from "../../orders/table.ts";
import { exportScenarios, unapprovedIn } from "../../scenarios/export.ts";
import { orderRows } from "../../scenarios/orders/list.ts";
import { writeItems, type WriteOptions, writeRows, writeTable } from "../../spreadsheets/index.ts";
import type { ExportOptions } from "../export-options.ts";
import { answerForError, faultReporter } from "../http-errors.ts";
import type { Runner } from "./job.ts";

export interface ExportJob extends ExportOptions, Pick<WriteOptions, "format"> {
  teamId: string;
  caller: Caller | null;
  requestId: string;
}

/** Null bytes mark the end of the file. The first piece has the export's count. */
export type Piece = { bytes: Uint8Array | null; unapprovedCount?: number } | { failure: Answer };

/** A file that is made only as fast as its pieces are asked for. */
export interface ExportSource {
  next: () => Promise<Piece>;
}

async function* mapped<From, To>(all: AsyncIterable<From>, change: (one: From) => To): AsyncGenerator<To> {
  for await (const one of all) yield change(one);
}

async function fileOf(db: Database, job: ExportJob): Promise<Readable> {
  const { table, teamId, format, erp, warehouse, caller } = job;
  const [view, file] = [
    { ...job.view, teamId },
    { ...job.file, format },
  ];
  authorize(caller, "read", teamId);
  if (table === "scenarios") {
    const revisions = await exportScenarios(db, view);
    return erp
      ? writeTable(
          erpHeaders(erp),
          mapped(revisions, (item) => erpRow(erp, item, warehouse)),
          file,
        )
      : writeItems(revisions, file);
  }
  const machines = await approvedMachines(db, teamId);
  const rows = await orderRows(db, { ...view, onMachines: [...machines.keys()] }, new Map(job.quantities));
  return writeRows(withMachineRuns(db, machines, rows), ORDER_COLUMNS, {
    ...file,
    sheet: "Orders",
  });
}

export function exportSource({ db, log }: Runner, job: ExportJob): ExportSource {
  let pieces: AsyncIterator<Buffer, undefined> | undefined;
  return {
    async next() {
      try {
        if (pieces) return { bytes: (await pieces.next()).value ?? null };
        pieces = (await fileOf(db, job))[Symbol.asyncIterator]();
        const unapprovedCount = await unapprovedIn(db, { ...job.view, teamId: job.teamId });
        return { bytes: (await pieces.next()).value ?? null, unapprovedCount };
      } catch (error) {
        return { failure: answerForError(error, faultReporter(log, job.requestId)) };
      }
    },
  };
}
