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
INSERT INTO public."Actor" VALUES ('01a28aa7-7359-75a1-8c09-23f98b355bbb', 'Administrator', '2026-12-18 19:35:59.578');
INSERT INTO public."Actor" VALUES ('01a28aa7-754e-7143-b1d3-ab5dc8497e0c', 'A planner', '2026-12-18 19:36:00.079');
INSERT INTO public."Actor" VALUES ('01a28aa7-7678-7713-9aa0-067c6d60d425', 'A former editor', '2026-12-18 19:36:00.376');
INSERT INTO public."Actor" VALUES ('01a28aa7-768a-71a5-9d07-a580903cda72', 'A script', '2026-12-18 19:36:00.394');
INSERT INTO public."Actor" VALUES ('01a28aa7-7694-7163-81e0-c0f712ac68e6', 'A script', '2026-12-18 19:36:00.405');
INSERT INTO public."Credential" VALUES ('5362d9e897f68021b1e8fbdd0db74a578a977eebe61051442c3faedbc4233eaa', 'ADMIN_TOKEN', '01a28aa7-7359-75a1-8c09-23f98b355bbb', NULL);
INSERT INTO public."Credential" VALUES ('5dd469db8e39f23efc39cf00d7cd38bda105811f6557cb15a2acb46921e3da4c', 'SETUP_LINK', '01a28aa7-7359-75a1-8c09-23f98b355bbb', '2026-12-25 19:35:59.61');
INSERT INTO public."Credential" VALUES ('67a54c5964397c021ea7f42d76a3c70dc326a1bab93a1cf87093ca46abf837fd', 'SESSION', '01a28aa7-7678-7713-9aa0-067c6d60d425', '2027-01-17 19:36:00.379');
INSERT INTO public."Credential" VALUES ('e9d8cb67ffb023f84938628a6df4fd0f05c7e9beda2468c1de914c458854c151', 'SESSION', '01a28aa7-754e-7143-b1d3-ab5dc8497e0c', '2027-01-17 19:36:00.094');
INSERT INTO public."Invitation" VALUES ('01a28aa7-769c-7605-bc0f-85a8357367cb', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', '01a28aa7-7359-75a1-8c09-23f98b355bbb', 'VIEWER', NULL, '89b9b7b3c19b94daff55d6b91a322cd3f6ec26aa3248c7e36b827b6c35060067', '2026-12-25 19:36:00.411');
INSERT INTO public."Membership" VALUES ('01a28aa7-7359-75a1-8c09-23f98b355bbb', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a28aa7-7359-75a1-8c09-23f98b355bbb', '01a28aa7-73cf-7521-a363-053d3773a99a', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a28aa7-754e-7143-b1d3-ab5dc8497e0c', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', 'OWNER');
INSERT INTO public."Person" VALUES ('01a28aa7-7359-75a1-8c09-23f98b355bbb', NULL, NULL, true);
INSERT INTO public."Person" VALUES ('01a28aa7-754e-7143-b1d3-ab5dc8497e0c', 'bcb68e86-d3e4-4dd1-84ae-d3e62da6fc0a@example.com', 'scrypt$32768$8$3$sTtEMv3YNCOvZana1RQa+g==$T/D34ytqM6Mxi8rKu9e92oBNFe+59914hPpynVTjINM=', false);
INSERT INTO public."Person" VALUES ('01a28aa7-7678-7713-9aa0-067c6d60d425', '0053ee33-746b-4a71-a930-065153ffaa35@example.com', 'scrypt$32768$8$3$zCkOMHmmk4fJxptJ7j5zUg==$AfRZ31l4/qcfV78l6OMRjE/BET7510sZ+PXAfaoE60Y=', false);
INSERT INTO public."Revision" VALUES ('01a28aa7-76a4-7096-8fa3-5a3254e9315d', 1, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'First', '01a28aa7-7678-7713-9aa0-067c6d60d425', '2026-12-18 19:36:00.423');
INSERT INTO public."Revision" VALUES ('01a28aa7-76a4-7096-8fa3-5a3254e9315d', 2, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1.5,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388,"cycleTime":0.1938258164313538,"cycleDays":70.74642299744414,"fillRate":0.8307216231825083,"lotSize":900,"maxInventory":367.53491670120775,"maxBackorders":56.23186533647626,"lostSalesRate":356.65569958402335,"costs":{"setup":1418.7996473493263,"holding":305.31920257827534,"backorder":15.23014222332557,"lostSales":178.32784979201168},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.333033247222609,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":298.4951734366365,"explanation":"Make 900 units every 70.75 days and serve 83.07% of demand from stock, backordering for those who wait and losing 357 sales a year, at a cost of 1917.68 a year. The maximum lot size of 900, in multiples of 12, adds 392.64 a year: without lot limits the best lot would be 1919.05 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', NULL, '01a28aa7-7694-7163-81e0-c0f712ac68e6', '2026-12-18 19:36:00.441');
INSERT INTO public."Revision" VALUES ('01a28aa7-76a4-7096-8fa3-5a3254e9315d', 3, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'Reverted to version 1', '01a28aa7-754e-7143-b1d3-ab5dc8497e0c', '2026-12-18 19:36:00.485');
INSERT INTO public."Revision" VALUES ('01a28aa7-76da-775d-a5d5-82e9c4debbdc', 1, 'A fork', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"LINEAR","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208,"cycleTime":0.18875996045194582,"cycleDays":68.89738556496022,"fillRate":0.6486256158793162,"lotSize":900,"maxInventory":279.4701584382036,"maxBackorders":131.39940677918767,"lostSalesRate":232.0396876268667,"costs":{"setup":1456.8767621140132,"holding":181.27150363686988,"backorder":69.53627890400423,"lostSales":116.01984381343334},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":-0.582605989465603,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":235.7596950706721,"explanation":"Make 900 units every 68.9 days and serve 64.86% of demand from stock, backordering for those who wait and losing 232 sales a year, at a cost of 1823.7 a year. The maximum lot size of 900, in multiples of 12, adds 499.15 a year: without lot limits the best lot would be 2173.82 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', 'Forked from version 2 of Écrou ''M8''', '01a28aa7-754e-7143-b1d3-ab5dc8497e0c', '2026-12-18 19:36:00.475');
INSERT INTO public."Revision" VALUES ('01a28aa7-76ea-74ce-8918-8473c3062318', 1, 'Classic', NULL, '[]', '{"demandRate":25,"productionRate":null,"setupCost":8,"holdingCost":0.30000000000000004,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":7,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322,"cycleTime":1.4605934866804429,"cycleDays":10.2241544067631,"fillRate":1,"lotSize":36.51483716701107,"maxInventory":36.51483716701107,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":5.477225575051661,"holding":5.47722557505166,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322}],"reorderPoint":0,"explanation":"Order 36.51 units every 10.22 days and meet all demand from stock, at a cost of 10.95 per period. No shortage costs were given, so running out is not an option."}', '1', NULL, '01a28aa7-7359-75a1-8c09-23f98b355bbb', '2026-12-18 19:36:00.491');
INSERT INTO public."Revision" VALUES ('01a28aa7-7705-704a-8184-f93e2b1f6454', 1, 'Not worth making', NULL, '[]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.01,"beta":0.5,"rho":1,"backorderModel":"LIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"LOSE_ALL_SALES","totalCost":50,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":5000,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":50},"thresholds":{"betaStar":-30.691447207203343,"betaDoubleStar":1.839037726717073,"criticalBeta":null,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":50},{"policy":"PARTIAL_BACKORDERING","totalCost":1153.8997340071544},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673}],"reorderPoint":null,"explanation":"Do not stock this item: lose all sales, at a cost of 50 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 1153.9."}', '1', NULL, '01a28aa7-7359-75a1-8c09-23f98b355bbb', '2026-12-18 19:36:00.518');
INSERT INTO public."Scenario" VALUES ('01a28aa7-76a4-7096-8fa3-5a3254e9315d', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', 3, 5, 'ecrou ''m8''écrou ''m8''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1560.5454502107343, false, NULL, 2, '01a28aa7-754e-7143-b1d3-ab5dc8497e0c', '2026-12-18 19:36:00.451', NULL, NULL, '2026-12-18 19:36:00.423', '2026-12-18 19:36:00.485');
INSERT INTO public."Scenario" VALUES ('01a28aa7-76da-775d-a5d5-82e9c4debbdc', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', 1, 4, 'a forka fork', 'a fork
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1823.7043884683208, false, NULL, NULL, NULL, NULL, '01a28aa7-76a4-7096-8fa3-5a3254e9315d', 2, '2026-12-18 19:36:00.475', '2026-12-18 19:36:00.475');
INSERT INTO public."Scenario" VALUES ('01a28aa7-76ea-74ce-8918-8473c3062318', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', 1, 6, 'classicclassic', 'classic
', ',,', 'MEET_ALL_DEMAND', 10.954451150103322, false, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-18 19:36:00.491', '2026-12-18 19:36:00.491');
INSERT INTO public."Scenario" VALUES ('01a28aa7-7705-704a-8184-f93e2b1f6454', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', 1, 8, 'not worth makingnot worth making', 'not worth making
', ',,', 'LOSE_ALL_SALES', 50, true, '2026-12-18 19:36:00.526', NULL, NULL, NULL, NULL, NULL, '2026-12-18 19:36:00.518', '2026-12-18 19:36:00.527');
INSERT INTO public."Team" VALUES ('01a28aa7-7362-7627-962b-c38ff1ec5bf1', 'Planning', '2026-12-18 19:35:59.586');
INSERT INTO public."Team" VALUES ('01a28aa7-73cf-7521-a363-053d3773a99a', 'An empty team', '2026-12-18 19:35:59.695');
INSERT INTO public."Token" VALUES ('01a28aa7-768a-71a5-9d07-a580903cda72', '01a28aa7-7362-7627-962b-c38ff1ec5bf1', '01a28aa7-7359-75a1-8c09-23f98b355bbb', 'VIEWER', 'a43eb090a7c8ef14b9b9b85dbc7f9d08c2c660f02f5fe2477c776eeaf1f6a293', '2026-12-19 19:36:00.384');
INSERT INTO public._prisma_migrations VALUES ('3b9cf16e-0d6e-4f4b-8a4f-1d86ac298c46', 'd4a3884f2d07f34a0e237e1c7a1b4450054cb04c425f4d878e27d6969e94287c', '2026-12-19 04:36:02.165287+09', '20261218000000_init', NULL, NULL, '2026-12-19 04:36:02.165287+09', 1);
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
