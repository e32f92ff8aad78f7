CREATE TABLE "Actor" (
  "id" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  CONSTRAINT "Actor_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Person" (
  "id" TEXT NOT NULL,
  "email" TEXT,
  "passwordHash" TEXT,
  "isAdministrator" BOOLEAN NOT NULL,
  CONSTRAINT "Person_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Person_id_fkey" FOREIGN KEY ("id") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Person_email_key" ON "Person" ("email");

CREATE TABLE "Credential" (
  "secretHash" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "personId" TEXT NOT NULL,
  "expiresAt" DATETIME,
  CONSTRAINT "Credential_pkey" PRIMARY KEY ("secretHash"),
  CONSTRAINT "Credential_personId_fkey" FOREIGN KEY ("personId") REFERENCES "Person" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Credential_personId_idx" ON "Credential" ("personId");

CREATE TABLE "Team" (
  "id" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  CONSTRAINT "Team_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Membership" (
  "personId" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "role" TEXT NOT NULL,
  CONSTRAINT "Membership_pkey" PRIMARY KEY ("personId", "teamId"),
  CONSTRAINT "Membership_personId_fkey" FOREIGN KEY ("personId") REFERENCES "Person" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Membership_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Membership_teamId_idx" ON "Membership" ("teamId");

CREATE TABLE "Token" (
  "id" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "creatorId" TEXT NOT NULL,
  "role" TEXT NOT NULL,
  "secretHash" TEXT NOT NULL,
  "expiresAt" DATETIME,
  CONSTRAINT "Token_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Token_id_fkey" FOREIGN KEY ("id") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Token_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Token_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Token_secretHash_key" ON "Token" ("secretHash");
CREATE INDEX "Token_teamId_idx" ON "Token" ("teamId");

CREATE TABLE "Invitation" (
  "id" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "inviterId" TEXT NOT NULL,
  "role" TEXT NOT NULL,
  "label" TEXT,
  "secretHash" TEXT NOT NULL,
  "expiresAt" DATETIME NOT NULL,
  CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Invitation_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Invitation_inviterId_fkey" FOREIGN KEY ("inviterId") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Invitation_secretHash_key" ON "Invitation" ("secretHash");
CREATE INDEX "Invitation_teamId_idx" ON "Invitation" ("teamId");

CREATE TABLE "Scenario" (
  "id" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "changeNumber" INTEGER NOT NULL,
  "nameKey" TEXT NOT NULL,
  "searchText" TEXT NOT NULL,
  "tagKeys" TEXT NOT NULL,
  "policy" TEXT NOT NULL,
  "totalCost" REAL NOT NULL,
  "archived" BOOLEAN NOT NULL,
  "archivedAt" DATETIME,
  "approvedVersion" INTEGER,
  "approvedById" TEXT,
  "approvedAt" DATETIME,
  "forkedFromId" TEXT,
  "forkedFromVersion" INTEGER,
  "createdAt" DATETIME NOT NULL,
  "updatedAt" DATETIME NOT NULL,
  CONSTRAINT "Scenario_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Scenario_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Scenario_approvedById_fkey" FOREIGN KEY ("approvedById") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Scenario_teamId_nameKey_key" ON "Scenario" ("teamId", "nameKey");
CREATE UNIQUE INDEX "Scenario_teamId_changeNumber_key" ON "Scenario" ("teamId", "changeNumber");
CREATE INDEX "Scenario_teamId_archived_changeNumber_idx" ON "Scenario" ("teamId", "archived", "changeNumber");
CREATE INDEX "Scenario_teamId_archived_nameKey_idx" ON "Scenario" ("teamId", "archived", "nameKey");
CREATE INDEX "Scenario_teamId_archived_totalCost_id_policy_idx" ON "Scenario" ("teamId", "archived", "totalCost", "id", "policy");

CREATE TABLE "Revision" (
  "scenarioId" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "name" TEXT NOT NULL,
  "description" TEXT,
  "tags" TEXT NOT NULL,
  "parameters" TEXT NOT NULL,
  "decision" TEXT NOT NULL,
  "engineVersion" TEXT NOT NULL,
  "message" TEXT,
  "authorId" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  CONSTRAINT "Revision_pkey" PRIMARY KEY ("scenarioId", "version"),
  CONSTRAINT "Revision_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Revision_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
