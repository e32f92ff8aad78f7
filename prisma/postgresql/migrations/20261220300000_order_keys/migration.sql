CREATE TABLE "OrderKey" (
  "scenarioId" TEXT COLLATE "C" NOT NULL,
  "revision" TEXT COLLATE "C" NOT NULL,
  "teamId" TEXT COLLATE "C" NOT NULL,
  "rank" INTEGER NOT NULL,
  "urgency" TEXT COLLATE "C" NOT NULL,
  "releaseDate" TEXT COLLATE "C",
  "stockDate" TEXT COLLATE "C" NOT NULL,
  "supplier" TEXT,
  "value" DOUBLE PRECISION,
  CONSTRAINT "OrderKey_pkey" PRIMARY KEY ("scenarioId", "revision"),
  CONSTRAINT "OrderKey_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE INDEX "OrderKey_teamId_revision_rank_urgency_scenarioId_idx" ON "OrderKey" ("teamId", "revision", "rank", "urgency", "scenarioId");
