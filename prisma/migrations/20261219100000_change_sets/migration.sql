-- An empty sortName tells the server to work out a scenario's keys, which takes text folding that SQL lacks.
ALTER TABLE "Scenario" ADD COLUMN "origin" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "sortName" TEXT NOT NULL DEFAULT '';
ALTER TABLE "Scenario" ADD COLUMN "annualCost" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "annualSaving" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "hasSaving" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Scenario" ADD COLUMN "lotSize" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "fillRate" REAL NOT NULL DEFAULT 0;
ALTER TABLE "Scenario" ADD COLUMN "whatIf" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Revision" ADD COLUMN "whatIf" BOOLEAN NOT NULL DEFAULT false;
UPDATE "Scenario" SET "origin" = "version";
CREATE INDEX "Scenario_teamId_archived_sortName_id_idx" ON "Scenario" ("teamId", "archived", "sortName", "id");
CREATE INDEX "Scenario_teamId_archived_annualCost_id_idx" ON "Scenario" ("teamId", "archived", "annualCost", "id");
CREATE INDEX "Scenario_teamId_archived_annualSaving_id_idx" ON "Scenario" ("teamId", "archived", "annualSaving", "id");
CREATE INDEX "Scenario_teamId_archived_lotSize_id_idx" ON "Scenario" ("teamId", "archived", "lotSize", "id");
CREATE INDEX "Scenario_teamId_archived_fillRate_id_idx" ON "Scenario" ("teamId", "archived", "fillRate", "id");

CREATE TABLE "ApprovedPlan" (
  "id" TEXT NOT NULL,
  "nameKey" TEXT NOT NULL,
  "sortName" TEXT NOT NULL,
  "searchText" TEXT NOT NULL,
  "tagKeys" TEXT NOT NULL,
  "policy" TEXT NOT NULL,
  "totalCost" REAL NOT NULL,
  "annualCost" REAL NOT NULL,
  "annualSaving" REAL NOT NULL,
  "hasSaving" BOOLEAN NOT NULL,
  "lotSize" REAL NOT NULL,
  "fillRate" REAL NOT NULL,
  CONSTRAINT "ApprovedPlan_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "ApprovedPlan_id_fkey" FOREIGN KEY ("id") REFERENCES "Scenario" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "ChangeSet" (
  "id" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "number" INTEGER NOT NULL,
  "kind" TEXT NOT NULL,
  "action" TEXT NOT NULL,
  "permission" TEXT NOT NULL,
  "message" TEXT,
  "undoesId" TEXT,
  "recordCount" INTEGER NOT NULL,
  "effect" TEXT,
  "authorId" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  CONSTRAINT "ChangeSet_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "ChangeSet_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "ChangeSet_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "ChangeSet_teamId_number_key" ON "ChangeSet" ("teamId", "number");
CREATE INDEX "ChangeSet_undoesId_idx" ON "ChangeSet" ("undoesId");

CREATE TABLE "ChangeEntry" (
  "changeSetId" TEXT NOT NULL,
  "recordId" TEXT NOT NULL,
  "step" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "originBefore" INTEGER NOT NULL,
  "origin" INTEGER NOT NULL,
  "approvedBefore" INTEGER,
  "approvedByBefore" TEXT,
  "approvedAtBefore" DATETIME,
  "approved" INTEGER,
  CONSTRAINT "ChangeEntry_pkey" PRIMARY KEY ("changeSetId", "recordId"),
  CONSTRAINT "ChangeEntry_changeSetId_fkey" FOREIGN KEY ("changeSetId") REFERENCES "ChangeSet" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "ChangeEntry_recordId_idx" ON "ChangeEntry" ("recordId");

-- Earlier revisions become change sets. Those that one author saved at one instant with one message were an import.
CREATE TEMPORARY TABLE "Earlier" AS
SELECT *, DENSE_RANK() OVER (PARTITION BY "teamId" ORDER BY "createdAt", "repeat", "authorId", "message") AS "number"
FROM (
  SELECT s."teamId", r."scenarioId", r."version", r."authorId", r."message", r."createdAt",
    ROW_NUMBER() OVER (PARTITION BY r."scenarioId", r."createdAt" ORDER BY r."version") AS "repeat"
  FROM "Revision" r JOIN "Scenario" s ON s."id" = r."scenarioId"
) revisions;

INSERT INTO "ChangeSet" ("id", "teamId", "number", "kind", "action", "permission", "message", "recordCount", "authorId", "createdAt")
SELECT
  lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2) || '-8' ||
    substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6))),
  "teamId", "number", 'Scenario', CASE WHEN COUNT(*) > 1 THEN 'IMPORT' ELSE 'SAVE' END, 'save', "message", COUNT(*),
  "authorId", "createdAt"
FROM "Earlier" GROUP BY "teamId", "number", "message", "authorId", "createdAt";

INSERT INTO "ChangeEntry" ("changeSetId", "recordId", "step", "version", "originBefore", "origin")
SELECT c."id", e."scenarioId", 'SAVE', e."version", e."version" - 1, e."version"
FROM "Earlier" e JOIN "ChangeSet" c ON c."teamId" = e."teamId" AND c."number" = e."number";

DROP TABLE "Earlier";
