CREATE TABLE "ImportChoices" (
  "teamId" TEXT NOT NULL,
  "headersKey" TEXT NOT NULL,
  "choices" TEXT NOT NULL,
  "usedAt" DATETIME NOT NULL,
  CONSTRAINT "ImportChoices_pkey" PRIMARY KEY ("teamId", "headersKey"),
  CONSTRAINT "ImportChoices_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
