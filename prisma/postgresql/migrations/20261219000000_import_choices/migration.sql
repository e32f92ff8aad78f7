CREATE TABLE "ImportChoices" (
  "teamId" TEXT COLLATE "C" NOT NULL,
  "headersKey" TEXT COLLATE "C" NOT NULL,
  "choices" TEXT NOT NULL,
  "usedAt" TIMESTAMP(3) NOT NULL,
  CONSTRAINT "ImportChoices_pkey" PRIMARY KEY ("teamId", "headersKey"),
  CONSTRAINT "ImportChoices_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
