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
INSERT INTO public."Actor" VALUES ('01a287a8-5239-76f1-bdee-0f22f39d3b55', 'Administrator', '2026-12-18 05:38:04.986');
INSERT INTO public."Actor" VALUES ('01a287a8-57b1-76bf-b9db-f3392e9cb77c', 'A planner', '2026-12-18 05:38:06.385');
INSERT INTO public."Actor" VALUES ('01a287a8-598e-7251-b648-1eeb14dd8b69', 'A former editor', '2026-12-18 05:38:06.863');
INSERT INTO public."Actor" VALUES ('01a287a8-59a7-7769-8c32-a8ecafe2cd09', 'A script', '2026-12-18 05:38:06.895');
INSERT INTO public."Actor" VALUES ('01a287a8-59d6-76e0-a173-14fc095290da', 'A script', '2026-12-18 05:38:06.934');
INSERT INTO public."Credential" VALUES ('214639c79d045c01f61cc8bf78b9cba28cacd2fc6efd58202a4e0534b89eeae4', 'SETUP_LINK', '01a287a8-5239-76f1-bdee-0f22f39d3b55', '2026-12-25 05:38:05.048');
INSERT INTO public."Credential" VALUES ('80c867c2d892bf280612244d30442a33d81c7e6eba473176d5c8f4fcf236f1d0', 'ADMIN_TOKEN', '01a287a8-5239-76f1-bdee-0f22f39d3b55', NULL);
INSERT INTO public."Credential" VALUES ('87510b000cab11cc64442b31e7b55135f93c4a6481e42dc94af49faf929fa435', 'SESSION', '01a287a8-57b1-76bf-b9db-f3392e9cb77c', '2027-01-17 05:38:06.41');
INSERT INTO public."Credential" VALUES ('dcba629c9fb4acb99a0aff11dc0425e5ea01962bbd493acbe90b4cc594921fa9', 'SESSION', '01a287a8-598e-7251-b648-1eeb14dd8b69', '2027-01-17 05:38:06.872');
INSERT INTO public."Invitation" VALUES ('01a287a8-5a16-72ca-a666-e8a13df5b152', '01a287a8-525a-7186-8334-309e743b2e09', '01a287a8-5239-76f1-bdee-0f22f39d3b55', 'VIEWER', NULL, '3a7677b7f3430b710bfd17c2d293338a53b07065b39c48cc61a0bf5349dc6186', '2026-12-25 05:38:06.993');
INSERT INTO public."Membership" VALUES ('01a287a8-5239-76f1-bdee-0f22f39d3b55', '01a287a8-525a-7186-8334-309e743b2e09', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a287a8-5239-76f1-bdee-0f22f39d3b55', '01a287a8-5364-7254-a9ea-036dd3fbb55e', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a287a8-57b1-76bf-b9db-f3392e9cb77c', '01a287a8-525a-7186-8334-309e743b2e09', 'OWNER');
INSERT INTO public."Person" VALUES ('01a287a8-5239-76f1-bdee-0f22f39d3b55', NULL, NULL, true);
INSERT INTO public."Person" VALUES ('01a287a8-57b1-76bf-b9db-f3392e9cb77c', '22e81985-8f9b-47d5-a577-de68384efd4a@example.com', 'scrypt$32768$8$3$SlWoIXk1NTw2K1fjavTLNg==$LRJ3/mPdnCZnz6pgXASrLyfOJquL8/di8k3G3NJnE0g=', false);
INSERT INTO public."Person" VALUES ('01a287a8-598e-7251-b648-1eeb14dd8b69', 'e739cfa1-f937-43ef-a06f-aee2911e108f@example.com', 'scrypt$32768$8$3$7iBZ44TfaGWD7KaJJhX0/A==$OgpmePuCZpP5qGgXToCrlB+QVUEni/drY5EHy44ynCo=', false);
INSERT INTO public."Revision" VALUES ('01a287a8-5a22-7267-a943-692b5ba9d644', 1, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.225 days and serve 86.5103% of demand from stock, backordering for those who wait, at a cost of 1560.55 per period. Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'First', '01a287a8-598e-7251-b648-1eeb14dd8b69', '2026-12-18 05:38:07.013');
INSERT INTO public."Revision" VALUES ('01a287a8-5a22-7267-a943-692b5ba9d644', 2, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1.5,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388,"cycleTime":0.1938258164313538,"cycleDays":70.74642299744414,"fillRate":0.8307216231825083,"lotSize":900,"maxInventory":367.53491670120775,"maxBackorders":56.23186533647626,"lostSalesRate":356.65569958402335,"costs":{"setup":1418.7996473493263,"holding":305.31920257827534,"backorder":15.23014222332557,"lostSales":178.32784979201168},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.333033247222609,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":298.4951734366365,"explanation":"Make 900 units every 70.7464 days and serve 83.0722% of demand from stock, backordering for those who wait, at a cost of 1917.68 per period. The maximum lot size of 900, in multiples of 12, adds 392.636 per period: without lot limits the best lot would be 1919.05 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', NULL, '01a287a8-59d6-76e0-a173-14fc095290da', '2026-12-18 05:38:07.049');
INSERT INTO public."Revision" VALUES ('01a287a8-5a22-7267-a943-692b5ba9d644', 3, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"explanation":"Make 1842.43 units every 144.225 days and serve 86.5103% of demand from stock, backordering for those who wait, at a cost of 1560.55 per period. Backordering pays because the share of customers who wait (β = 0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'Reverted to version 1', '01a287a8-57b1-76bf-b9db-f3392e9cb77c', '2026-12-18 05:38:07.147');
INSERT INTO public."Revision" VALUES ('01a287a8-5a85-732e-a3d6-f792df4cb85f', 1, 'A fork', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"LINEAR","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208,"cycleTime":0.18875996045194582,"cycleDays":68.89738556496022,"fillRate":0.6486256158793162,"lotSize":900,"maxInventory":279.4701584382036,"maxBackorders":131.39940677918767,"lostSalesRate":232.0396876268667,"costs":{"setup":1456.8767621140132,"holding":181.27150363686988,"backorder":69.53627890400423,"lostSales":116.01984381343334},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":-0.582605989465603,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":235.7596950706721,"explanation":"Make 900 units every 68.8974 days and serve 64.8626% of demand from stock, backordering for those who wait, at a cost of 1823.7 per period. The maximum lot size of 900, in multiples of 12, adds 499.148 per period: without lot limits the best lot would be 2173.82 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', 'Forked from version 2 of Écrou ''M8''', '01a287a8-57b1-76bf-b9db-f3392e9cb77c', '2026-12-18 05:38:07.111');
INSERT INTO public."Revision" VALUES ('01a287a8-5ac3-72c2-9cea-446cdd8fae85', 1, 'Classic', NULL, '[]', '{"demandRate":25,"productionRate":null,"setupCost":8,"holdingCost":0.30000000000000004,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":7,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322,"cycleTime":1.4605934866804429,"cycleDays":10.2241544067631,"fillRate":1,"lotSize":36.51483716701107,"maxInventory":36.51483716701107,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":5.477225575051661,"holding":5.47722557505166,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322}],"reorderPoint":0,"explanation":"Order 36.5148 units every 10.2242 days and meet all demand from stock, at a cost of 10.9545 per period. No shortage costs were given, so running out is not an option."}', '1', NULL, '01a287a8-5239-76f1-bdee-0f22f39d3b55', '2026-12-18 05:38:07.174');
INSERT INTO public."Revision" VALUES ('01a287a8-5aee-7734-ab13-222c641a0040', 1, 'Not worth making', NULL, '[]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.01,"beta":0.5,"rho":1,"backorderModel":"LIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null}', '{"policy":"LOSE_ALL_SALES","totalCost":50,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":5000,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":50},"thresholds":{"betaStar":-30.691447207203343,"betaDoubleStar":1.839037726717073,"criticalBeta":null,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":50},{"policy":"PARTIAL_BACKORDERING","totalCost":1153.8997340071544},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673}],"reorderPoint":null,"explanation":"Do not stock this item: lose all sales, at a cost of 50 per period. At these costs, running short and backordering does not pay whatever β is. The next best policy, backordering, would cost 1153.9."}', '1', NULL, '01a287a8-5239-76f1-bdee-0f22f39d3b55', '2026-12-18 05:38:07.219');
INSERT INTO public."Scenario" VALUES ('01a287a8-5a22-7267-a943-692b5ba9d644', '01a287a8-525a-7186-8334-309e743b2e09', 3, 5, 'ecrou ''m8''écrou ''m8''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1560.5454502107343, false, NULL, 2, '01a287a8-57b1-76bf-b9db-f3392e9cb77c', '2026-12-18 05:38:07.064', NULL, NULL, '2026-12-18 05:38:07.013', '2026-12-18 05:38:07.147');
INSERT INTO public."Scenario" VALUES ('01a287a8-5a85-732e-a3d6-f792df4cb85f', '01a287a8-525a-7186-8334-309e743b2e09', 1, 4, 'a forka fork', 'a fork
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1823.7043884683208, false, NULL, NULL, NULL, NULL, '01a287a8-5a22-7267-a943-692b5ba9d644', 2, '2026-12-18 05:38:07.111', '2026-12-18 05:38:07.111');
INSERT INTO public."Scenario" VALUES ('01a287a8-5ac3-72c2-9cea-446cdd8fae85', '01a287a8-525a-7186-8334-309e743b2e09', 1, 6, 'classicclassic', 'classic
', ',,', 'MEET_ALL_DEMAND', 10.954451150103322, false, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-18 05:38:07.174', '2026-12-18 05:38:07.174');
INSERT INTO public."Scenario" VALUES ('01a287a8-5aee-7734-ab13-222c641a0040', '01a287a8-525a-7186-8334-309e743b2e09', 1, 8, 'not worth makingnot worth making', 'not worth making
', ',,', 'LOSE_ALL_SALES', 50, true, '2026-12-18 05:38:07.255', NULL, NULL, NULL, NULL, NULL, '2026-12-18 05:38:07.219', '2026-12-18 05:38:07.256');
INSERT INTO public."Team" VALUES ('01a287a8-525a-7186-8334-309e743b2e09', 'Planning', '2026-12-18 05:38:05.018');
INSERT INTO public."Team" VALUES ('01a287a8-5364-7254-a9ea-036dd3fbb55e', 'An empty team', '2026-12-18 05:38:05.284');
INSERT INTO public."Token" VALUES ('01a287a8-59a7-7769-8c32-a8ecafe2cd09', '01a287a8-525a-7186-8334-309e743b2e09', 'VIEWER', '766f7797f960bbe1a475fce6ef26f0a01180814b740433ed143321b6e45422e2', '2026-12-19 05:38:06.878');
INSERT INTO public._prisma_migrations VALUES ('8a6f5ff3-95b0-4074-81c0-895c05a2ba89', 'f4d270ab6e57cfa547a02d4896f64cf9e3f7604503e774e4d03607a5bf53393f', '2026-12-18 14:38:10.332511+09', '20261218000000_init', NULL, NULL, '2026-12-18 14:38:10.332511+09', 1);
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
    ADD CONSTRAINT "Token_id_fkey" FOREIGN KEY (id) REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Token"
    ADD CONSTRAINT "Token_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
