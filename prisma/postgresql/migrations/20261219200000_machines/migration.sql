CREATE TABLE "Machine" (
  "id" TEXT COLLATE "C" NOT NULL,
  "teamId" TEXT COLLATE "C" NOT NULL,
  "version" INTEGER NOT NULL,
  "origin" INTEGER NOT NULL,
  "changeNumber" INTEGER NOT NULL,
  "nameKey" TEXT COLLATE "C" NOT NULL,
  "archived" BOOLEAN NOT NULL,
  "archivedAt" TIMESTAMP(3),
  "approvedVersion" INTEGER,
  "approvedById" TEXT COLLATE "C",
  "approvedAt" TIMESTAMP(3),
  "createdAt" TIMESTAMP(3) NOT NULL,
  "updatedAt" TIMESTAMP(3) NOT NULL,
  CONSTRAINT "Machine_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Machine_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Machine_approvedById_fkey" FOREIGN KEY ("approvedById") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Machine_teamId_nameKey_key" ON "Machine" ("teamId", "nameKey");
CREATE UNIQUE INDEX "Machine_teamId_changeNumber_key" ON "Machine" ("teamId", "changeNumber");

CREATE TABLE "MachineRevision" (
  "machineId" TEXT COLLATE "C" NOT NULL,
  "version" INTEGER NOT NULL,
  "name" TEXT NOT NULL,
  "hoursPerDay" DOUBLE PRECISION NOT NULL,
  "maxRunsPerItem" INTEGER NOT NULL,
  "pins" TEXT NOT NULL,
  "annualCost" DOUBLE PRECISION NOT NULL,
  "plannedVersion" INTEGER NOT NULL,
  "message" TEXT,
  "authorId" TEXT COLLATE "C" NOT NULL,
  "createdAt" TIMESTAMP(3) NOT NULL,
  "schedule" TEXT,
  CONSTRAINT "MachineRevision_pkey" PRIMARY KEY ("machineId", "version"),
  CONSTRAINT "MachineRevision_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "MachineRevision_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
