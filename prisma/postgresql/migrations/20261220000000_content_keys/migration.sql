ALTER TABLE "Scenario" ADD COLUMN "contentKey" TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE "Scenario" ADD COLUMN "approvedKey" TEXT COLLATE "C";
ALTER TABLE "Machine" ADD COLUMN "contentKey" TEXT COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE "Machine" ADD COLUMN "approvedKey" TEXT COLLATE "C";
ALTER TABLE "MachineRevision" ADD COLUMN "engineVersion" TEXT COLLATE "C" NOT NULL DEFAULT '1';

-- The server works out the keys of these scenarios, and of machines that have none, before it serves.
UPDATE "Scenario" SET "sortName" = '';
