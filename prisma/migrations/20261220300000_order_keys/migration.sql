CREATE TABLE "OrderKey" (
  "scenarioId" TEXT NOT NULL,
  "revision" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "rank" INTEGER NOT NULL,
  "urgency" TEXT NOT NULL,
  "releaseDate" TEXT,
  "stockDate" TEXT NOT NULL,
  "supplier" TEXT,
  "value" REAL,
  PRIMARY KEY ("scenarioId", "revision"),
  CONSTRAINT "OrderKey_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE INDEX "OrderKey_teamId_revision_rank_urgency_scenarioId_idx" ON "OrderKey" ("teamId", "revision", "rank", "urgency", "scenarioId");
