import type { Caller } from "../../accounts/access.ts";
import type { Answer } from "../../graphql/pipeline.ts";
import { exportScenarios, type ExportRequest } from "../../scenarios/export.ts";
import { writeItems, type WriteOptions } from "../../spreadsheets/index.ts";
import { answerForError, faultReporter } from "../http-errors.ts";
import type { Runner } from "./job.ts";

export interface ExportJob {
  request: ExportRequest;
  file: WriteOptions;
  caller: Caller | null;
  requestId: string;
}

/** Null bytes mark the end of the file. The first piece has the export's count. */
export type Piece = { bytes: Uint8Array | null; unapprovedCount?: number } | { failure: Answer };

/** A file that is made only as fast as its pieces are asked for. */
export interface ExportSource {
  next: () => Promise<Piece>;
}

export function exportSource(
  { db, log }: Runner,
  { request, file, caller, requestId }: ExportJob,
): ExportSource {
  let pieces: AsyncIterator<Buffer, undefined> | undefined;
  return {
    async next() {
      try {
        if (pieces) return { bytes: (await pieces.next()).value ?? null };
        const { revisions, unapprovedCount } = await exportScenarios(db, caller, request);
        pieces = writeItems(revisions, file)[Symbol.asyncIterator]();
        return { bytes: (await pieces.next()).value ?? null, unapprovedCount };
      } catch (error) {
        return { failure: answerForError(error, faultReporter(log, requestId)) };
      }
    },
  };
}
