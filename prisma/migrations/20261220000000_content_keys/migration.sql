ALTER TABLE "Scenario" ADD COLUMN "contentKey" TEXT NOT NULL DEFAULT '';
ALTER TABLE "Scenario" ADD COLUMN "approvedKey" TEXT;
ALTER TABLE "Machine" ADD COLUMN "contentKey" TEXT NOT NULL DEFAULT '';
ALTER TABLE "Machine" ADD COLUMN "approvedKey" TEXT;
ALTER TABLE "MachineRevision" ADD COLUMN "engineVersion" TEXT NOT NULL DEFAULT '1';

-- The server works out the keys of these scenarios, and of machines that have none, before it serves.
UPDATE "Scenario" SET "sortName" = '';
