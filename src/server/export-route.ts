import type { FastifyPluginCallback } from "fastify";
import { z } from "zod";
import { invalid, Rejection } from "../common/errors.ts";
import { POLICIES } from "../engine/index.ts";
import { exportScenarios } from "../scenarios/export.ts";
import { SCENARIO_ORDERS } from "../scenarios/list.ts";
import { writeItems } from "../spreadsheets/write-items.ts";
import type { Gate } from "./gate.ts";

const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

const flag = z.stringbool({ truthy: ["true"], falsy: ["false"] }).optional();

// Strict, because a misspelt filter would quietly export the wrong rows.
const options = z.strictObject({
  revision: z.enum(["current", "approved"]).default("current"),
  search: z.string().optional(),
  tags: z
    .union([z.string(), z.array(z.string())])
    .transform((tags) => String(tags).split(","))
    .optional(),
  policy: z.enum(POLICIES).optional(),
  archived: flag,
  approved: flag,
  orderBy: z.enum(SCENARIO_ORDERS).default("NAME_ASC"),
  decimal: z.enum(["point", "comma"]).default("point"),
});

function readOptions(query: unknown): z.infer<typeof options> {
  const { data, error } = options.safeParse(query);
  if (data) return data;
  const known = Object.keys(options.shape).join(", ");
  const errors = error.issues.map((issue) =>
    issue.code === "unrecognized_keys"
      ? invalid(issue.keys.slice(0, 1), `${issue.keys.join(", ")}: no such option. The options are ${known}.`)
      : invalid(issue.path.map(String), `${issue.path.join(".")}: ${issue.message}.`),
  );
  throw new Rejection(...errors);
}

/** A plain GET, since that is what Excel and Power BI read most easily. */
export const exportRoute: FastifyPluginCallback<{ gate: Gate }> = (app, { gate }, done) => {
  for (const format of ["csv", "xlsx"] as const) {
    app.get<{ Params: { teamId: string } }>(`/teams/:teamId/scenarios.${format}`, async (request, reply) => {
      const { db, identity } = (request.context = await gate.enter(request));
      const { revision, orderBy, decimal, ...filter } = readOptions(request.query);
      const rows = await exportScenarios(db, identity.caller, request.params.teamId, {
        revision,
        filter,
        orderBy,
      });
      return reply
        .type(CONTENT_TYPES[format])
        .header("content-disposition", `attachment; filename="scenarios.${format}"`)
        .header("cache-control", "no-store")
        .send(writeItems(rows, { format, decimal: decimal === "comma" ? "COMMA" : "POINT" }));
    });
  }
  done();
};
