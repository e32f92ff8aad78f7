SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public."Actor" (
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Credential" (
    "secretHash" text NOT NULL,
    kind text NOT NULL,
    "personId" text NOT NULL COLLATE pg_catalog."C",
    "expiresAt" timestamp(3) without time zone
);
CREATE TABLE public."Invitation" (
    id text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    "inviterId" text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    label text,
    "secretHash" text NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Membership" (
    "personId" text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL
);
CREATE TABLE public."Person" (
    id text NOT NULL COLLATE pg_catalog."C",
    email text,
    "passwordHash" text,
    "isAdministrator" boolean NOT NULL
);
CREATE TABLE public."Revision" (
    "scenarioId" text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    name text NOT NULL,
    description text,
    tags text NOT NULL,
    parameters text NOT NULL,
    decision text NOT NULL,
    "engineVersion" text NOT NULL,
    message text,
    "authorId" text NOT NULL COLLATE pg_catalog."C",
    "createdAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Scenario" (
    id text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    "changeNumber" integer NOT NULL,
    "nameKey" text NOT NULL COLLATE pg_catalog."C",
    "searchText" text NOT NULL,
    "tagKeys" text NOT NULL,
    policy text NOT NULL,
    "totalCost" double precision NOT NULL,
    archived boolean NOT NULL,
    "archivedAt" timestamp(3) without time zone,
    "approvedVersion" integer,
    "approvedById" text COLLATE pg_catalog."C",
    "approvedAt" timestamp(3) without time zone,
    "forkedFromId" text COLLATE pg_catalog."C",
    "forkedFromVersion" integer,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "updatedAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Team" (
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Token" (
    id text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    "creatorId" text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    "secretHash" text NOT NULL,
    "expiresAt" timestamp(3) without time zone
);
CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
INSERT INTO public."Actor" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', 'Administrator', '2026-12-18 19:22:20.374');
INSERT INTO public."Actor" VALUES ('01a28a9a-f549-75fc-a2b3-fe8c4560267f', 'A planner', '2026-12-18 19:22:20.873');
INSERT INTO public."Actor" VALUES ('01a28a9a-f675-76f4-9c15-35e47bf09195', 'A former editor', '2026-12-18 19:22:21.173');
INSERT INTO public."Actor" VALUES ('01a28a9a-f683-7027-acf5-e92600b8538f', 'A script', '2026-12-18 19:22:21.187');
INSERT INTO public."Actor" VALUES ('01a28a9a-f68b-7482-8e7e-c2d177d289a2', 'A script', '2026-12-18 19:22:21.195');
INSERT INTO public."Credential" VALUES ('1a311f527f2bc9c9b17124f2e8d5579862b3c48666ae6eb33191fdec1a505b75', 'SETUP_LINK', '01a28a9a-f355-77a1-b428-6662f2f73944', '2026-12-25 19:22:20.407');
INSERT INTO public."Credential" VALUES ('62da271a5901d68a7398399be0774af068a91129ed489b715b2cc593bf41a98a', 'SESSION', '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2027-01-17 19:22:20.89');
INSERT INTO public."Credential" VALUES ('94639526b92bd6bdac7f856736d11513e2b3bdc39213b6843e02df6bf69e9540', 'SESSION', '01a28a9a-f675-76f4-9c15-35e47bf09195', '2027-01-17 19:22:21.176');
INSERT INTO public."Credential" VALUES ('f52b51f5144773b67c8be1ed0cebe3b24754badcf5aa4a3136eedd208257e433', 'ADMIN_TOKEN', '01a28a9a-f355-77a1-b428-6662f2f73944', NULL);
INSERT INTO public."Invitation" VALUES ('01a28a9a-f691-73b8-b68f-38f25f1470df', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', '01a28a9a-f355-77a1-b428-6662f2f73944', 'VIEWER', NULL, '5c0f453b9a17001bc5fd8282a838dd4bf6dfd472e583060b833031d755915b2e', '2026-12-25 19:22:21.2');
INSERT INTO public."Membership" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', '01a28a9a-f3d5-74a4-80e3-755fec3d83f3', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a28a9a-f549-75fc-a2b3-fe8c4560267f', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 'OWNER');
INSERT INTO public."Person" VALUES ('01a28a9a-f355-77a1-b428-6662f2f73944', NULL, NULL, true);
INSERT INTO public."Person" VALUES ('01a28a9a-f549-75fc-a2b3-fe8c4560267f', '27473980-a3e4-4c7f-95a8-7322db972dfa@example.com', 'scrypt$32768$8$3$p2eIMs9g6ZwdppsWiWIEYQ==$1ZECOM8ZsmXa+pKYaAs0wf7JfwjspYpn3pI7tasQRcg=', false);
INSERT INTO public."Person" VALUES ('01a28a9a-f675-76f4-9c15-35e47bf09195', '211f449e-525c-47c3-a152-4388a5ecc081@example.com', 'scrypt$32768$8$3$3nNu1S/7u/UWLzcUWV+uUQ==$rugTQYqT2495eWGgUVdZDn0NTb4L9ZsWaF89ttOtrPA=', false);
INSERT INTO public."Revision" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', 1, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'First', '01a28a9a-f675-76f4-9c15-35e47bf09195', '2026-12-18 19:22:21.211');
INSERT INTO public."Revision" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', 2, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1.5,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388,"cycleTime":0.1938258164313538,"cycleDays":70.74642299744414,"fillRate":0.8307216231825083,"lotSize":900,"maxInventory":367.53491670120775,"maxBackorders":56.23186533647626,"lostSalesRate":356.65569958402335,"costs":{"setup":1418.7996473493263,"holding":305.31920257827534,"backorder":15.23014222332557,"lostSales":178.32784979201168},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.333033247222609,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":298.4951734366365,"explanation":"Make 900 units every 70.75 days and serve 83.07% of demand from stock, backordering for those who wait and losing 357 sales a year, at a cost of 1917.68 a year. The maximum lot size of 900, in multiples of 12, adds 392.64 a year: without lot limits the best lot would be 1919.05 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', NULL, '01a28a9a-f68b-7482-8e7e-c2d177d289a2', '2026-12-18 19:22:21.225');
INSERT INTO public."Revision" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', 3, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'Reverted to version 1', '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2026-12-18 19:22:21.259');
INSERT INTO public."Revision" VALUES ('01a28a9a-f6c1-777e-a83d-7cbb5d732fc3', 1, 'A fork', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"LINEAR","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208,"cycleTime":0.18875996045194582,"cycleDays":68.89738556496022,"fillRate":0.6486256158793162,"lotSize":900,"maxInventory":279.4701584382036,"maxBackorders":131.39940677918767,"lostSalesRate":232.0396876268667,"costs":{"setup":1456.8767621140132,"holding":181.27150363686988,"backorder":69.53627890400423,"lostSales":116.01984381343334},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":-0.582605989465603,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":235.7596950706721,"explanation":"Make 900 units every 68.9 days and serve 64.86% of demand from stock, backordering for those who wait and losing 232 sales a year, at a cost of 1823.7 a year. The maximum lot size of 900, in multiples of 12, adds 499.15 a year: without lot limits the best lot would be 2173.82 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', 'Forked from version 2 of Écrou ''M8''', '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2026-12-18 19:22:21.249');
INSERT INTO public."Revision" VALUES ('01a28a9a-f6e2-7586-9527-3a5371c50087', 1, 'Classic', NULL, '[]', '{"demandRate":25,"productionRate":null,"setupCost":8,"holdingCost":0.30000000000000004,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":7,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322,"cycleTime":1.4605934866804429,"cycleDays":10.2241544067631,"fillRate":1,"lotSize":36.51483716701107,"maxInventory":36.51483716701107,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":5.477225575051661,"holding":5.47722557505166,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322}],"reorderPoint":0,"explanation":"Order 36.51 units every 10.22 days and meet all demand from stock, at a cost of 10.95 per period. No shortage costs were given, so running out is not an option."}', '1', NULL, '01a28a9a-f355-77a1-b428-6662f2f73944', '2026-12-18 19:22:21.283');
INSERT INTO public."Revision" VALUES ('01a28a9a-f6e7-779d-9231-2d96e6a1d915', 1, 'Not worth making', NULL, '[]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.01,"beta":0.5,"rho":1,"backorderModel":"LIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"LOSE_ALL_SALES","totalCost":50,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":5000,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":50},"thresholds":{"betaStar":-30.691447207203343,"betaDoubleStar":1.839037726717073,"criticalBeta":null,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":50},{"policy":"PARTIAL_BACKORDERING","totalCost":1153.8997340071544},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673}],"reorderPoint":null,"explanation":"Do not stock this item: lose all sales, at a cost of 50 a year. At these costs, running short and backordering does not pay whatever β is. The next best policy, backordering, would cost 1153.9."}', '1', NULL, '01a28a9a-f355-77a1-b428-6662f2f73944', '2026-12-18 19:22:21.288');
INSERT INTO public."Scenario" VALUES ('01a28a9a-f698-72eb-aea1-ea7dd06d7636', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 3, 5, 'ecrou ''m8''écrou ''m8''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1560.5454502107343, false, NULL, 2, '01a28a9a-f549-75fc-a2b3-fe8c4560267f', '2026-12-18 19:22:21.233', NULL, NULL, '2026-12-18 19:22:21.211', '2026-12-18 19:22:21.259');
INSERT INTO public."Scenario" VALUES ('01a28a9a-f6c1-777e-a83d-7cbb5d732fc3', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 1, 4, 'a forka fork', 'a fork
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1823.7043884683208, false, NULL, NULL, NULL, NULL, '01a28a9a-f698-72eb-aea1-ea7dd06d7636', 2, '2026-12-18 19:22:21.249', '2026-12-18 19:22:21.249');
INSERT INTO public."Scenario" VALUES ('01a28a9a-f6e2-7586-9527-3a5371c50087', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 1, 6, 'classicclassic', 'classic
', ',,', 'MEET_ALL_DEMAND', 10.954451150103322, false, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-18 19:22:21.283', '2026-12-18 19:22:21.283');
INSERT INTO public."Scenario" VALUES ('01a28a9a-f6e7-779d-9231-2d96e6a1d915', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 1, 8, 'not worth makingnot worth making', 'not worth making
', ',,', 'LOSE_ALL_SALES', 50, true, '2026-12-18 19:22:21.296', NULL, NULL, NULL, NULL, NULL, '2026-12-18 19:22:21.288', '2026-12-18 19:22:21.296');
INSERT INTO public."Team" VALUES ('01a28a9a-f35e-77bb-b13c-584b5c1e34fd', 'Planning', '2026-12-18 19:22:20.382');
INSERT INTO public."Team" VALUES ('01a28a9a-f3d5-74a4-80e3-755fec3d83f3', 'An empty team', '2026-12-18 19:22:20.501');
INSERT INTO public."Token" VALUES ('01a28a9a-f683-7027-acf5-e92600b8538f', '01a28a9a-f35e-77bb-b13c-584b5c1e34fd', '01a28a9a-f355-77a1-b428-6662f2f73944', 'VIEWER', '2e3927a5e03670375f3afd3e368baf43c99d42ca2135ba94a58fb24dcecc8897', '2026-12-19 19:22:21.18');
INSERT INTO public._prisma_migrations VALUES ('3ad32eeb-abea-438f-8eb5-a2ca8861b1fe', 'd4a3884f2d07f34a0e237e1c7a1b4450054cb04c425f4d878e27d6969e94287c', '2026-12-19 04:22:22.876106+09', '20261218000000_init', NULL, NULL, '2026-12-19 04:22:22.876106+09', 1);
ALTER TABLE ONLY public."Actor"
    ADD CONSTRAINT "Actor_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Credential"
    ADD CONSTRAINT "Credential_pkey" PRIMARY KEY ("secretHash");
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_pkey" PRIMARY KEY ("personId", "teamId");
ALTER TABLE ONLY public."Person"
    ADD CONSTRAINT "Person_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Revision"
    ADD CONSTRAINT "Revision_pkey" PRIMARY KEY ("scenarioId", version);
ALTER TABLE ONLY public."Scenario"
    ADD CONSTRAINT "Scenario_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Team"
    ADD CONSTRAINT "Team_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
CREATE INDEX "Credential_personId_idx" ON public."Credential" USING btree ("personId");
CREATE UNIQUE INDEX "Invitation_secretHash_key" ON public."Invitation" USING btree ("secretHash");
CREATE INDEX "Invitation_teamId_idx" ON public."Invitation" USING btree ("teamId");
CREATE INDEX "Membership_teamId_idx" ON public."Membership" USING btree ("teamId");
CREATE UNIQUE INDEX "Person_email_key" ON public."Person" USING btree (email);
CREATE INDEX "Scenario_teamId_archived_changeNumber_idx" ON public."Scenario" USING btree ("teamId", archived, "changeNumber");
CREATE INDEX "Scenario_teamId_archived_nameKey_idx" ON public."Scenario" USING btree ("teamId", archived, "nameKey");
CREATE INDEX "Scenario_teamId_archived_totalCost_id_policy_idx" ON public."Scenario" USING btree ("teamId", archived, "totalCost", id, policy);
CREATE UNIQUE INDEX "Scenario_teamId_changeNumber_key" ON public."Scenario" USING btree ("teamId", "changeNumber");
CREATE UNIQUE INDEX "Scenario_teamId_nameKey_key" ON public."Scenario" USING btree ("teamId", "nameKey");
CREATE UNIQUE INDEX "Token_secretHash_key" ON public."Token" USING btree ("secretHash");
CREATE INDEX "Token_teamId_idx" ON public."Token" USING btree ("teamId");
ALTER TABLE ONLY public."Credential"
    ADD CONSTRAINT "Credential_personId_fkey" FOREIGN KEY ("personId") REFERENCES public."Person"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_inviterId_fkey" FOREIGN KEY ("inviterId") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_personId_fkey" FOREIGN KEY ("personId") REFERENCES public."Person"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Person"
    ADD CONSTRAINT "Person_id_fkey" FOREIGN KEY (id) REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Revision"
    ADD CONSTRAINT "Revision_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Revision"
    ADD CONSTRAINT "Revision_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES public."Scenario"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Scenario"
    ADD CONSTRAINT "Scenario_approvedById_fkey" FOREIGN KEY ("approvedById") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Scenario"
    ADD CONSTRAINT "Scenario_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_id_fkey" FOREIGN KEY (id) REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
