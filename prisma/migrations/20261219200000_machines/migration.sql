CREATE TABLE "Machine" (
  "id" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "origin" INTEGER NOT NULL,
  "changeNumber" INTEGER NOT NULL,
  "nameKey" TEXT NOT NULL,
  "archived" BOOLEAN NOT NULL,
  "archivedAt" DATETIME,
  "approvedVersion" INTEGER,
  "approvedById" TEXT,
  "approvedAt" DATETIME,
  "createdAt" DATETIME NOT NULL,
  "updatedAt" DATETIME NOT NULL,
  CONSTRAINT "Machine_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Machine_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Machine_approvedById_fkey" FOREIGN KEY ("approvedById") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Machine_teamId_nameKey_key" ON "Machine" ("teamId", "nameKey");
CREATE UNIQUE INDEX "Machine_teamId_changeNumber_key" ON "Machine" ("teamId", "changeNumber");

CREATE TABLE "MachineRevision" (
  "machineId" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "name" TEXT NOT NULL,
  "hoursPerDay" REAL NOT NULL,
  "maxRunsPerItem" INTEGER NOT NULL,
  "pins" TEXT NOT NULL,
  "annualCost" REAL NOT NULL,
  "plannedVersion" INTEGER NOT NULL,
  "message" TEXT,
  "authorId" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  "schedule" TEXT,
  CONSTRAINT "MachineRevision_pkey" PRIMARY KEY ("machineId", "version"),
  CONSTRAINT "MachineRevision_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES "Machine" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "MachineRevision_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
