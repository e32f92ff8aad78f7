ALTER TABLE "Team" ADD COLUMN "currency" TEXT COLLATE "C";
ALTER TABLE "Scenario" ADD COLUMN "expectedAnnualCost" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "expectedAnnualSaving" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "expectedFillRate" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "stockValue" DOUBLE PRECISION;
ALTER TABLE "Scenario" ADD COLUMN "reorderPoint" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "expectedAnnualCost" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "expectedAnnualSaving" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "expectedFillRate" DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE "ApprovedPlan" ADD COLUMN "stockValue" DOUBLE PRECISION;
ALTER TABLE "ApprovedPlan" ADD COLUMN "reorderPoint" DOUBLE PRECISION NOT NULL DEFAULT 0;

CREATE INDEX "Scenario_teamId_archived_expectedAnnualCost_id_idx" ON "Scenario" ("teamId", "archived", "expectedAnnualCost", "id");

-- The server works out the keys of these scenarios before it serves.
UPDATE "Scenario" SET "sortName" = '';
