import { startCluster } from "../support/postgres-cluster.ts";

/** Starts a PostgreSQL for the run, unless TEST_POSTGRES_URL names one. */
export default async function setUp() {
  if (process.env.TEST_POSTGRES_URL) return;
  const cluster = await startCluster();
  process.env.TEST_POSTGRES_URL = cluster.url;
  return cluster.remove;
}
