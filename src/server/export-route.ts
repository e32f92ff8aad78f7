import { Readable } from "node:stream";
import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify";
import { authorize } from "../accounts/access.ts";
import { foldCaseAndAccents } from "../common/text.ts";
import { closingOf, keepingOpen, whenOver } from "./connection.ts";
import { type ExportOptions, readExportOptions, type TableName } from "./export-options.ts";
import { answerForError, faultReporter, sendFailure } from "./http-errors.ts";
import type { Services } from "./services.ts";
import { Allowance } from "./work/allowance.ts";
import type { ExportJob, Piece } from "./work/export-job.ts";

const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  json: "application/json; charset=utf-8",
};

export const UNAPPROVED_HEADER = "backlot-unapproved-count";

/** Only plain letters and digits of a supplier's name go into a header. */
function fileNameOf({ table, erp, view }: ExportOptions): string {
  const supplier =
    table === "orders" ? foldCaseAndAccents(view.filter?.supplier ?? "").match(/[a-z\d]+/g) : null;
  return erp ?? [table, ...(supplier ?? [])].join("-").slice(0, 80);
}

/** A plain GET, since that is what Excel and Power BI read most easily. */
export const exportRoute: FastifyPluginCallback<Services> = (app, { gate, dispatcher, settings }, done) => {
  // Each holds the list of its rows in memory.
  const exports = new Allowance({ total: 8, share: 4 }, "Too many exports are under way.");

  async function respond(
    request: FastifyRequest<{ Params: { teamId: string } }>,
    reply: FastifyReply,
    table: TableName,
    format: keyof typeof CONTENT_TYPES,
  ): Promise<FastifyReply> {
    const { identity, party } = await gate.enter(request);
    const { teamId } = request.params;
    const options = readExportOptions(table, request.query as object);
    authorize(identity.caller, "read", teamId);
    whenOver(reply, await exports.acquire(party, 1));

    const job: ExportJob = {
      ...options,
      teamId,
      format,
      caller: identity.caller,
      requestId: request.id,
    };
    const ended = closingOf(request.raw.socket);
    const source = await keepingOpen(
      reply,
      dispatcher.openExport(job, party, () => ({
        ended,
        deadline: Date.now() + settings.deadlineSeconds * 1000,
      })),
    );
    whenOver(reply, source.close);

    /** Access is checked after each piece is made, so that none leaves once access has ended. */
    async function next(): Promise<Piece> {
      try {
        const piece = await keepingOpen(reply, source.next());
        authorize(await identity.refresh(), "read", teamId);
        return piece;
      } catch (error) {
        return ended.aborted
          ? { bytes: null }
          : { failure: answerForError(error, faultReporter(app.log, request.id)) };
      }
    }

    async function* piecesFrom(first: Piece): AsyncGenerator<Uint8Array> {
      let piece = first;
      for (; "bytes" in piece; piece = await next()) {
        if (piece.bytes === null) return;
        yield piece.bytes;
      }
      // The status has gone, so only a broken connection can tell the client that the file is not whole.
      request.entry.code = piece.failure.outcome.code;
      request.raw.socket.destroy();
    }

    const first = await next();
    if ("failure" in first) return sendFailure(reply, first.failure);
    if (options.view.revision === "APPROVED") void reply.header(UNAPPROVED_HEADER, first.unapprovedCount);
    return (
      reply
        .type(CONTENT_TYPES[format])
        .header("content-disposition", `attachment; filename="${fileNameOf(options)}.${format}"`)
        .header("cache-control", "no-store")
        // Fastify would read a HEAD's stream to its end.
        .send(Readable.from(request.method === "HEAD" ? [] : piecesFrom(first), { objectMode: false }))
    );
  }

  for (const format of ["csv", "xlsx", "json"] as const) {
    for (const table of ["scenarios", "orders"] as const)
      app.get<{ Params: { teamId: string } }>(`/teams/:teamId/${table}.${format}`, (request, reply) =>
        respond(request, reply, table, format),
      );
  }
  done();
};
