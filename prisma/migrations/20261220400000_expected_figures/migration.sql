ALTER TABLE "Team" ADD COLUMN "currency" TEXT;
ALTER TABLE "Scenario" ADD COLUMN "expectedAnnualCost" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "expectedAnnualSaving" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "expectedFillRate" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "stockValue" REAL;
ALTER TABLE "Scenario" ADD COLUMN "reorderPoint" REAL NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "expectedAnnualCost" REAL NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "expectedAnnualSaving" REAL NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "expectedFillRate" REAL NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "stockValue" REAL;
ALTER TABLE "ApprovedPlan" ADD COLUMN "reorderPoint" REAL NOT NULL DEFAULT 0;

CREATE INDEX "Scenario_teamId_archived_expectedAnnualCost_id_idx" ON "Scenario" ("teamId", "archived", "expectedAnnualCost", "id");

-- The server works out the keys of these scenarios before it serves.
UPDATE "Scenario" SET "sortName" = '';
