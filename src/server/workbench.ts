import type { FastifyInstance } from "fastify";

export async function workbench(_app: FastifyInstance): Promise<void> {}
