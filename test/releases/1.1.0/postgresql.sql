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
CREATE TABLE public."ApprovedPlan" (
    id text NOT NULL COLLATE pg_catalog."C",
    "nameKey" text NOT NULL COLLATE pg_catalog."C",
    "sortName" text NOT NULL COLLATE pg_catalog."C",
    "searchText" text NOT NULL,
    "tagKeys" text NOT NULL,
    policy text NOT NULL,
    "totalCost" double precision NOT NULL,
    "annualCost" double precision NOT NULL,
    "annualSaving" double precision NOT NULL,
    "hasSaving" boolean NOT NULL,
    "lotSize" double precision NOT NULL,
    "fillRate" double precision NOT NULL
);
CREATE TABLE public."ChangeEntry" (
    "changeSetId" text NOT NULL COLLATE pg_catalog."C",
    "recordId" text NOT NULL COLLATE pg_catalog."C",
    step text NOT NULL,
    version integer NOT NULL,
    "originBefore" integer NOT NULL,
    origin integer NOT NULL,
    "approvedBefore" integer,
    "approvedByBefore" text COLLATE pg_catalog."C",
    "approvedAtBefore" timestamp(3) without time zone,
    approved integer
);
CREATE TABLE public."ChangeSet" (
    id text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    number integer NOT NULL,
    kind text NOT NULL,
    action text NOT NULL,
    permission text NOT NULL,
    message text,
    "undoesId" text COLLATE pg_catalog."C",
    "recordCount" integer NOT NULL,
    effect text,
    "authorId" text NOT NULL COLLATE pg_catalog."C",
    "createdAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Credential" (
    "secretHash" text NOT NULL,
    kind text NOT NULL,
    "personId" text NOT NULL COLLATE pg_catalog."C",
    "expiresAt" timestamp(3) without time zone
);
CREATE TABLE public."ImportChoices" (
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    "headersKey" text NOT NULL COLLATE pg_catalog."C",
    choices text NOT NULL,
    "usedAt" timestamp(3) without time zone NOT NULL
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
CREATE TABLE public."Machine" (
    id text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    origin integer NOT NULL,
    "changeNumber" integer NOT NULL,
    "nameKey" text NOT NULL COLLATE pg_catalog."C",
    archived boolean NOT NULL,
    "archivedAt" timestamp(3) without time zone,
    "approvedVersion" integer,
    "approvedById" text COLLATE pg_catalog."C",
    "approvedAt" timestamp(3) without time zone,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "updatedAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."MachineRevision" (
    "machineId" text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    name text NOT NULL,
    "hoursPerDay" double precision NOT NULL,
    "maxRunsPerItem" integer NOT NULL,
    pins text NOT NULL,
    "annualCost" double precision NOT NULL,
    "plannedVersion" integer NOT NULL,
    message text,
    "authorId" text NOT NULL COLLATE pg_catalog."C",
    "createdAt" timestamp(3) without time zone NOT NULL,
    schedule text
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
    "createdAt" timestamp(3) without time zone NOT NULL,
    "whatIf" boolean DEFAULT false NOT NULL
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
    "updatedAt" timestamp(3) without time zone NOT NULL,
    origin integer DEFAULT 0 NOT NULL,
    "sortName" text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    "annualCost" double precision DEFAULT 0 NOT NULL,
    "annualSaving" double precision DEFAULT 0 NOT NULL,
    "hasSaving" boolean DEFAULT false NOT NULL,
    "lotSize" double precision DEFAULT 0 NOT NULL,
    "fillRate" double precision DEFAULT 0 NOT NULL,
    "whatIf" boolean DEFAULT false NOT NULL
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
INSERT INTO public."Actor" VALUES ('01a29041-7292-7656-9c19-235980c4c274', 'Administrator', '2026-12-19 21:42:18.003');
INSERT INTO public."Actor" VALUES ('01a29041-79d8-70c9-aa88-b102a280c39b', 'A planner', '2026-12-19 21:42:19.864');
INSERT INTO public."Actor" VALUES ('01a29041-7b5a-77e0-8326-ccea533e1124', 'A former editor', '2026-12-19 21:42:20.25');
INSERT INTO public."Actor" VALUES ('01a29041-7b75-7214-8384-22bc4788fe92', 'A script', '2026-12-19 21:42:20.277');
INSERT INTO public."Actor" VALUES ('01a29041-7b88-70fb-bad7-a53d51373c20', 'A script', '2026-12-19 21:42:20.296');
INSERT INTO public."ApprovedPlan" VALUES ('01a29041-7baf-71b0-bc6e-5f24fb876e84', 'ecrou ''m8''écrou ''m8''', 'ecrou ''m0018''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1917.6768419429388, 1917.6768419429388, 0, false, 900, 0.8307216231825083);
INSERT INTO public."ApprovedPlan" VALUES ('01a29041-7c85-77ea-84c6-7b607dd43bab', 'washerwasher', 'washer', 'washer
', ',,', 'MEET_ALL_DEMAND', 219.08902300206643, 219.08902300206643, 0, false, 219.08902300206643, 1);
INSERT INTO public."ApprovedPlan" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'bracketbracket', 'bracket', 'bracket
', ',,', 'PARTIAL_BACKORDERING', 1730.7416193162364, 1730.7416193162364, 322.0361584615414, true, 1673.2592452342358, 0.7962814669332827);
INSERT INTO public."ApprovedPlan" VALUES ('01a29041-7cd8-76fe-baae-b5c74501903f', 'hingehinge', 'hinge', 'hinge
', ',,', 'MEET_ALL_DEMAND', 1469.693845669907, 1469.693845669907, 268.6394876634263, true, 1632.9931618554524, 1);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7bb1-73d0-932b-fb0fc08578db', '01a29041-7baf-71b0-bc6e-5f24fb876e84', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7bc4-75dc-af83-7e66e30c75a6', '01a29041-7baf-71b0-bc6e-5f24fb876e84', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7bd3-74e6-8018-6cd6ad8d8f1d', '01a29041-7baf-71b0-bc6e-5f24fb876e84', 'APPROVAL', 2, 2, 2, NULL, NULL, NULL, 2);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7be3-74be-b176-1fa370921ab6', '01a29041-7be2-7291-9ca1-3d84d98ba152', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7bf2-7567-8538-bcda840817d5', '01a29041-7baf-71b0-bc6e-5f24fb876e84', 'SAVE', 3, 2, 3, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7bfe-723f-8861-c62af359cc83', '01a29041-7bfd-76f1-83fa-4d02a107690f', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7c09-70d6-bcf2-3976cef3626e', '01a29041-7c09-72b2-8b03-59dbec8a620b', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7c1e-77b0-ae18-c3cbf8e1aa17', '01a29041-7c09-72b2-8b03-59dbec8a620b', 'ARCHIVE', 1, 1, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7c89-725e-8230-c2429cbf6b5c', '01a29041-7c85-77ea-84c6-7b607dd43bab', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7cca-75b5-bfbe-7ecc5f7dbbbf', '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7cd9-74af-bdfd-da583d8cf2cf', '01a29041-7cd8-76fe-baae-b5c74501903f', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7cf7-7319-8af7-c3cfd0814ae8', '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-7cf7-7319-8af7-c3cfd0814ae8', '01a29041-7cd8-76fe-baae-b5c74501903f', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-81d9-72b5-8e72-7272dfd41e6e', '01a29041-7c85-77ea-84c6-7b607dd43bab', 'APPROVAL', 1, 1, 1, NULL, NULL, NULL, 1);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-81d9-72b5-8e72-7272dfd41e6e', '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'APPROVAL', 2, 2, 2, NULL, NULL, NULL, 2);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-81d9-72b5-8e72-7272dfd41e6e', '01a29041-7cd8-76fe-baae-b5c74501903f', 'APPROVAL', 2, 2, 2, NULL, NULL, NULL, 2);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-827c-7104-a555-5a802aa18a94', '01a29041-7c85-77ea-84c6-7b607dd43bab', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-827c-7104-a555-5a802aa18a94', '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'SAVE', 3, 2, 3, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-827c-7104-a555-5a802aa18a94', '01a29041-7cd8-76fe-baae-b5c74501903f', 'SAVE', 3, 2, 3, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-8306-764e-858e-5e2d58576865', '01a29041-7c85-77ea-84c6-7b607dd43bab', 'SAVE', 3, 2, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-8306-764e-858e-5e2d58576865', '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'SAVE', 4, 3, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-8306-764e-858e-5e2d58576865', '01a29041-7cd8-76fe-baae-b5c74501903f', 'SAVE', 4, 3, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-834f-70f1-ab5d-4b185d7ac852', '01a29041-834e-72b6-9490-a45e5058b4eb', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-84a1-7023-bd59-0aee2ae198d7', '01a29041-849e-7057-b425-9629d8172d1b', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-84c1-7106-8c2f-503f604bd8e8', '01a29041-849e-7057-b425-9629d8172d1b', 'APPROVAL', 1, 1, 1, NULL, NULL, NULL, 1);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-850e-7272-a5ed-029ac650e9c7', '01a29041-849e-7057-b425-9629d8172d1b', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-854e-7687-b0ef-c139a999f081', '01a29041-854d-7658-9f78-78f2362c1ddb', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-8572-76a3-b5e4-14a9550774be', '01a29041-854d-7658-9f78-78f2362c1ddb', 'ARCHIVE', 1, 1, 1, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a29041-8582-763c-a9f3-ee18704b3329', '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 'SAVE', 5, 2, 5, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeSet" VALUES ('01a29041-7bb1-73d0-932b-fb0fc08578db', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 1, 'Scenario', 'SAVE', 'save', 'First', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":1560.5454502107343,"policyChanges":[]}', '01a29041-7b5a-77e0-8326-ccea533e1124', '2026-12-19 21:42:20.337');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7bc4-75dc-af83-7e66e30c75a6', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 2, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":1560.5454502107343,"annualCostAfter":1917.6768419429388,"policyChanges":[]}', '01a29041-7b88-70fb-bad7-a53d51373c20', '2026-12-19 21:42:20.356');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7bd3-74e6-8018-6cd6ad8d8f1d', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 3, 'Scenario', 'APPROVE', 'approve', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":1917.6768419429388,"policyChanges":[]}', '01a29041-79d8-70c9-aa88-b102a280c39b', '2026-12-19 21:42:20.371');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7be3-74be-b176-1fa370921ab6', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 4, 'Scenario', 'SAVE', 'save', 'Forked from version 2 of Écrou ''M8''', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":1823.7043884683208,"policyChanges":[]}', '01a29041-79d8-70c9-aa88-b102a280c39b', '2026-12-19 21:42:20.387');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7bf2-7567-8538-bcda840817d5', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 5, 'Scenario', 'SAVE', 'save', 'Reverted to version 1', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":1917.6768419429388,"annualCostAfter":1560.5454502107343,"policyChanges":[]}', '01a29041-79d8-70c9-aa88-b102a280c39b', '2026-12-19 21:42:20.402');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7bfe-723f-8861-c62af359cc83', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 6, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":569.6314598053727,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.414');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7c09-70d6-bcf2-3976cef3626e', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 7, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":50,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.425');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7c1e-77b0-ae18-c3cbf8e1aa17', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 8, 'Scenario', 'ARCHIVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":50,"annualCostAfter":0,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.446');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7c89-725e-8230-c2429cbf6b5c', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 1, 'Scenario', 'IMPORT', 'save', 'Imported from a file', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":219.08902300206643,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.553');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7cca-75b5-bfbe-7ecc5f7dbbbf', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 2, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":1730.7416193162364,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.618');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7cd9-74af-bdfd-da583d8cf2cf', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 3, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":1469.693845669907,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.633');
INSERT INTO public."ChangeSet" VALUES ('01a29041-7cf7-7319-8af7-c3cfd0814ae8', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 4, 'Scenario', 'EDIT', 'save', 'Doubts', NULL, 2, '{"changedCount":2,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":3200.4354649861434,"annualCostAfter":3200.4354649861434,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.663');
INSERT INTO public."ChangeSet" VALUES ('01a29041-81d9-72b5-8e72-7272dfd41e6e', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 5, 'Scenario', 'APPROVE', 'approve', NULL, NULL, 3, '{"changedCount":3,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":3419.52448798821,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:21.912');
INSERT INTO public."ChangeSet" VALUES ('01a29041-827c-7104-a555-5a802aa18a94', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 6, 'Scenario', 'EDIT', 'save', NULL, NULL, 3, '{"changedCount":3,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":3419.52448798821,"annualCostAfter":206.90890230020665,"policyChanges":[{"before":"MEET_ALL_DEMAND","after":"LOSE_ALL_SALES","scenarioCount":1},{"before":"PARTIAL_BACKORDERING","after":"LOSE_ALL_SALES","scenarioCount":1}]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.076');
INSERT INTO public."ChangeSet" VALUES ('01a29041-8306-764e-858e-5e2d58576865', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 7, 'Scenario', 'UNDO', 'save', 'Undid a bulk edit by Administrator', '01a29041-827c-7104-a555-5a802aa18a94', 3, '{"changedCount":3,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":206.90890230020665,"annualCostAfter":3419.52448798821,"policyChanges":[{"before":"LOSE_ALL_SALES","after":"MEET_ALL_DEMAND","scenarioCount":1},{"before":"LOSE_ALL_SALES","after":"PARTIAL_BACKORDERING","scenarioCount":1}]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.214');
INSERT INTO public."ChangeSet" VALUES ('01a29041-834f-70f1-ab5d-4b185d7ac852', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 8, 'Scenario', 'SAVE', 'save', 'Forked from version 4 of Bracket', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":1,"annualCostBefore":0,"annualCostAfter":0,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.287');
INSERT INTO public."ChangeSet" VALUES ('01a29041-84a1-7023-bd59-0aee2ae198d7', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 9, 'Machine', 'SAVE', 'save', 'First', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":3249.705504424618,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.625');
INSERT INTO public."ChangeSet" VALUES ('01a29041-84c1-7106-8c2f-503f604bd8e8', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 10, 'Machine', 'APPROVE', 'approve', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":3249.705504424618,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.657');
INSERT INTO public."ChangeSet" VALUES ('01a29041-850e-7272-a5ed-029ac650e9c7', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 11, 'Machine', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":3249.705504424618,"annualCostAfter":3249.705504424618,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.734');
INSERT INTO public."ChangeSet" VALUES ('01a29041-854e-7687-b0ef-c139a999f081', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 12, 'Machine', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":0,"annualCostAfter":1469.693845669907,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.798');
INSERT INTO public."ChangeSet" VALUES ('01a29041-8572-76a3-b5e4-14a9550774be', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 13, 'Machine', 'ARCHIVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":1469.693845669907,"annualCostAfter":0,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.834');
INSERT INTO public."ChangeSet" VALUES ('01a29041-8582-763c-a9f3-ee18704b3329', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 14, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":0,"annualCostBefore":1730.7416193162364,"annualCostAfter":1730.7416193162364,"policyChanges":[]}', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.85');
INSERT INTO public."Credential" VALUES ('06b02f07f3ee9cf9e8ad51fcba6729ae96e4921fb96d74a044882d3080633927', 'ADMIN_TOKEN', '01a29041-7292-7656-9c19-235980c4c274', NULL);
INSERT INTO public."Credential" VALUES ('0a37a9b150f9e1fd6750d2d907a6abcd25ccd9080e10e9d8b9ab9a31eab96e39', 'SESSION', '01a29041-79d8-70c9-aa88-b102a280c39b', '2027-01-18 21:42:19.896');
INSERT INTO public."Credential" VALUES ('60d77424fdb90505bea009e7525bf29737bb95620aae10803dcba76b364157f4', 'SESSION', '01a29041-7b5a-77e0-8326-ccea533e1124', '2027-01-18 21:42:20.255');
INSERT INTO public."Credential" VALUES ('f4a9731ba996a00a22692d7b35124ea262f7265f283f25f10740141cabfda152', 'SETUP_LINK', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-26 21:42:18.076');
INSERT INTO public."ImportChoices" VALUES ('01a29041-7c3c-7103-8b39-8a75cc1ffe35', 'xN-kRC2Kjf7YVuHQ0ZLbOdZIVFVzIbtTKZISQQXNNfQ', '{"columns":[{"header":"Zq","field":"demandRate","unit":"month"}],"values":[]}', '2026-12-19 21:42:20.576');
INSERT INTO public."Invitation" VALUES ('01a29041-7ba1-7766-b27f-04b03bb47def', '01a29041-72aa-7727-9bd1-995a3ab67a7d', '01a29041-7292-7656-9c19-235980c4c274', 'VIEWER', NULL, 'c5e1ebb2722ac33d1315aa01f2aa14add4582a81c2dc3d4ffe6f9c280ed3dc43', '2026-12-26 21:42:20.314');
INSERT INTO public."Machine" VALUES ('01a29041-849e-7057-b425-9629d8172d1b', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 2, 2, 3, 'press ✓press ✓', false, NULL, 1, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.657', '2026-12-19 21:42:22.625', '2026-12-19 21:42:22.734');
INSERT INTO public."Machine" VALUES ('01a29041-854d-7658-9f78-78f2362c1ddb', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 1, 1, 5, 'retiredretired', true, '2026-12-19 21:42:22.834', NULL, NULL, NULL, '2026-12-19 21:42:22.798', '2026-12-19 21:42:22.834');
INSERT INTO public."MachineRevision" VALUES ('01a29041-849e-7057-b425-9629d8172d1b', 1, 'Press', 7.5, 8, '[{"scenarioId":"01a29041-7cc9-7093-b02b-e9efa79bd4cd","version":4,"name":"Bracket","origin":2},{"scenarioId":"01a29041-7cd8-76fe-baae-b5c74501903f","version":4,"name":"Hinge","origin":2}]', 3249.705504424618, 1, 'First', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.625', '{"totalCost":3249.705504424618,"lowerBound":3200.4354649861434,"independentCost":3200.4354649861434,"hourValue":0,"cycleDays":144.71975464185772,"runs":[{"item":"Hinge","setupDay":0,"startDay":1.0666666666666667,"endDay":36.91886294517838,"lotSize":1964.5039056718747,"netStock":0},{"item":"Bracket","setupDay":36.91886294517846,"startDay":37.45219627851179,"endDay":89.63049069627918,"lotSize":1715.4507753786538,"netStock":-211.3841967723197},{"item":"Hinge","setupDay":89.63049069627928,"startDay":90.69715736294594,"endDay":112.73286294117732,"lotSize":1207.4359220948697,"netStock":0}],"items":[{"name":"Bracket","runCount":1,"alone":{"policy":"PARTIAL_BACKORDERING","fillRate":0.7962814669332827,"totalCost":1730.7416193162364,"lostSalesRate":509.29633266679343,"lotSize":1673.2592452342358,"cycleDays":136.0008741955539},"stock":[{"day":0,"netStock":90.27539109250858},{"day":6.5901035497531275,"netStock":0},{"day":37.45219627851179,"netStock":-211.3841967723197},{"day":45.57379962818513,"netStock":0},{"day":89.63049069627917,"netStock":844.9228424018038},{"day":144.71975464185772,"netStock":90.27539109250858}],"policy":"PARTIAL_BACKORDERING","fillRate":0.730626297875462,"totalCost":1738.7280093096774,"lostSalesRate":673.434255311345,"lotSize":1715.4507753786538,"cycleDays":144.71975464185772},{"name":"Hinge","runCount":2,"alone":{"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1469.693845669907,"lostSalesRate":0,"lotSize":1632.9931618554524,"cycleDays":74.50531300965501},"stock":[{"day":0,"netStock":23.378995433790237},{"day":1.066666666666677,"netStock":0},{"day":36.91886294517838,"netStock":1178.7023434031248},{"day":90.69715736294594,"netStock":0},{"day":112.73286294117733,"netStock":724.4615532569218},{"day":144.71975464185772,"netStock":23.378995433790237}],"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1510.977495114941,"lostSalesRate":0,"lotSize":1585.969913883372,"cycleDays":72.35987732092886}],"daysPerPeriod":365,"annualCost":3249.705504424618,"load":0.8166666666666667,"idleShare":0.22102643678355793,"explanation":"Repeat 3 runs every 144.7 days, at a cost of 3249.71 a year. The machine is idle for 22.1% of the time. No schedule can cost less than the lower bound of 3200.44, and this one is 1.54% above it. Each with a machine to itself, the items would cost 3200.44, so sharing one costs 49.27. The share of demand served from stock gives way for Bracket (from 79.6% to 73.1%). Not everyone waits, so the share of sales that is lost is 13.5% for Bracket. Making all demand would take 81.7% of the machine before setups. It has the hours for every item''s own plan, so by the bound one more machine hour is worth nothing. Safety stock is not applied to Bracket and Hinge: the schedule takes demand as steady."}');
INSERT INTO public."MachineRevision" VALUES ('01a29041-849e-7057-b425-9629d8172d1b', 2, 'Press ✓', 7.5, 8, '[{"scenarioId":"01a29041-7cc9-7093-b02b-e9efa79bd4cd","version":4,"name":"Bracket","origin":2},{"scenarioId":"01a29041-7cd8-76fe-baae-b5c74501903f","version":4,"name":"Hinge","origin":2}]', 3249.705504424618, 1, NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.734', NULL);
INSERT INTO public."MachineRevision" VALUES ('01a29041-854d-7658-9f78-78f2362c1ddb', 1, 'Retired', 24, 8, '[{"scenarioId":"01a29041-7cd8-76fe-baae-b5c74501903f","version":4,"name":"Hinge","origin":2}]', 1469.693845669907, 1, NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.798', '{"totalCost":1469.693845669907,"lowerBound":1469.693845669907,"independentCost":1469.693845669907,"hourValue":0,"cycleDays":74.50531300965504,"runs":[{"item":"Hinge","setupDay":0,"startDay":0.3333333333333333,"endDay":30.13545853719535,"lotSize":1632.9931618554529,"netStock":0}],"items":[{"name":"Hinge","runCount":1,"alone":{"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1469.693845669907,"lostSalesRate":0,"lotSize":1632.9931618554524,"cycleDays":74.50531300965501},"stock":[{"day":0,"netStock":7.305936073059343},{"day":0.33333333333333537,"netStock":0},{"day":30.13545853719535,"netStock":979.7958971132716},{"day":74.50531300965504,"netStock":7.305936073059343}],"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1469.693845669907,"lostSalesRate":0,"lotSize":1632.9931618554529,"cycleDays":74.50531300965504}],"daysPerPeriod":365,"annualCost":1469.693845669907,"load":0.4,"idleShare":0.5955260461319029,"explanation":"Repeat 1 run every 74.51 days, at a cost of 1469.69 a year. The machine is idle for 59.6% of the time. This meets the lower bound, so it is optimal. The machine has time for the item''s own plan. No item gives way by running short for the others. Making all demand would take 40% of the machine before setups. It has the hours for every item''s own plan, so by the bound one more machine hour is worth nothing. Safety stock is not applied to Hinge: the schedule takes demand as steady."}');
INSERT INTO public."Membership" VALUES ('01a29041-7292-7656-9c19-235980c4c274', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a29041-7292-7656-9c19-235980c4c274', '01a29041-7333-7151-a377-eb53fba0c93a', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a29041-7292-7656-9c19-235980c4c274', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a29041-79d8-70c9-aa88-b102a280c39b', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 'OWNER');
INSERT INTO public."Person" VALUES ('01a29041-7292-7656-9c19-235980c4c274', NULL, NULL, true);
INSERT INTO public."Person" VALUES ('01a29041-79d8-70c9-aa88-b102a280c39b', '35d5d334-e259-47d9-802c-cb6ea50e4ba1@example.com', 'scrypt$32768$8$3$F6PXt2twetKUjlKDK1uOpQ==$j8NoZfnPNA06cPJOvnHRzTBn2YvHkC4WRSxNOm1NXLE=', false);
INSERT INTO public."Person" VALUES ('01a29041-7b5a-77e0-8326-ccea533e1124', 'c1bd25f3-3ecf-4f72-b072-bbe82211a325@example.com', 'scrypt$32768$8$3$NIP5BxK+zgsjp36juVBz8Q==$3TaqvvfCl0SB/w111KwDpDQQAGHYFYQ1g8myUnAnQMI=', false);
INSERT INTO public."Revision" VALUES ('01a29041-7baf-71b0-bc6e-5f24fb876e84', 1, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"annualCost":1560.5454502107343,"annualSaving":null,"safety":null,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'First', '01a29041-7b5a-77e0-8326-ccea533e1124', '2026-12-19 21:42:20.337', false);
INSERT INTO public."Revision" VALUES ('01a29041-7baf-71b0-bc6e-5f24fb876e84', 2, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1.5,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388,"cycleTime":0.1938258164313538,"cycleDays":70.74642299744414,"fillRate":0.8307216231825083,"lotSize":900,"maxInventory":367.53491670120775,"maxBackorders":56.23186533647626,"lostSalesRate":356.65569958402335,"costs":{"setup":1418.7996473493263,"holding":305.31920257827534,"backorder":15.23014222332557,"lostSales":178.32784979201168},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.333033247222609,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":298.4951734366365,"annualCost":1917.6768419429388,"annualSaving":null,"safety":null,"explanation":"Make 900 units every 70.75 days and serve 83.07% of demand from stock, backordering for those who wait and losing 357 sales a year, at a cost of 1917.68 a year. The maximum lot size of 900, in multiples of 12, adds 392.64 a year: without lot limits the best lot would be 1919.05 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', NULL, '01a29041-7b88-70fb-bad7-a53d51373c20', '2026-12-19 21:42:20.356', false);
INSERT INTO public."Revision" VALUES ('01a29041-7baf-71b0-bc6e-5f24fb876e84', 3, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"annualCost":1560.5454502107343,"annualSaving":null,"safety":null,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '1', 'Reverted to version 1', '01a29041-79d8-70c9-aa88-b102a280c39b', '2026-12-19 21:42:20.402', false);
INSERT INTO public."Revision" VALUES ('01a29041-7be2-7291-9ca1-3d84d98ba152', 1, 'A fork', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"LINEAR","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208,"cycleTime":0.18875996045194582,"cycleDays":68.89738556496022,"fillRate":0.6486256158793162,"lotSize":900,"maxInventory":279.4701584382036,"maxBackorders":131.39940677918767,"lostSalesRate":232.0396876268667,"costs":{"setup":1456.8767621140132,"holding":181.27150363686988,"backorder":69.53627890400423,"lostSales":116.01984381343334},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":-0.582605989465603,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":235.7596950706721,"annualCost":1823.7043884683208,"annualSaving":null,"safety":null,"explanation":"Make 900 units every 68.9 days and serve 64.86% of demand from stock, backordering for those who wait and losing 232 sales a year, at a cost of 1823.7 a year. The maximum lot size of 900, in multiples of 12, adds 499.15 a year: without lot limits the best lot would be 2173.82 units. The next best policy, meeting all demand, would cost 1938.65."}', '1', 'Forked from version 2 of Écrou ''M8''', '01a29041-79d8-70c9-aa88-b102a280c39b', '2026-12-19 21:42:20.387', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', 2, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '1', 'Doubts', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.663', false);
INSERT INTO public."Revision" VALUES ('01a29041-7bfd-76f1-83fa-4d02a107690f', 1, 'Classic', NULL, '[]', '{"demandRate":25,"productionRate":null,"setupCost":8,"holdingCost":0.30000000000000004,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":7,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322,"cycleTime":1.4605934866804429,"cycleDays":10.2241544067631,"fillRate":1,"lotSize":36.51483716701107,"maxInventory":36.51483716701107,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":5.477225575051661,"holding":5.47722557505166,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322}],"reorderPoint":0,"annualCost":569.6314598053727,"annualSaving":null,"safety":null,"explanation":"Order 36.51 units every 10.22 days and meet all demand from stock, at a cost of 10.95 per period. No shortage costs were given, so running out is not an option."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.414', false);
INSERT INTO public."Revision" VALUES ('01a29041-7c09-72b2-8b03-59dbec8a620b', 1, 'Not worth making', NULL, '[]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.01,"beta":0.5,"rho":1,"backorderModel":"LIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"LOSE_ALL_SALES","totalCost":50,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":5000,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":50},"thresholds":{"betaStar":-30.691447207203343,"betaDoubleStar":1.839037726717073,"criticalBeta":null,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":50},{"policy":"PARTIAL_BACKORDERING","totalCost":1153.8997340071544},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673}],"reorderPoint":null,"annualCost":50,"annualSaving":null,"safety":null,"explanation":"Do not stock this item: lose all sales, at a cost of 50 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 1153.9."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.425', false);
INSERT INTO public."Revision" VALUES ('01a29041-7c85-77ea-84c6-7b607dd43bab', 1, 'Washer', NULL, '[]', '{"demandRate":1200,"productionRate":null,"setupCost":20,"holdingCost":1,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643,"cycleTime":0.18257418583505536,"cycleDays":66.6395778297952,"fillRate":1,"lotSize":219.08902300206643,"maxInventory":219.08902300206643,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":109.54451150103323,"holding":109.5445115010332,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643}],"reorderPoint":0,"annualCost":219.08902300206643,"annualSaving":null,"safety":null,"explanation":"Order 219.09 units every 66.64 days and meet all demand from stock, at a cost of 219.09 a year. No shortage costs were given, so running out is not an option."}', '1', 'Imported from a file', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.553', false);
INSERT INTO public."Revision" VALUES ('01a29041-7c85-77ea-84c6-7b607dd43bab', 2, 'Washer', NULL, '[]', '{"demandRate":12,"productionRate":null,"setupCost":20,"holdingCost":1,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":21.908902300206645,"cycleTime":1.8257418583505538,"cycleDays":666.3957782979521,"fillRate":1,"lotSize":21.908902300206645,"maxInventory":21.908902300206645,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":10.95445115010332,"holding":10.95445115010332,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":21.908902300206645}],"reorderPoint":0,"annualCost":21.908902300206645,"annualSaving":null,"safety":null,"explanation":"Order 21.91 units every 666.4 days and meet all demand from stock, at a cost of 21.91 a year. No shortage costs were given, so running out is not an option."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.076', false);
INSERT INTO public."Revision" VALUES ('01a29041-7c85-77ea-84c6-7b607dd43bab', 3, 'Washer', NULL, '[]', '{"demandRate":1200,"productionRate":null,"setupCost":20,"holdingCost":1,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643,"cycleTime":0.18257418583505536,"cycleDays":66.6395778297952,"fillRate":1,"lotSize":219.08902300206643,"maxInventory":219.08902300206643,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":109.54451150103323,"holding":109.5445115010332,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643}],"reorderPoint":0,"annualCost":219.08902300206643,"annualSaving":null,"safety":null,"explanation":"Order 219.09 units every 66.64 days and meet all demand from stock, at a cost of 219.09 a year. No shortage costs were given, so running out is not an option."}', '1', 'Undid a bulk edit by Administrator', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.214', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', 1, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":4}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-150.2317560363239,"annualCost":1730.7416193162364,"annualSaving":null,"safety":null,"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.618', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', 3, 'Bracket', NULL, '[]', '{"demandRate":50,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4}', '{"policy":"LOSE_ALL_SALES","totalCost":25,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":50,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":25},"thresholds":{"betaStar":-8.361267720417644,"betaDoubleStar":88.09858408954487,"criticalBeta":88.09858408954487,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":25},{"policy":"PARTIAL_BACKORDERING","totalCost":162.92603575414907},{"policy":"MEET_ALL_DEMAND","totalCost":234.03169301044107}],"reorderPoint":null,"annualCost":25,"annualSaving":886.5277777777778,"safety":null,"explanation":"Do not stock this item: lose all sales, at a cost of 25 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 162.93. Against the current lot of 900 with no shortages, the plan saves 886.53 a year."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.076', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', 4, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '1', 'Undid a bulk edit by Administrator', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.214', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', 5, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":0}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.85', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cd8-76fe-baae-b5c74501903f', 1, 'Hinge', NULL, '[]', '{"demandRate":8000,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":8}', '{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907,"cycleTime":0.20412414523193154,"cycleDays":74.50531300965501,"fillRate":1,"lotSize":1632.9931618554524,"maxInventory":979.7958971132714,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":734.8469228349534,"holding":734.8469228349535,"backorder":0,"lostSales":0},"thresholds":{"betaStar":0.9081441346456308,"betaDoubleStar":4.020527116066903,"criticalBeta":0.9081441346456308,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907},{"policy":"LOSE_ALL_SALES","totalCost":16000}],"reorderPoint":0,"annualCost":1469.693845669907,"annualSaving":null,"safety":null,"explanation":"Make 1632.99 units every 74.51 days and meet all demand from stock, at a cost of 1469.69 a year. Backordering does not pay because the share of customers who wait (0.7) is not above the critical value 0.908144. The next best policy, losing all sales, would cost 16,000."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.633', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cd8-76fe-baae-b5c74501903f', 2, 'Hinge', NULL, '[]', '{"demandRate":8000,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":8}', '{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907,"cycleTime":0.20412414523193154,"cycleDays":74.50531300965501,"fillRate":1,"lotSize":1632.9931618554524,"maxInventory":979.7958971132714,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":734.8469228349534,"holding":734.8469228349535,"backorder":0,"lostSales":0},"thresholds":{"betaStar":0.9081441346456308,"betaDoubleStar":4.020527116066903,"criticalBeta":0.9081441346456308,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907},{"policy":"LOSE_ALL_SALES","totalCost":16000}],"reorderPoint":266.36743134481594,"annualCost":1469.693845669907,"annualSaving":268.6394876634263,"safety":{"basis":"SERVICE_LEVEL","safetyStock":69.10715737221321,"serviceLevel":0.9,"fillRate":0.9978300753339737,"expectedCost":1584.5744528139887,"netStockAtStart":69.10715737221321},"explanation":"Make 1632.99 units every 74.51 days and meet all demand from stock, at a cost of 1469.69 a year. Backordering does not pay because the share of customers who wait (0.7) is not above the critical value 0.908144. The next best policy, losing all sales, would cost 16,000. Against the current lot of 900 with no shortages, the plan saves 268.64 a year. Release an order when stock and open orders, less any backlog, fall to 266.37. That is 69.11 units higher than for steady demand: safety stock that is set by the service level. Stock then lasts until the run starts in 90% of cycles and serves 99.78% of demand, at an expected cost of about 1584.57 a year."}', '1', 'Doubts', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:20.663', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cd8-76fe-baae-b5c74501903f', 3, 'Hinge', NULL, '[]', '{"demandRate":80,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":8}', '{"policy":"LOSE_ALL_SALES","totalCost":160,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":80,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":160},"thresholds":{"betaStar":-0.18348003785446254,"betaDoubleStar":1.5986472601031518,"criticalBeta":1.598647260103152,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":160},{"policy":"PARTIAL_BACKORDERING","totalCost":173.8099395251166},{"policy":"MEET_ALL_DEMAND","totalCost":189.356806056714}],"reorderPoint":null,"annualCost":160,"annualSaving":525.6333333333333,"safety":null,"explanation":"Do not stock this item: lose all sales, at a cost of 160 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 173.81. Against the current lot of 900 with no shortages, the plan saves 525.63 a year."}', '1', NULL, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.076', false);
INSERT INTO public."Revision" VALUES ('01a29041-7cd8-76fe-baae-b5c74501903f', 4, 'Hinge', NULL, '[]', '{"demandRate":8000,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":8}', '{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907,"cycleTime":0.20412414523193154,"cycleDays":74.50531300965501,"fillRate":1,"lotSize":1632.9931618554524,"maxInventory":979.7958971132714,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":734.8469228349534,"holding":734.8469228349535,"backorder":0,"lostSales":0},"thresholds":{"betaStar":0.9081441346456308,"betaDoubleStar":4.020527116066903,"criticalBeta":0.9081441346456308,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907},{"policy":"LOSE_ALL_SALES","totalCost":16000}],"reorderPoint":266.36743134481594,"annualCost":1469.693845669907,"annualSaving":268.6394876634263,"safety":{"basis":"SERVICE_LEVEL","safetyStock":69.10715737221321,"serviceLevel":0.9,"fillRate":0.9978300753339737,"expectedCost":1584.5744528139887,"netStockAtStart":69.10715737221321},"explanation":"Make 1632.99 units every 74.51 days and meet all demand from stock, at a cost of 1469.69 a year. Backordering does not pay because the share of customers who wait (0.7) is not above the critical value 0.908144. The next best policy, losing all sales, would cost 16,000. Against the current lot of 900 with no shortages, the plan saves 268.64 a year. Release an order when stock and open orders, less any backlog, fall to 266.37. That is 69.11 units higher than for steady demand: safety stock that is set by the service level. Stock then lasts until the run starts in 90% of cycles and serves 99.78% of demand, at an expected cost of about 1584.57 a year."}', '1', 'Undid a bulk edit by Administrator', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.214', false);
INSERT INTO public."Revision" VALUES ('01a29041-834e-72b6-9490-a45e5058b4eb', 1, 'A trial', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '1', 'Forked from version 4 of Bracket', '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:22.287', true);
INSERT INTO public."Scenario" VALUES ('01a29041-7baf-71b0-bc6e-5f24fb876e84', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 3, 5, 'ecrou ''m8''écrou ''m8''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1560.5454502107343, false, NULL, 2, '01a29041-79d8-70c9-aa88-b102a280c39b', '2026-12-19 21:42:20.37', NULL, NULL, '2026-12-19 21:42:20.337', '2026-12-19 21:42:20.402', 3, 'ecrou ''m0018''', 1560.5454502107343, 0, false, 1842.4252696087226, 0.8651033288162139, false);
INSERT INTO public."Scenario" VALUES ('01a29041-7be2-7291-9ca1-3d84d98ba152', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 1, 4, 'a forka fork', 'a fork
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1823.7043884683208, false, NULL, NULL, NULL, NULL, '01a29041-7baf-71b0-bc6e-5f24fb876e84', 2, '2026-12-19 21:42:20.387', '2026-12-19 21:42:20.387', 1, 'a fork', 1823.7043884683208, 0, false, 900, 0.6486256158793162, false);
INSERT INTO public."Scenario" VALUES ('01a29041-7bfd-76f1-83fa-4d02a107690f', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 1, 6, 'classicclassic', 'classic
', ',,', 'MEET_ALL_DEMAND', 10.954451150103322, false, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-19 21:42:20.414', '2026-12-19 21:42:20.414', 1, 'classic', 569.6314598053727, 0, false, 36.51483716701107, 1, false);
INSERT INTO public."Scenario" VALUES ('01a29041-7c09-72b2-8b03-59dbec8a620b', '01a29041-72aa-7727-9bd1-995a3ab67a7d', 1, 8, 'not worth makingnot worth making', 'not worth making
', ',,', 'LOSE_ALL_SALES', 50, true, '2026-12-19 21:42:20.446', NULL, NULL, NULL, NULL, NULL, '2026-12-19 21:42:20.425', '2026-12-19 21:42:20.446', 1, 'not worth making', 50, 0, false, 0, 0, false);
INSERT INTO public."Scenario" VALUES ('01a29041-7c85-77ea-84c6-7b607dd43bab', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 3, 12, 'washerwasher', 'washer
', ',,', 'MEET_ALL_DEMAND', 219.08902300206643, false, NULL, 1, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:21.87', NULL, NULL, '2026-12-19 21:42:20.553', '2026-12-19 21:42:22.214', 1, 'washer', 219.08902300206643, 0, false, 219.08902300206643, 1, false);
INSERT INTO public."Scenario" VALUES ('01a29041-7cc9-7093-b02b-e9efa79bd4cd', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 5, 16, 'bracketbracket', 'bracket
', ',,', 'PARTIAL_BACKORDERING', 1730.7416193162364, false, NULL, 2, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:21.87', NULL, NULL, '2026-12-19 21:42:20.618', '2026-12-19 21:42:22.85', 5, 'bracket', 1730.7416193162364, 322.0361584615414, true, 1673.2592452342358, 0.7962814669332827, false);
INSERT INTO public."Scenario" VALUES ('01a29041-7cd8-76fe-baae-b5c74501903f', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 4, 14, 'hingehinge', 'hinge
', ',,', 'MEET_ALL_DEMAND', 1469.693845669907, false, NULL, 2, '01a29041-7292-7656-9c19-235980c4c274', '2026-12-19 21:42:21.87', NULL, NULL, '2026-12-19 21:42:20.633', '2026-12-19 21:42:22.214', 2, 'hinge', 1469.693845669907, 268.6394876634263, true, 1632.9931618554524, 1, false);
INSERT INTO public."Scenario" VALUES ('01a29041-834e-72b6-9490-a45e5058b4eb', '01a29041-7c3c-7103-8b39-8a75cc1ffe35', 1, 15, 'a triala trial', 'a trial
', ',,', 'PARTIAL_BACKORDERING', 1730.7416193162364, false, NULL, NULL, NULL, NULL, '01a29041-7cc9-7093-b02b-e9efa79bd4cd', 4, '2026-12-19 21:42:22.287', '2026-12-19 21:42:22.287', 1, 'a trial', 1730.7416193162364, 322.0361584615414, true, 1673.2592452342358, 0.7962814669332827, true);
INSERT INTO public."Team" VALUES ('01a29041-72aa-7727-9bd1-995a3ab67a7d', 'Planning', '2026-12-19 21:42:18.027');
INSERT INTO public."Team" VALUES ('01a29041-7333-7151-a377-eb53fba0c93a', 'An empty team', '2026-12-19 21:42:18.163');
INSERT INTO public."Team" VALUES ('01a29041-7c3c-7103-8b39-8a75cc1ffe35', 'Workshop', '2026-12-19 21:42:20.476');
INSERT INTO public."Token" VALUES ('01a29041-7b75-7214-8384-22bc4788fe92', '01a29041-72aa-7727-9bd1-995a3ab67a7d', '01a29041-7292-7656-9c19-235980c4c274', 'VIEWER', 'b719483be44f2344256c44fa09673002f52f78b8d12af97183a0d2f558895c03', '2026-12-20 21:42:20.262');
INSERT INTO public._prisma_migrations VALUES ('0da3c216-1850-41cb-b5b9-fb467f9e187a', 'd4a3884f2d07f34a0e237e1c7a1b4450054cb04c425f4d878e27d6969e94287c', '2026-12-20 06:42:24.243902+09', '20261218000000_init', NULL, NULL, '2026-12-20 06:42:24.243902+09', 1);
INSERT INTO public._prisma_migrations VALUES ('f197c7a6-85f5-46d5-a72d-cfc610acfab6', '0ada6c3e46098dafa5fe03c819213c76337a2769b3e00aa4d40aaef16b07de66', '2026-12-20 06:42:24.277856+09', '20261219000000_import_choices', NULL, NULL, '2026-12-20 06:42:24.277856+09', 1);
INSERT INTO public._prisma_migrations VALUES ('9c68b959-f23d-4628-bde3-900179134e49', 'f199c06fbb52fcc5c000f2916ed1b44807a9ee24599a66325c22c7be1ec56694', '2026-12-20 06:42:24.283406+09', '20261219100000_change_sets', NULL, NULL, '2026-12-20 06:42:24.283406+09', 1);
INSERT INTO public._prisma_migrations VALUES ('97db270c-1900-454a-82e2-e1e394019a64', 'c8c01c732a11e094b2cb048e67fd428069a1a2e9eff55e71f22b899490f95dd3', '2026-12-20 06:42:24.302356+09', '20261219200000_machines', NULL, NULL, '2026-12-20 06:42:24.302356+09', 1);
ALTER TABLE ONLY public."Actor"
    ADD CONSTRAINT "Actor_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."ApprovedPlan"
    ADD CONSTRAINT "ApprovedPlan_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."ChangeEntry"
    ADD CONSTRAINT "ChangeEntry_pkey" PRIMARY KEY ("changeSetId", "recordId");
ALTER TABLE ONLY public."ChangeSet"
    ADD CONSTRAINT "ChangeSet_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."Credential"
    ADD CONSTRAINT "Credential_pkey" PRIMARY KEY ("secretHash");
ALTER TABLE ONLY public."ImportChoices"
    ADD CONSTRAINT "ImportChoices_pkey" PRIMARY KEY ("teamId", "headersKey");
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."MachineRevision"
    ADD CONSTRAINT "MachineRevision_pkey" PRIMARY KEY ("machineId", version);
ALTER TABLE ONLY public."Machine"
    ADD CONSTRAINT "Machine_pkey" PRIMARY KEY (id);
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
CREATE INDEX "ChangeEntry_recordId_idx" ON public."ChangeEntry" USING btree ("recordId");
CREATE UNIQUE INDEX "ChangeSet_teamId_number_key" ON public."ChangeSet" USING btree ("teamId", number);
CREATE INDEX "ChangeSet_undoesId_idx" ON public."ChangeSet" USING btree ("undoesId");
CREATE INDEX "Credential_personId_idx" ON public."Credential" USING btree ("personId");
CREATE UNIQUE INDEX "Invitation_secretHash_key" ON public."Invitation" USING btree ("secretHash");
CREATE INDEX "Invitation_teamId_idx" ON public."Invitation" USING btree ("teamId");
CREATE UNIQUE INDEX "Machine_teamId_changeNumber_key" ON public."Machine" USING btree ("teamId", "changeNumber");
CREATE UNIQUE INDEX "Machine_teamId_nameKey_key" ON public."Machine" USING btree ("teamId", "nameKey");
CREATE INDEX "Membership_teamId_idx" ON public."Membership" USING btree ("teamId");
CREATE UNIQUE INDEX "Person_email_key" ON public."Person" USING btree (email);
CREATE INDEX "Scenario_teamId_archived_annualCost_id_idx" ON public."Scenario" USING btree ("teamId", archived, "annualCost", id);
CREATE INDEX "Scenario_teamId_archived_annualSaving_id_idx" ON public."Scenario" USING btree ("teamId", archived, "annualSaving", id);
CREATE INDEX "Scenario_teamId_archived_changeNumber_idx" ON public."Scenario" USING btree ("teamId", archived, "changeNumber");
CREATE INDEX "Scenario_teamId_archived_fillRate_id_idx" ON public."Scenario" USING btree ("teamId", archived, "fillRate", id);
CREATE INDEX "Scenario_teamId_archived_lotSize_id_idx" ON public."Scenario" USING btree ("teamId", archived, "lotSize", id);
CREATE INDEX "Scenario_teamId_archived_nameKey_idx" ON public."Scenario" USING btree ("teamId", archived, "nameKey");
CREATE INDEX "Scenario_teamId_archived_sortName_id_idx" ON public."Scenario" USING btree ("teamId", archived, "sortName", id);
CREATE INDEX "Scenario_teamId_archived_totalCost_id_policy_idx" ON public."Scenario" USING btree ("teamId", archived, "totalCost", id, policy);
CREATE UNIQUE INDEX "Scenario_teamId_changeNumber_key" ON public."Scenario" USING btree ("teamId", "changeNumber");
CREATE UNIQUE INDEX "Scenario_teamId_nameKey_key" ON public."Scenario" USING btree ("teamId", "nameKey");
CREATE UNIQUE INDEX "Token_secretHash_key" ON public."Token" USING btree ("secretHash");
CREATE INDEX "Token_teamId_idx" ON public."Token" USING btree ("teamId");
ALTER TABLE ONLY public."ApprovedPlan"
    ADD CONSTRAINT "ApprovedPlan_id_fkey" FOREIGN KEY (id) REFERENCES public."Scenario"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."ChangeEntry"
    ADD CONSTRAINT "ChangeEntry_changeSetId_fkey" FOREIGN KEY ("changeSetId") REFERENCES public."ChangeSet"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."ChangeSet"
    ADD CONSTRAINT "ChangeSet_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."ChangeSet"
    ADD CONSTRAINT "ChangeSet_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Credential"
    ADD CONSTRAINT "Credential_personId_fkey" FOREIGN KEY ("personId") REFERENCES public."Person"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."ImportChoices"
    ADD CONSTRAINT "ImportChoices_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_inviterId_fkey" FOREIGN KEY ("inviterId") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Invitation"
    ADD CONSTRAINT "Invitation_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."MachineRevision"
    ADD CONSTRAINT "MachineRevision_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."MachineRevision"
    ADD CONSTRAINT "MachineRevision_machineId_fkey" FOREIGN KEY ("machineId") REFERENCES public."Machine"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Machine"
    ADD CONSTRAINT "Machine_approvedById_fkey" FOREIGN KEY ("approvedById") REFERENCES public."Actor"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public."Machine"
    ADD CONSTRAINT "Machine_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES public."Team"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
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
