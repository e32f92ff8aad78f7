CREATE TABLE "Actor" (
  "id" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  CONSTRAINT "Actor_pkey" PRIMARY KEY ("id")
);
INSERT INTO "Actor" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', 'Administrator', '2026-12-18T19:22:20.374+00:00');
INSERT INTO "Actor" VALUES ('01a28a9a-f549-75fc-a2b3-fe8c4560267f', 'A planner', '2026-12-18T19:22:20.873+00:00');
INSERT INTO "Actor" VALUES ('01a28a9a-f675-76f4-9c15-35e47bf09195', 'A former editor', '2026-12-18T19:22:21.173+00:00');
INSERT INTO "Actor" VALUES ('01a28a9a-f683-7027-acf5-e92600b8538f', 'A script', '2026-12-18T19:22:21.187+00:00');
INSERT INTO "Actor" VALUES ('01a28a9a-f68b-7482-8e7e-c2d177d289a2', 'A script', '2026-12-18T19:22:21.195+00:00');
CREATE TABLE "Person" (
  "id" TEXT NOT NULL,
  "email" TEXT,
  "passwordHash" TEXT,
  "isAdministrator" BOOLEAN NOT NULL,
  CONSTRAINT "Person_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "Person_id_fkey" FOREIGN KEY ("id") REFERENCES "Actor" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Person" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', NULL, NULL, 1);
INSERT INTO "Person" VALUES ('01a28a9a-f549-75fc-a2b3-fe8c4560267f', '27473980-a3e4-4c7f-95a8-7322db972dfa@example.com', 'scrypt$32768$8$3$p2eIMs9g6ZwdppsWiWIEYQ==$1ZECOM8ZsmXa+pKYaAs0wf7JfwjspYpn3pI7tasQRcg=', 0);
INSERT INTO "Person" VALUES ('01a28a9a-f675-76f4-9c15-35e47bf09195', '211f449e-525c-47c3-a152-4388a5ecc081@example.com', 'scrypt$32768$8$3$3nNu1S/7u/UWLzcUWV+uUQ==$rugTQYqT2495eWGgUVdZDn0NTb4L9ZsWaF89ttOtrPA=', 0);
CREATE UNIQUE INDEX "Person_email_key" ON "Person" ("email");
CREATE TABLE "Credential" (
  "secretHash" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "personId" TEXT NOT NULL,
  "expiresAt" DATETIME,
  CONSTRAINT "Credential_pkey" PRIMARY KEY ("secretHash"),
  CONSTRAINT "Credential_personId_fkey" FOREIGN KEY ("personId") REFERENCES "Person" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Credential" VALUES ('f52b51f5144773b67c8be1ed0cebe3b24754badcf5aa4a3136eedd208257e433', 'ADMIN_TOKEN', '01a28a9a-f355-77a1-b428-6662f2f73944', NULL);
INSERT INTO "Credential" VALUES ('1a311f527f2bc9c9b17124f2e8d5579862b3c48666ae6eb33191fdec1a505b75', 'SETUP_LINK', '01a28a9a-f355-77a1-b428-6662f2f73944', '2026-12-25T19:22:20.407+00:00');
INSERT INTO "Credential" VALUES ('62da271a5901d68a7398399be0774af068a91129ed489b715b2cc593bf41a98a', 'SESSION', '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2027-01-17T19:22:20.890+00:00');
INSERT INTO "Credential" VALUES ('94639526b92bd6bdac7f856736d11513e2b3bdc39213b6843e02df6bf69e9540', 'SESSION', '01a28a9a-f675-76f4-9c15-35e47bf09195', '2027-01-17T19:22:21.176+00:00');
CREATE INDEX "Credential_personId_idx" ON "Credential" ("personId");
CREATE TABLE "Team" (
  "id" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "createdAt" DATETIME NOT NULL,
  CONSTRAINT "Team_pkey" PRIMARY KEY ("id")
);
INSERT INTO "Team" VALUES ('01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 'Planning', '2026-12-18T19:22:20.382+00:00');
INSERT INTO "Team" VALUES ('01a28a9a-f3d5-74a4-80e3-755fec3d83f3', 'An empty team', '2026-12-18T19:22:20.501+00:00');
CREATE TABLE "Membership" (
  "personId" TEXT NOT NULL,
  "teamId" TEXT NOT NULL,
  "role" TEXT NOT NULL,
  CONSTRAINT "Membership_pkey" PRIMARY KEY ("personId", "teamId"),
  CONSTRAINT "Membership_personId_fkey" FOREIGN KEY ("personId") REFERENCES "Person" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT "Membership_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "Membership" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 'OWNER');
INSERT INTO "Membership" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', '01a28a9a-f3d5-74a4-80e3-755fec3d83f3', 'OWNER');
INSERT INTO "Membership" VALUES ('01a28a9a-f549-75fc-a2b3-fe8c4560267f', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 'OWNER');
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
INSERT INTO "Token" VALUES ('01a28a9a-f683-7027-acf5-e92600b8538f', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', '01a28a9a-f355-77a1-b428-6662f2f73944', 'VIEWER', '2e3927a5e03670375f3afd3e368baf43c99d42ca2135ba94a58fb24dcecc8897', '2026-12-19T19:22:21.180+00:00');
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
INSERT INTO "Invitation" VALUES ('01a28a9a-f691-73b8-b68f-38f25f1470df', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', '01a28a9a-f355-77a1-b428-6662f2f73944', 'VIEWER', NULL, '5c0f453b9a17001bc5fd8282a838dd4bf6dfd472e583060b833031d755915b2e', '2026-12-25T19:22:21.200+00:00');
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
INSERT INTO "Scenario" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 3, 5, 'ecrou ''m8''écrou ''m8''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1560.5454502107343, 0, NULL, 2, '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2026-12-18T19:22:21.233+00:00', NULL, NULL, '2026-12-18T19:22:21.211+00:00', '2026-12-18T19:22:21.259+00:00');
INSERT INTO "Scenario" VALUES ('01a28a9a-f6c1-777e-a83d-7cbb5d732fc3', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 1, 4, 'a forka fork', 'a fork
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1823.7043884683208, 0, NULL, NULL, NULL, NULL, '01a28a9a-f698-72eb-aea1-ea7dd06d7636', 2, '2026-12-18T19:22:21.249+00:00', '2026-12-18T19:22:21.249+00:00');
INSERT INTO "Scenario" VALUES ('01a28a9a-f6e2-7586-9527-3a5371c50087', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 1, 6, 'classicclassic', 'classic
', ',,', 'MEET_ALL_DEMAND', 10.954451150103322, 0, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-18T19:22:21.283+00:00', '2026-12-18T19:22:21.283+00:00');
INSERT INTO "Scenario" VALUES ('01a28a9a-f6e7-779d-9231-2d96e6a1d915', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 1, 8, 'not worth makingnot worth making', 'not worth making
', ',,', 'LOSE_ALL_SALES', 50.0, 1, '2026-12-18T19:22:21.296+00:00', NULL, NULL, NULL, NULL, NULL, '2026-12-18T19:22:21.288+00:00', '2026-12-18T19:22:21.296+00:00');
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
INSERT INTO "Revision" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', 1, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'First', '01a28a9a-f675-76f4-9c15-35e47bf09195', '2026-12-18T19:22:21.211+00:00');
INSERT INTO "Revision" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', 2, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1.5,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388,"cycleTime":0.1938258164313538,"cycleDays":70.74642299744414,"fillRate":0.8307216231825083,"lotSize":900,"maxInventory":367.53491670120775,"maxBackorders":56.23186533647626,"lostSalesRate":356.65569958402335,"costs":{"setup":1418.7996473493263,"holding":305.31920257827534,"backorder":15.23014222332557,"lostSales":178.32784979201168},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.333033247222609,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":298.4951734366365,"explanation":"Make 900 units every 70.75 days and serve 83.07% of demand from stock, backordering for those who wait and losing 357 sales a year, at a cost of 1917.68 a year. The maximum lot size of 900, in multiples of 12, adds 392.64 a year: without lot limits the best lot would be 1919.05 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', NULL, '01a28a9a-f68b-7482-8e7e-c2d177d289a2', '2026-12-18T19:22:21.225+00:00');
INSERT INTO "Revision" VALUES ('01a28a9a-f6c1-777e-a83d-7cbb5d732fc3', 1, 'A fork', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"LINEAR","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208,"cycleTime":0.18875996045194582,"cycleDays":68.89738556496022,"fillRate":0.6486256158793162,"lotSize":900,"maxInventory":279.4701584382036,"maxBackorders":131.39940677918767,"lostSalesRate":232.0396876268667,"costs":{"setup":1456.8767621140132,"holding":181.27150363686988,"backorder":69.53627890400423,"lostSales":116.01984381343334},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":-0.582605989465603,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":235.7596950706721,"explanation":"Make 900 units every 68.9 days and serve 64.86% of demand from stock, backordering for those who wait and losing 232 sales a year, at a cost of 1823.7 a year. The maximum lot size of 900, in multiples of 12, adds 499.15 a year: without lot limits the best lot would be 2173.82 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', 'Forked from version 2 of Écrou ''M8''', '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2026-12-18T19:22:21.249+00:00');
INSERT INTO "Revision" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', 3, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'Reverted to version 1', '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2026-12-18T19:22:21.259+00:00');
INSERT INTO "Revision" VALUES ('01a28a9a-f6e2-7586-9527-3a5371c50087', 1, 'Classic', NULL, '[]', '{"demandRate":25,"productionRate":null,"setupCost":8,"holdingCost":0.30000000000000004,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":7,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322,"cycleTime":1.4605934866804429,"cycleDays":10.2241544067631,"fillRate":1,"lotSize":36.51483716701107,"maxInventory":36.51483716701107,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":5.477225575051661,"holding":5.47722557505166,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322}],"reorderPoint":0,"explanation":"Order 36.51 units every 10.22 days and meet all demand from stock, at a cost of 10.95 per period. No shortage costs were given, so running out is not an option."}', '1', NULL, '01a28a9a-f355-77a1-b428-6662f2f73944', '2026-12-18T19:22:21.283+00:00');
INSERT INTO "Revision" VALUES ('01a28a9a-f6e7-779d-9231-2d96e6a1d915', 1, 'Not worth making', NULL, '[]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.01,"beta":0.5,"rho":1,"backorderModel":"LIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"LOSE_ALL_SALES","totalCost":50,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":5000,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":50},"thresholds":{"betaStar":-30.691447207203343,"betaDoubleStar":1.839037726717073,"criticalBeta":null,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":50},{"policy":"PARTIAL_BACKORDERING","totalCost":1153.8997340071544},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673}],"reorderPoint":null,"explanation":"Do not stock this item: lose all sales, at a cost of 50 a year. At these costs, running short and backordering does not pay whatever β is. The next best policy, backordering, would cost 1153.9."}', '1', NULL, '01a28a9a-f355-77a1-b428-6662f2f73944', '2026-12-18T19:22:21.288+00:00');
CREATE TABLE _prisma_migrations (
      id VARCHAR(36) PRIMARY KEY NOT NULL,
      checksum VARCHAR(64) NOT NULL,
      finished_at DATETIME,
      migration_name VARCHAR(255) NOT NULL,
      logs TEXT,
      rolled_back_at DATETIME,
      started_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
      applied_steps_count INTEGER NOT NULL DEFAULT 0
    );
INSERT INTO "_prisma_migrations" VALUES ('e1ecc015-d54b-406d-a8df-8c45773b556c', '7915d94d35be460240dc0c597a3d44645f17fa958d40cb0b9477627252712a84', '2026-12-18 19:22:19', '20261218000000_init', NULL, NULL, '2026-12-18 19:22:19', 1);
