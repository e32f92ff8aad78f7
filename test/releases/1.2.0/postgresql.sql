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
    "fillRate" double precision NOT NULL,
    "supplierKey" text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    "expectedAnnualCost" double precision DEFAULT 0 NOT NULL,
    "expectedAnnualSaving" double precision DEFAULT 0 NOT NULL,
    "expectedFillRate" double precision DEFAULT 0 NOT NULL,
    "stockValue" double precision,
    "reorderPoint" double precision DEFAULT 0 NOT NULL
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
    approved integer,
    facts text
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
CREATE TABLE public."Fact" (
    id text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL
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
    "updatedAt" timestamp(3) without time zone NOT NULL,
    "contentKey" text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    "approvedKey" text COLLATE pg_catalog."C",
    facts text DEFAULT '{}'::text NOT NULL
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
    schedule text,
    "engineVersion" text DEFAULT '1'::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public."Membership" (
    "personId" text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL
);
CREATE TABLE public."OrderKey" (
    "scenarioId" text NOT NULL COLLATE pg_catalog."C",
    revision text NOT NULL COLLATE pg_catalog."C",
    "teamId" text NOT NULL COLLATE pg_catalog."C",
    rank integer NOT NULL,
    urgency text NOT NULL COLLATE pg_catalog."C",
    "releaseDate" text COLLATE pg_catalog."C",
    "stockDate" text NOT NULL COLLATE pg_catalog."C",
    supplier text,
    value double precision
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
    "whatIf" boolean DEFAULT false NOT NULL,
    supplier text COLLATE pg_catalog."C"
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
    "whatIf" boolean DEFAULT false NOT NULL,
    "contentKey" text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    "approvedKey" text COLLATE pg_catalog."C",
    "supplierKey" text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    facts text DEFAULT '{}'::text NOT NULL,
    "expectedAnnualCost" double precision DEFAULT 0 NOT NULL,
    "expectedAnnualSaving" double precision DEFAULT 0 NOT NULL,
    "expectedFillRate" double precision DEFAULT 0 NOT NULL,
    "stockValue" double precision,
    "reorderPoint" double precision DEFAULT 0 NOT NULL
);
CREATE TABLE public."Team" (
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL,
    currency text COLLATE pg_catalog."C"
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
INSERT INTO public."Actor" VALUES ('01a296d0-23c8-76e7-a5cc-64809b381d81', 'Administrator', '2026-12-21 04:15:52.776');
INSERT INTO public."Actor" VALUES ('01a296d0-2c4c-7119-9d1d-70b0ef93e081', 'A planner', '2026-12-21 04:15:54.956');
INSERT INTO public."Actor" VALUES ('01a296d0-2daf-70b4-ae01-3bf8cc53295d', 'A former editor', '2026-12-21 04:15:55.311');
INSERT INTO public."Actor" VALUES ('01a296d0-2dd2-70c9-b6e4-aabd16d450c9', 'A script', '2026-12-21 04:15:55.346');
INSERT INTO public."Actor" VALUES ('01a296d0-2de1-74fe-800b-b0acf6edf3e6', 'A script', '2026-12-21 04:15:55.361');
INSERT INTO public."ApprovedPlan" VALUES ('01a296d0-2e06-719b-865b-a046d6ab3e30', 'ecrou ''m8''écrou ''m8''', 'ecrou ''m0018''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1917.6768419429388, 1917.6768419429388, 0, false, 900, 0.8307216231825083, '', 1917.6768419429388, 0, 0.8307216231825083, NULL, 298.4951734366365);
INSERT INTO public."ApprovedPlan" VALUES ('01a296d0-2f2a-7472-9f29-72f34d0f51a4', 'washerwasher', 'washer', 'washer
', ',,', 'MEET_ALL_DEMAND', 219.08902300206643, 219.08902300206643, 0, false, 219.08902300206643, 1, '', 219.08902300206643, 0, 1, NULL, 0);
INSERT INTO public."ApprovedPlan" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'bracketbracket', 'bracket', 'bracket
', ',,', 'PARTIAL_BACKORDERING', 1730.7416193162364, 1730.7416193162364, 322.0361584615414, true, 1673.2592452342358, 0.7962814669332827, '', 1907.622240495249, 255.0298847255574, 0.998511608150376, NULL, 176.69795659619285);
INSERT INTO public."ApprovedPlan" VALUES ('01a296d0-2f90-7034-8e3b-042aa3c1a95b', 'hingehinge', 'hinge', 'hinge
', ',,', 'MEET_ALL_DEMAND', 1469.693845669907, 1469.693845669907, 268.6394876634263, true, 1632.9931618554524, 1, '', 1584.5744528139887, 276.15145690402073, 0.9978300753339737, NULL, 266.36743134481594);
INSERT INTO public."ApprovedPlan" VALUES ('01a296d0-3806-70dd-a423-012c3ba32ad1', 'fanfan', 'fan', 'fan
acme', ',,', 'MEET_ALL_DEMAND', 562.8394434632313, 562.8394434632313, 0, false, 281.41972173161565, 1, 'acmé', 567.883692364408, 0, 0.9998861656233601, 1145.8553600922826, 63.27596801767271);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e0c-723d-a3cf-1f081a3ca57a', '01a296d0-2e06-719b-865b-a046d6ab3e30', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e29-779c-ab43-848fb3cddb9c', '01a296d0-2e06-719b-865b-a046d6ab3e30', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e3b-705a-ae8c-2a7bf0bbc98e', '01a296d0-2e06-719b-865b-a046d6ab3e30', 'APPROVAL', 2, 2, 2, NULL, NULL, NULL, 2, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e4c-7081-99d1-e3c1bfa68a3b', '01a296d0-2e4b-74d8-9959-1ed87a415faf', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e70-72f8-b7a3-0f804c8f3ea3', '01a296d0-2e06-719b-865b-a046d6ab3e30', 'SAVE', 3, 2, 3, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e7e-7243-9eae-ecbdba7ff852', '01a296d0-2e7d-7347-8c94-0ac6addac57d', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e8b-74ef-8fcc-76f22a31eab5', '01a296d0-2e89-75fd-ab88-ca893fdf87d6', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2e9b-71ca-8da4-f9b53d3dc0a1', '01a296d0-2e89-75fd-ab88-ca893fdf87d6', 'ARCHIVE', 1, 1, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2f33-72ca-a262-2c71f735baa9', '01a296d0-2f2a-7472-9f29-72f34d0f51a4', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2f81-7651-b676-93a987562233', '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2f95-75b4-88ca-5c2a400094d9', '01a296d0-2f90-7034-8e3b-042aa3c1a95b', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2fd2-7682-b972-97c35cf621ed', '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-2fd2-7682-b972-97c35cf621ed', '01a296d0-2f90-7034-8e3b-042aa3c1a95b', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-301b-705c-b6dc-dc4b27bef31d', '01a296d0-2f2a-7472-9f29-72f34d0f51a4', 'APPROVAL', 1, 1, 1, NULL, NULL, NULL, 1, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-301b-705c-b6dc-dc4b27bef31d', '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'APPROVAL', 2, 2, 2, NULL, NULL, NULL, 2, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-301b-705c-b6dc-dc4b27bef31d', '01a296d0-2f90-7034-8e3b-042aa3c1a95b', 'APPROVAL', 2, 2, 2, NULL, NULL, NULL, 2, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3054-7514-89cb-ead9c82776a0', '01a296d0-2f2a-7472-9f29-72f34d0f51a4', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3054-7514-89cb-ead9c82776a0', '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'SAVE', 3, 2, 3, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3054-7514-89cb-ead9c82776a0', '01a296d0-2f90-7034-8e3b-042aa3c1a95b', 'SAVE', 3, 2, 3, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-30b8-7498-a561-3f86c8acb707', '01a296d0-2f2a-7472-9f29-72f34d0f51a4', 'SAVE', 3, 2, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-30b8-7498-a561-3f86c8acb707', '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'SAVE', 4, 3, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-30b8-7498-a561-3f86c8acb707', '01a296d0-2f90-7034-8e3b-042aa3c1a95b', 'SAVE', 4, 3, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-30d4-701a-982a-ff8e349d3871', '01a296d0-30d2-76bb-b77f-26c7a9b3a560', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3253-74b9-85bb-c5772925ab32', '01a296d0-3250-75a0-98f4-40236f54bc74', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3297-72f3-a45d-91f8991ff430', '01a296d0-3250-75a0-98f4-40236f54bc74', 'APPROVAL', 1, 1, 1, NULL, NULL, NULL, 1, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3717-7544-b3ef-42fcbd9633a9', '01a296d0-3250-75a0-98f4-40236f54bc74', 'SAVE', 2, 1, 2, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3777-7341-a42c-574fe1d57637', '01a296d0-3774-7591-9ccb-c83622dea471', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3792-7183-b5b7-a3f71bf225e5', '01a296d0-3774-7591-9ccb-c83622dea471', 'ARCHIVE', 1, 1, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-37a2-740a-b6ad-e1edbdf384d5', '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 'SAVE', 5, 2, 5, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-381d-7396-8099-aa1eee28a0dc', '01a296d0-3806-70dd-a423-012c3ba32ad1', 'SAVE', 1, 0, 1, NULL, NULL, NULL, NULL, '{"sales":[null,"AaAJQf4Tc1hvwdVeuAmzSZ"],"patterns":[null,"SEASONAL"],"stock":[null,"7j8cf1oOHRveWj2i0Du3gI"],"counted":[null,"2026-01-05"]}');
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3851-776a-97a9-861e9814468b', '01a296d0-3806-70dd-a423-012c3ba32ad1', 'APPROVAL', 1, 1, 1, NULL, NULL, NULL, 1, NULL);
INSERT INTO public."ChangeEntry" VALUES ('01a296d0-3884-72b6-a376-a1a6d246cb15', '01a296d0-3806-70dd-a423-012c3ba32ad1', 'FACTS', 1, 1, 1, NULL, NULL, NULL, NULL, '{"stock":["7j8cf1oOHRveWj2i0Du3gI","yLX3sF1hoFi3e0tYqccSMD"]}');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e0c-723d-a3cf-1f081a3ca57a', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 1, 'Scenario', 'SAVE', 'save', 'First', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":1560.5454502107343,"expectedAnnualCostAfter":1560.5454502107343,"sellingCountAfter":1,"fillRatesAfter":0.8651033288162139}', '01a296d0-2daf-70b4-ae01-3bf8cc53295d', '2026-12-21 04:15:55.404');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e29-779c-ab43-848fb3cddb9c', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 2, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":1560.5454502107343,"expectedAnnualCostBefore":1560.5454502107343,"sellingCountBefore":1,"fillRatesBefore":0.8651033288162139,"annualCostAfter":1917.6768419429388,"expectedAnnualCostAfter":1917.6768419429388,"sellingCountAfter":1,"fillRatesAfter":0.8307216231825083}', '01a296d0-2de1-74fe-800b-b0acf6edf3e6', '2026-12-21 04:15:55.433');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e3b-705a-ae8c-2a7bf0bbc98e', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 3, 'Scenario', 'APPROVE', 'approve', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":1917.6768419429388,"expectedAnnualCostAfter":1917.6768419429388,"sellingCountAfter":1,"fillRatesAfter":0.8307216231825083}', '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2026-12-21 04:15:55.451');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e4c-7081-99d1-e3c1bfa68a3b', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 4, 'Scenario', 'SAVE', 'save', 'Forked from version 2 of Écrou ''M8''', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":1823.7043884683208,"expectedAnnualCostAfter":1823.7043884683208,"sellingCountAfter":1,"fillRatesAfter":0.6486256158793162}', '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2026-12-21 04:15:55.468');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e70-72f8-b7a3-0f804c8f3ea3', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 5, 'Scenario', 'SAVE', 'save', 'Reverted to version 1', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":1917.6768419429388,"expectedAnnualCostBefore":1917.6768419429388,"sellingCountBefore":1,"fillRatesBefore":0.8307216231825083,"annualCostAfter":1560.5454502107343,"expectedAnnualCostAfter":1560.5454502107343,"sellingCountAfter":1,"fillRatesAfter":0.8651033288162139}', '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2026-12-21 04:15:55.504');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e7e-7243-9eae-ecbdba7ff852', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 6, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":569.6314598053727,"expectedAnnualCostAfter":569.6314598053727,"sellingCountAfter":1,"fillRatesAfter":1}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.518');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e8b-74ef-8fcc-76f22a31eab5', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 7, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":50,"expectedAnnualCostAfter":50,"sellingCountAfter":1,"fillRatesAfter":0}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.531');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2e9b-71ca-8da4-f9b53d3dc0a1', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 8, 'Scenario', 'ARCHIVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":50,"expectedAnnualCostBefore":50,"sellingCountBefore":1,"fillRatesBefore":0}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.547');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2f33-72ca-a262-2c71f735baa9', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 1, 'Scenario', 'IMPORT', 'save', 'Imported from a file', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":219.08902300206643,"expectedAnnualCostAfter":219.08902300206643,"sellingCountAfter":1,"fillRatesAfter":1}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.699');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2f81-7651-b676-93a987562233', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 2, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":1730.7416193162364,"expectedAnnualCostAfter":1730.7416193162364,"sellingCountAfter":1,"fillRatesAfter":0.7962814669332827}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.777');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2f95-75b4-88ca-5c2a400094d9', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 3, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":1469.693845669907,"expectedAnnualCostAfter":1469.693845669907,"sellingCountAfter":1,"fillRatesAfter":1}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.797');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-2fd2-7682-b972-97c35cf621ed', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 4, 'Scenario', 'EDIT', 'save', 'Doubts', NULL, 2, '{"changedCount":2,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":3200.4354649861434,"expectedAnnualCostBefore":3200.4354649861434,"sellingCountBefore":2,"fillRatesBefore":1.7962814669332827,"annualCostAfter":3200.4354649861434,"expectedAnnualCostAfter":3492.1966933092376,"sellingCountAfter":2,"fillRatesAfter":1.9963416834843497}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.858');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-301b-705c-b6dc-dc4b27bef31d', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 5, 'Scenario', 'APPROVE', 'approve', NULL, NULL, 3, '{"changedCount":3,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":3419.52448798821,"expectedAnnualCostAfter":3711.285716311304,"sellingCountAfter":3,"fillRatesAfter":2.9963416834843497}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.931');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3054-7514-89cb-ead9c82776a0', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 6, 'Scenario', 'EDIT', 'save', NULL, NULL, 3, '{"changedCount":3,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":3419.52448798821,"expectedAnnualCostBefore":3711.285716311304,"sellingCountBefore":3,"fillRatesBefore":2.9963416834843497,"annualCostAfter":206.90890230020665,"expectedAnnualCostAfter":206.90890230020665,"sellingCountAfter":3,"fillRatesAfter":1,"PARTIAL_BACKORDERING to LOSE_ALL_SALES":1,"PARTIAL_BACKORDERING to LOSE_ALL_SALES: which":[{"id":"01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6","name":"Bracket"}],"MEET_ALL_DEMAND to LOSE_ALL_SALES":1,"MEET_ALL_DEMAND to LOSE_ALL_SALES: which":[{"id":"01a296d0-2f90-7034-8e3b-042aa3c1a95b","name":"Hinge"}]}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.988');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-30b8-7498-a561-3f86c8acb707', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 7, 'Scenario', 'UNDO', 'save', 'Undid a bulk edit by Administrator', '01a296d0-3054-7514-89cb-ead9c82776a0', 3, '{"changedCount":3,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":206.90890230020665,"expectedAnnualCostBefore":206.90890230020665,"sellingCountBefore":3,"fillRatesBefore":1,"annualCostAfter":3419.52448798821,"expectedAnnualCostAfter":3711.285716311304,"sellingCountAfter":3,"fillRatesAfter":2.9963416834843497,"LOSE_ALL_SALES to PARTIAL_BACKORDERING":1,"LOSE_ALL_SALES to PARTIAL_BACKORDERING: which":[{"id":"01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6","name":"Bracket"}],"LOSE_ALL_SALES to MEET_ALL_DEMAND":1,"LOSE_ALL_SALES to MEET_ALL_DEMAND: which":[{"id":"01a296d0-2f90-7034-8e3b-042aa3c1a95b","name":"Hinge"}]}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.088');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-30d4-701a-982a-ff8e349d3871', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 8, 'Scenario', 'SAVE', 'save', 'Forked from version 4 of Bracket', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"whatIfCount":1}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.116');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3253-74b9-85bb-c5772925ab32', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 9, 'Machine', 'SAVE', 'save', 'First', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":0,"annualCostAfter":3249.705504424617}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.499');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3297-72f3-a45d-91f8991ff430', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 10, 'Machine', 'APPROVE', 'approve', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":0,"annualCostAfter":3249.705504424617}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.567');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3717-7544-b3ef-42fcbd9633a9', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 11, 'Machine', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":3249.705504424617,"annualCostAfter":3249.705504424617}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.719');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3777-7341-a42c-574fe1d57637', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 12, 'Machine', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":0,"annualCostAfter":1469.693845669907}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.814');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3792-7183-b5b7-a3f71bf225e5', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 13, 'Machine', 'ARCHIVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":1469.693845669907,"annualCostAfter":0}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.842');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-37a2-740a-b6ad-e1edbdf384d5', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 14, 'Scenario', 'SAVE', 'save', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":1730.7416193162364,"expectedAnnualCostBefore":1907.622240495249,"sellingCountBefore":1,"fillRatesBefore":0.998511608150376,"annualCostAfter":1730.7416193162364,"expectedAnnualCostAfter":1907.622240495249,"sellingCountAfter":1,"fillRatesAfter":0.998511608150376}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.858');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-381d-7396-8099-aa1eee28a0dc', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 1, 'Scenario', 'IMPORT', 'save', 'Imported from a file', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":562.8394434632313,"expectedAnnualCostAfter":567.883692364408,"stockValueAfter":1145.8553600922826,"sellingCountAfter":1,"fillRatesAfter":0.9998861656233601}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.981');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3851-776a-97a9-861e9814468b', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 2, 'Scenario', 'APPROVE', 'approve', NULL, NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostAfter":562.8394434632313,"expectedAnnualCostAfter":567.883692364408,"stockValueAfter":1145.8553600922826,"sellingCountAfter":1,"fillRatesAfter":0.9998861656233601}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:58.033');
INSERT INTO public."ChangeSet" VALUES ('01a296d0-3884-72b6-a376-a1a6d246cb15', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 3, 'Scenario', 'EDIT', 'save', 'Marked as ordered', NULL, 1, '{"changedCount":1,"skippedCount":0,"approvedArchivedCount":0,"annualCostBefore":562.8394434632313,"expectedAnnualCostBefore":567.883692364408,"stockValueBefore":1145.8553600922826,"sellingCountBefore":1,"fillRatesBefore":0.9998861656233601,"annualCostAfter":562.8394434632313,"expectedAnnualCostAfter":567.883692364408,"stockValueAfter":1145.8553600922826,"sellingCountAfter":1,"fillRatesAfter":0.9998861656233601}', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:58.084');
INSERT INTO public."Credential" VALUES ('23ba14f30e91e4b41d34e7faa9c3ef47954ae67244c0710cff3497987d662e8c', 'ADMIN_TOKEN', '01a296d0-23c8-76e7-a5cc-64809b381d81', NULL);
INSERT INTO public."Credential" VALUES ('2e233e2948b1b6e8d75ad6bdbf0aa2022e42825b9b5a850ea9887692556c680d', 'SETUP_LINK', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-28 04:15:52.874');
INSERT INTO public."Credential" VALUES ('7a6af5de2cfbde0e90bf4f872ce8873f38624733c026b3cd8d228ffc9ce4691e', 'SESSION', '01a296d0-2daf-70b4-ae01-3bf8cc53295d', '2027-01-20 04:15:55.321');
INSERT INTO public."Credential" VALUES ('b1a5f3f36d43682d2d162de30e82e45b52b2d3edef0791c417d8300237e8413c', 'SESSION', '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2027-01-20 04:15:54.986');
INSERT INTO public."Fact" VALUES ('7j8cf1oOHRveWj2i0Du3gI', '{"count":{"date":"2026-01-05","onHand":40,"owed":5},"orders":[{"date":"2026-02-01","quantity":30,"reference":"P1","seenOn":"2026-01-05"}]}');
INSERT INTO public."Fact" VALUES ('AaAJQf4Tc1hvwdVeuAmzSZ', '{"sold":{"start":"2024-01-01","step":"MONTH","values":[100,101,102,103,104,100,161,162,163,164,160,161,102,103,104,100,101,102,163,164,160,161,162,163]},"daysOut":null,"leftOut":[],"ownForecast":null,"isForecast":true,"gave":{"demandRate":1583.94119559,"demandProfile":{"start":"2026-01-01","step":"MONTH","values":[0.768,0.7738,0.7815,0.7689,0.7764,0.7678,1.228,1.2359,1.2217,1.2293,1.2211,1.2275]},"demandDeviation":7.829074482}}');
INSERT INTO public."Fact" VALUES ('yLX3sF1hoFi3e0tYqccSMD', '{"count":{"date":"2026-01-05","onHand":40,"owed":5},"orders":[{"date":"2026-02-01","quantity":30,"reference":"P1","seenOn":"2026-01-05"},{"date":"2027-01-04","quantity":250,"reference":null,"seenOn":"2026-12-21","isMarked":true}]}');
INSERT INTO public."ImportChoices" VALUES ('01a296d0-2ec2-7707-a6cb-3017d109c5f1', 'xN-kRC2Kjf7YVuHQ0ZLbOdZIVFVzIbtTKZISQQXNNfQ', '{"columns":[{"header":"Zq","field":"demandRate","unit":"month"}],"values":[]}', '2026-12-21 04:15:55.735');
INSERT INTO public."Invitation" VALUES ('01a296d0-2df2-7136-9897-6cbda19863c9', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', '01a296d0-23c8-76e7-a5cc-64809b381d81', 'VIEWER', NULL, '4f41959a34cf6468e1d12942cbbb2627ff54d27986f5c5baa3819da1c8daf2c5', '2026-12-28 04:15:55.375');
INSERT INTO public."Machine" VALUES ('01a296d0-3250-75a0-98f4-40236f54bc74', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 2, 2, 3, 'press ✓press ✓', false, NULL, 1, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.566', '2026-12-21 04:15:56.499', '2026-12-21 04:15:57.719', 'se83DrFhN08nk3jRmooxN4', 'vhaJBaIfXcvWVSu5jz-kYq', '{}');
INSERT INTO public."Machine" VALUES ('01a296d0-3774-7591-9ccb-c83622dea471', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 1, 1, 5, 'retiredretired', true, '2026-12-21 04:15:57.842', NULL, NULL, NULL, '2026-12-21 04:15:57.814', '2026-12-21 04:15:57.842', 'JVaU0HCR3LTqoTFx4mpAFS', NULL, '{}');
INSERT INTO public."MachineRevision" VALUES ('01a296d0-3250-75a0-98f4-40236f54bc74', 1, 'Press', 7.5, 32, '[{"scenarioId":"01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6","version":4,"name":"Bracket","contentKey":"aRe0sY0GWF8g5QEC4OG8rD","whatIf":false},{"scenarioId":"01a296d0-2f90-7034-8e3b-042aa3c1a95b","version":4,"name":"Hinge","contentKey":"dKdiOfJ41a77GxDYXIEr3V","whatIf":false}]', 3249.705504424617, 1, 'First', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.499', '{"totalCost":3249.705504424617,"lowerBound":3200.4354649861434,"independentCost":3200.4354649861434,"hourValue":0,"cycleDays":144.71975464185775,"runs":[{"item":"Hinge","setupDay":0,"startDay":1.0666666666666667,"endDay":36.91886294517838,"lotSize":1964.503905671875,"netStock":0},{"item":"Bracket","setupDay":36.91886294517846,"startDay":37.45219627851179,"endDay":89.63049069627918,"lotSize":1715.4507753786538,"netStock":-211.38419677231988},{"item":"Hinge","setupDay":89.6304906962793,"startDay":90.69715736294596,"endDay":112.73286294117733,"lotSize":1207.4359220948704,"netStock":0}],"items":[{"name":"Bracket","runCount":1,"alone":{"policy":"PARTIAL_BACKORDERING","fillRate":0.7962814669332827,"totalCost":1730.7416193162364,"lostSalesRate":509.29633266679343,"lotSize":1673.2592452342358,"cycleDays":136.0008741955539},"stock":[{"day":0,"netStock":90.27539109250813},{"day":6.590103549753087,"netStock":0},{"day":37.45219627851179,"netStock":-211.38419677231988},{"day":45.57379962818513,"netStock":0},{"day":89.63049069627918,"netStock":844.9228424018038},{"day":144.71975464185775,"netStock":90.27539109250813}],"policy":"PARTIAL_BACKORDERING","fillRate":0.7306262978754618,"totalCost":1738.728009309677,"lostSalesRate":673.4342553113454,"lotSize":1715.4507753786538,"cycleDays":144.71975464185775},{"name":"Hinge","runCount":2,"alone":{"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1469.693845669907,"lostSalesRate":0,"lotSize":1632.9931618554524,"cycleDays":74.50531300965501},"stock":[{"day":0,"netStock":23.378995433790124},{"day":1.066666666666677,"netStock":0},{"day":36.91886294517838,"netStock":1178.702343403125},{"day":90.69715736294596,"netStock":0},{"day":112.73286294117733,"netStock":724.4615532569223},{"day":144.71975464185775,"netStock":23.378995433790124}],"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1510.9774951149404,"lostSalesRate":0,"lotSize":1585.9699138833726,"cycleDays":72.35987732092887}],"daysPerPeriod":365,"annualCost":3249.705504424617,"load":0.8166666666666667,"idleShare":0.22102643678355804,"explanation":"Repeat 3 runs every 145 days, at a cost of 3,250 a year. The machine is idle for 22.1% of the time. No schedule can cost less than the lower bound of 3,200, and this one is 1.54% above it. Each with a machine to itself, the items would cost 3,200, so sharing one costs 49.3. The share of demand served from stock gives way for Bracket (from 79.6% to 73.1%). Not everyone waits, so the share of sales that is lost is 13.5% for Bracket. Making all demand would take 81.7% of the machine before setups. It has the hours for every item''s own plan, so by the bound one more machine hour is worth nothing. Safety stock is not applied to Bracket and Hinge: the schedule takes demand as steady."}', '2');
INSERT INTO public."MachineRevision" VALUES ('01a296d0-3250-75a0-98f4-40236f54bc74', 2, 'Press ✓', 7.5, 32, '[{"scenarioId":"01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6","version":4,"name":"Bracket","contentKey":"aRe0sY0GWF8g5QEC4OG8rD","whatIf":false},{"scenarioId":"01a296d0-2f90-7034-8e3b-042aa3c1a95b","version":4,"name":"Hinge","contentKey":"dKdiOfJ41a77GxDYXIEr3V","whatIf":false}]', 3249.705504424617, 1, NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.719', NULL, '2');
INSERT INTO public."MachineRevision" VALUES ('01a296d0-3774-7591-9ccb-c83622dea471', 1, 'Retired', 24, 32, '[{"scenarioId":"01a296d0-2f90-7034-8e3b-042aa3c1a95b","version":4,"name":"Hinge","contentKey":"dKdiOfJ41a77GxDYXIEr3V","whatIf":false}]', 1469.693845669907, 1, NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.814', '{"totalCost":1469.693845669907,"lowerBound":1469.693845669907,"independentCost":1469.693845669907,"hourValue":0,"cycleDays":74.50531300965505,"runs":[{"item":"Hinge","setupDay":0,"startDay":0.3333333333333333,"endDay":30.13545853719535,"lotSize":1632.993161855453,"netStock":0}],"items":[{"name":"Hinge","runCount":1,"alone":{"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1469.693845669907,"lostSalesRate":0,"lotSize":1632.9931618554524,"cycleDays":74.50531300965501},"stock":[{"day":0,"netStock":7.305936073059343},{"day":0.33333333333333537,"netStock":0},{"day":30.13545853719536,"netStock":979.7958971132718},{"day":74.50531300965505,"netStock":7.305936073059343}],"policy":"MEET_ALL_DEMAND","fillRate":1,"totalCost":1469.693845669907,"lostSalesRate":0,"lotSize":1632.993161855453,"cycleDays":74.50531300965505}],"daysPerPeriod":365,"annualCost":1469.693845669907,"load":0.4,"idleShare":0.595526046131903,"explanation":"Repeat 1 run every 74.5 days, at a cost of 1,470 a year. The machine is idle for 59.6% of the time. This meets the lower bound, so it is optimal. The machine has time for the item''s own plan. No item gives way by running short for the others. Making all demand would take 40% of the machine before setups. It has the hours for every item''s own plan, so by the bound one more machine hour is worth nothing. Safety stock is not applied to Hinge: the schedule takes demand as steady."}', '2');
INSERT INTO public."Membership" VALUES ('01a296d0-23c8-76e7-a5cc-64809b381d81', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a296d0-23c8-76e7-a5cc-64809b381d81', '01a296d0-24ab-749c-80d0-86ab256eab7c', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a296d0-23c8-76e7-a5cc-64809b381d81', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a296d0-23c8-76e7-a5cc-64809b381d81', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 'OWNER');
INSERT INTO public."Membership" VALUES ('01a296d0-2c4c-7119-9d1d-70b0ef93e081', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 'OWNER');
INSERT INTO public."OrderKey" VALUES ('01a296d0-3806-70dd-a423-012c3ba32ad1', 'APPROVED', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 1, '2026-01-15', '2026-03-23', '2026-01-05', 'Acmé', 2288);
INSERT INTO public."OrderKey" VALUES ('01a296d0-3806-70dd-a423-012c3ba32ad1', 'CURRENT', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 1, '2026-01-15', '2026-03-23', '2026-01-05', 'Acmé', 2288);
INSERT INTO public."Person" VALUES ('01a296d0-23c8-76e7-a5cc-64809b381d81', NULL, NULL, true);
INSERT INTO public."Person" VALUES ('01a296d0-2c4c-7119-9d1d-70b0ef93e081', 'dead9157-fab0-45ca-9a7a-ff1a877d7b1b@example.com', 'scrypt$32768$8$3$HXEWCbxGlMK67vlvzYDK5g==$eTH8EJdf8pcNY+Qj7HHnUoN9A8ZqB8egkUdfOt7MQAg=', false);
INSERT INTO public."Person" VALUES ('01a296d0-2daf-70b4-ae01-3bf8cc53295d', 'b9f401e5-b942-4f2d-a5e7-b93b13653d1a@example.com', 'scrypt$32768$8$3$VzjM+9nsv8ELU2ljLn5xfQ==$rp7U+OQsDfgvNojUxqxFc5dIB1xDtt4x4sHy85yKW+k=', false);
INSERT INTO public."Revision" VALUES ('01a296d0-2e06-719b-865b-a046d6ab3e30', 1, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"annualCost":1560.5454502107343,"annualSaving":null,"safety":null,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '2', 'First', '01a296d0-2daf-70b4-ae01-3bf8cc53295d', '2026-12-21 04:15:55.404', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2e06-719b-865b-a046d6ab3e30', 2, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1.5,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388,"cycleTime":0.1938258164313538,"cycleDays":70.74642299744414,"fillRate":0.8307216231825083,"lotSize":900,"maxInventory":367.53491670120775,"maxBackorders":56.23186533647626,"lostSalesRate":356.65569958402335,"costs":{"setup":1418.7996473493263,"holding":305.31920257827534,"backorder":15.23014222332557,"lostSales":178.32784979201168},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.333033247222609,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1917.6768419429388},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":298.4951734366365,"annualCost":1917.6768419429388,"annualSaving":null,"safety":null,"explanation":"Make 900 units every 70.75 days and serve 83.07% of demand from stock, backordering for those who wait and losing 357 sales a year, at a cost of 1917.68 a year. The maximum lot size of 900, in multiples of 12, adds 392.64 a year: without lot limits the best lot would be 1919.05 units. The next best policy, meeting all demand, would cost 1938.65."}', '2', NULL, '01a296d0-2de1-74fe-800b-b0acf6edf3e6', '2026-12-21 04:15:55.433', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2e06-719b-865b-a046d6ab3e30', 3, 'Écrou ''M8''', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343,"cycleTime":0.39513634255923286,"cycleDays":144.22476503412,"fillRate":0.8651033288162139,"lotSize":1842.4252696087226,"maxInventory":780.2727251053673,"maxBackorders":97.0454531908544,"lostSalesRate":337.2416779594656,"costs":{"setup":695.9623056155008,"holding":675.0165318731517,"backorder":20.945773742349132,"lostSales":168.62083897973284},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":0.3661710558559331,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1560.5454502107343},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-97.0454531908544,"annualCost":1560.5454502107343,"annualSaving":null,"safety":null,"explanation":"Make 1842.43 units every 144.2 days and serve 86.51% of demand from stock, backordering for those who wait and losing 337 sales a year, at a cost of 1560.55 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.366171. The next best policy, meeting all demand, would cost 1584.57."}', '2', 'Reverted to version 1', '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2026-12-21 04:15:55.504', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2e4b-74d8-9959-1ed87a415faf', 1, 'A fork', 'Two
lines ✓', '["Steel","004410"]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"LINEAR","daysPerPeriod":365,"leadTimeDays":30,"minLotSize":100,"maxLotSize":900,"lotMultiple":12,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208,"cycleTime":0.18875996045194582,"cycleDays":68.89738556496022,"fillRate":0.6486256158793162,"lotSize":900,"maxInventory":279.4701584382036,"maxBackorders":131.39940677918767,"lostSalesRate":232.0396876268667,"costs":{"setup":1456.8767621140132,"holding":181.27150363686988,"backorder":69.53627890400423,"lostSales":116.01984381343334},"thresholds":{"betaStar":0.3661710558559331,"betaDoubleStar":15.025756676557878,"criticalBeta":-0.582605989465603,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1823.7043884683208},{"policy":"MEET_ALL_DEMAND","totalCost":1938.647342995169},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":235.7596950706721,"annualCost":1823.7043884683208,"annualSaving":null,"safety":null,"explanation":"Make 900 units every 68.9 days and serve 64.86% of demand from stock, backordering for those who wait and losing 232 sales a year, at a cost of 1823.7 a year. The maximum lot size of 900, in multiples of 12, adds 499.15 a year: without lot limits the best lot would be 2173.82 units. The next best policy, meeting all demand, would cost 1938.65."}', '2', 'Forked from version 2 of Écrou ''M8''', '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2026-12-21 04:15:55.468', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-30d2-76bb-b77f-26c7a9b3a560', 1, 'A trial', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135,"isHeld":false},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '2', 'Forked from version 4 of Bracket', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.116', true, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2e7d-7347-8c94-0ac6addac57d', 1, 'Classic', NULL, '[]', '{"demandRate":25,"productionRate":null,"setupCost":8,"holdingCost":0.30000000000000004,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":7,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322,"cycleTime":1.4605934866804429,"cycleDays":10.2241544067631,"fillRate":1,"lotSize":36.51483716701107,"maxInventory":36.51483716701107,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":5.477225575051661,"holding":5.47722557505166,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":10.954451150103322}],"reorderPoint":0,"annualCost":569.6314598053727,"annualSaving":null,"safety":null,"explanation":"Order 36.51 units every 10.22 days and meet all demand from stock, at a cost of 10.95 per period. No shortage costs were given, so running out is not an option. The period is taken as 7 calendar days, so a year has 52 periods. If that is wrong, give daysPerYear."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.518', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2e89-75fd-ab88-ca893fdf87d6', 1, 'Not worth making', NULL, '[]', '{"demandRate":5000,"productionRate":9200,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.01,"beta":0.5,"rho":1,"backorderModel":"LIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"LOSE_ALL_SALES","totalCost":50,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":5000,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":50},"thresholds":{"betaStar":-30.691447207203343,"betaDoubleStar":1.839037726717073,"criticalBeta":null,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":50},{"policy":"PARTIAL_BACKORDERING","totalCost":1153.8997340071544},{"policy":"MEET_ALL_DEMAND","totalCost":1584.5723603601673}],"reorderPoint":null,"annualCost":50,"annualSaving":null,"safety":null,"explanation":"Do not stock this item: lose all sales, at a cost of 50 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 1153.9."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.531', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f2a-7472-9f29-72f34d0f51a4', 1, 'Washer', NULL, '[]', '{"demandRate":1200,"productionRate":null,"setupCost":20,"holdingCost":1,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643,"cycleTime":0.18257418583505536,"cycleDays":66.6395778297952,"fillRate":1,"lotSize":219.08902300206643,"maxInventory":219.08902300206643,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":109.54451150103323,"holding":109.5445115010332,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643}],"reorderPoint":0,"annualCost":219.08902300206643,"annualSaving":null,"safety":null,"explanation":"Order 219.09 units every 66.64 days and meet all demand from stock, at a cost of 219.09 a year. No shortage costs were given, so running out is not an option."}', '2', 'Imported from a file', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.699', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f2a-7472-9f29-72f34d0f51a4', 2, 'Washer', NULL, '[]', '{"demandRate":12,"productionRate":null,"setupCost":20,"holdingCost":1,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":21.908902300206645,"cycleTime":1.8257418583505538,"cycleDays":666.3957782979521,"fillRate":1,"lotSize":21.908902300206645,"maxInventory":21.908902300206645,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":10.95445115010332,"holding":10.95445115010332,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":21.908902300206645}],"reorderPoint":0,"annualCost":21.908902300206645,"annualSaving":null,"safety":null,"explanation":"Order 21.91 units every 666.4 days and meet all demand from stock, at a cost of 21.91 a year. No shortage costs were given, so running out is not an option."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.988', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f2a-7472-9f29-72f34d0f51a4', 3, 'Washer', NULL, '[]', '{"demandRate":1200,"productionRate":null,"setupCost":20,"holdingCost":1,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":null,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643,"cycleTime":0.18257418583505536,"cycleDays":66.6395778297952,"fillRate":1,"lotSize":219.08902300206643,"maxInventory":219.08902300206643,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":109.54451150103323,"holding":109.5445115010332,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":219.08902300206643}],"reorderPoint":0,"annualCost":219.08902300206643,"annualSaving":null,"safety":null,"explanation":"Order 219.09 units every 66.64 days and meet all demand from stock, at a cost of 219.09 a year. No shortage costs were given, so running out is not an option."}', '2', 'Undid a bulk edit by Administrator', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.088', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f90-7034-8e3b-042aa3c1a95b', 3, 'Hinge', NULL, '[]', '{"demandRate":80,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":8,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"LOSE_ALL_SALES","totalCost":160,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":80,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":160},"thresholds":{"betaStar":-0.18348003785446254,"betaDoubleStar":1.5986472601031518,"criticalBeta":1.598647260103152,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":160},{"policy":"PARTIAL_BACKORDERING","totalCost":173.8099395251166},{"policy":"MEET_ALL_DEMAND","totalCost":189.356806056714}],"reorderPoint":null,"annualCost":160,"annualSaving":525.6333333333333,"safety":null,"explanation":"Do not stock this item: lose all sales, at a cost of 160 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 173.81. Against the current lot of 900 with no shortages, the plan saves 525.63 a year."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.988', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 1, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":4,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":-150.2317560363239,"annualCost":1730.7416193162364,"annualSaving":null,"safety":null,"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.777', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 2, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135,"isHeld":false},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '2', 'Doubts', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.858', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 3, 'Bracket', NULL, '[]', '{"demandRate":50,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"LOSE_ALL_SALES","totalCost":25,"cycleTime":null,"cycleDays":null,"fillRate":0,"lotSize":0,"maxInventory":0,"maxBackorders":0,"lostSalesRate":50,"costs":{"setup":0,"holding":0,"backorder":0,"lostSales":25},"thresholds":{"betaStar":-8.361267720417644,"betaDoubleStar":88.09858408954487,"criticalBeta":88.09858408954487,"policyBelow":"LOSE_ALL_SALES"},"alternatives":[{"policy":"LOSE_ALL_SALES","totalCost":25},{"policy":"PARTIAL_BACKORDERING","totalCost":162.92603575414907},{"policy":"MEET_ALL_DEMAND","totalCost":234.03169301044107}],"reorderPoint":null,"annualCost":25,"annualSaving":886.5277777777778,"safety":null,"explanation":"Do not stock this item: lose all sales, at a cost of 25 a year. At these costs, running short and backordering does not pay whatever share of customers waits. The next best policy, backordering, would cost 162.93. Against the current lot of 900 with no shortages, the plan saves 886.53 a year."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.988', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 4, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":4,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"isHeld":false,"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '2', 'Undid a bulk edit by Administrator', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.088', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 5, 'Bracket', NULL, '[]', '{"demandRate":5000,"productionRate":12000,"setupCost":275,"holdingCost":2,"backorderCost":3.2,"lostSaleCost":0.5,"beta":0.5,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":0,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364,"cycleTime":0.3726051347823395,"cycleDays":136.0008741955539,"fillRate":0.7962814669332827,"lotSize":1673.2592452342358,"maxInventory":865.3708096581182,"maxBackorders":150.2317560363239,"lostSalesRate":509.29633266679343,"costs":{"setup":738.04672649142,"holding":689.078737755809,"backorder":48.96798873561099,"lostSales":254.6481663333967},"thresholds":{"betaStar":0.2835271579931774,"betaDoubleStar":-3.0077253218884112,"criticalBeta":0.2835271579931774,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"PARTIAL_BACKORDERING","totalCost":1730.7416193162364},{"policy":"MEET_ALL_DEMAND","totalCost":1791.1821050170565},{"policy":"LOSE_ALL_SALES","totalCost":2500}],"reorderPoint":176.69795659619285,"annualCost":1730.7416193162364,"annualSaving":322.0361584615414,"safety":{"basis":"SERVICE_LEVEL","safetyStock":265.2858770160784,"serviceLevel":0.9000000000000001,"fillRate":0.998511608150376,"expectedCost":1907.622240495249,"netStockAtStart":53.410285363316135,"isHeld":false},"explanation":"Make 1673.26 units every 136 days and serve 79.63% of demand from stock, backordering for those who wait and losing 509 sales a year, at a cost of 1730.74 a year. Backordering pays because the share of customers who wait (0.5) is above the critical value 0.283527. The next best policy, meeting all demand, would cost 1791.18. Against the current lot of 900 with no shortages, the plan saves 322.04 a year. Release an order when stock and open orders, less any backlog, fall to 176.7. That is 265.29 units higher than for steady demand: safety stock that is set by the service level. The service level overrides the planned shortage above. Stock then lasts until the run starts in 90% of cycles and serves 99.85% of demand, at an expected cost of about 1907.62 a year."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.858', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f90-7034-8e3b-042aa3c1a95b', 1, 'Hinge', NULL, '[]', '{"demandRate":8000,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":0,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":null,"leadTimeDeviationDays":null,"serviceLevel":null,"setupHours":8,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907,"cycleTime":0.20412414523193154,"cycleDays":74.50531300965501,"fillRate":1,"lotSize":1632.9931618554524,"maxInventory":979.7958971132714,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":734.8469228349534,"holding":734.8469228349535,"backorder":0,"lostSales":0},"thresholds":{"betaStar":0.9081441346456308,"betaDoubleStar":4.020527116066903,"criticalBeta":0.9081441346456308,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907},{"policy":"LOSE_ALL_SALES","totalCost":16000}],"reorderPoint":0,"annualCost":1469.693845669907,"annualSaving":null,"safety":null,"explanation":"Make 1632.99 units every 74.51 days and meet all demand from stock, at a cost of 1469.69 a year. Backordering does not pay because the share of customers who wait (0.7) is not above the critical value 0.908144. The next best policy, losing all sales, would cost 16,000."}', '2', NULL, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.797', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f90-7034-8e3b-042aa3c1a95b', 2, 'Hinge', NULL, '[]', '{"demandRate":8000,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":8,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907,"cycleTime":0.20412414523193154,"cycleDays":74.50531300965501,"fillRate":1,"lotSize":1632.9931618554524,"maxInventory":979.7958971132714,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":734.8469228349534,"holding":734.8469228349535,"backorder":0,"lostSales":0},"thresholds":{"betaStar":0.9081441346456308,"betaDoubleStar":4.020527116066903,"criticalBeta":0.9081441346456308,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907},{"policy":"LOSE_ALL_SALES","totalCost":16000}],"reorderPoint":266.36743134481594,"annualCost":1469.693845669907,"annualSaving":268.6394876634263,"safety":{"basis":"SERVICE_LEVEL","safetyStock":69.10715737221321,"serviceLevel":0.9,"fillRate":0.9978300753339737,"expectedCost":1584.5744528139887,"netStockAtStart":69.10715737221321,"isHeld":false},"explanation":"Make 1632.99 units every 74.51 days and meet all demand from stock, at a cost of 1469.69 a year. Backordering does not pay because the share of customers who wait (0.7) is not above the critical value 0.908144. The next best policy, losing all sales, would cost 16,000. Against the current lot of 900 with no shortages, the plan saves 268.64 a year. Release an order when stock and open orders, less any backlog, fall to 266.37. That is 69.11 units higher than for steady demand: safety stock that is set by the service level. Stock then lasts until the run starts in 90% of cycles and serves 99.78% of demand, at an expected cost of about 1584.57 a year."}', '2', 'Doubts', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.858', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-2f90-7034-8e3b-042aa3c1a95b', 4, 'Hinge', NULL, '[]', '{"demandRate":8000,"productionRate":20000,"setupCost":150,"holdingCost":1.5,"backorderCost":6,"lostSaleCost":2,"beta":0.7,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":9,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":900,"demandDeviation":200,"leadTimeDeviationDays":2,"serviceLevel":0.9,"setupHours":8,"daysPerYear":null,"unitCost":null,"demandProfile":null}', '{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907,"cycleTime":0.20412414523193154,"cycleDays":74.50531300965501,"fillRate":1,"lotSize":1632.9931618554524,"maxInventory":979.7958971132714,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":734.8469228349534,"holding":734.8469228349535,"backorder":0,"lostSales":0},"thresholds":{"betaStar":0.9081441346456308,"betaDoubleStar":4.020527116066903,"criticalBeta":0.9081441346456308,"policyBelow":"MEET_ALL_DEMAND"},"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":1469.693845669907},{"policy":"LOSE_ALL_SALES","totalCost":16000}],"reorderPoint":266.36743134481594,"annualCost":1469.693845669907,"annualSaving":268.6394876634263,"safety":{"isHeld":false,"basis":"SERVICE_LEVEL","safetyStock":69.10715737221321,"serviceLevel":0.9,"fillRate":0.9978300753339737,"expectedCost":1584.5744528139887,"netStockAtStart":69.10715737221321},"explanation":"Make 1632.99 units every 74.51 days and meet all demand from stock, at a cost of 1469.69 a year. Backordering does not pay because the share of customers who wait (0.7) is not above the critical value 0.908144. The next best policy, losing all sales, would cost 16,000. Against the current lot of 900 with no shortages, the plan saves 268.64 a year. Release an order when stock and open orders, less any backlog, fall to 266.37. That is 69.11 units higher than for steady demand: safety stock that is set by the service level. Stock then lasts until the run starts in 90% of cycles and serves 99.78% of demand, at an expected cost of about 1584.57 a year."}', '2', 'Undid a bulk edit by Administrator', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:56.088', false, NULL);
INSERT INTO public."Revision" VALUES ('01a296d0-3806-70dd-a423-012c3ba32ad1', 1, 'Fan', NULL, '[]', '{"demandRate":1583.94119559,"productionRate":null,"setupCost":50,"holdingCost":2,"backorderCost":null,"lostSaleCost":null,"beta":null,"rho":1,"backorderModel":"FIFO","daysPerPeriod":365,"leadTimeDays":14,"minLotSize":null,"maxLotSize":null,"lotMultiple":null,"currentLotSize":null,"demandDeviation":7.829074482,"leadTimeDeviationDays":null,"serviceLevel":0.95,"setupHours":null,"daysPerYear":null,"unitCost":8,"demandProfile":{"start":"2026-01-01","step":"MONTH","values":[0.768,0.7738,0.7815,0.7689,0.7764,0.7678,1.228,1.2359,1.2217,1.2293,1.2211,1.2275]}}', '{"policy":"MEET_ALL_DEMAND","totalCost":562.8394434632313,"cycleTime":0.1776705615809115,"cycleDays":64.84975497703269,"fillRate":1,"lotSize":281.41972173161565,"maxInventory":281.41972173161565,"maxBackorders":0,"lostSalesRate":0,"costs":{"setup":281.41972173161565,"holding":281.41972173161565,"backorder":0,"lostSales":0},"thresholds":null,"alternatives":[{"policy":"MEET_ALL_DEMAND","totalCost":562.8394434632313}],"reorderPoint":63.27596801767271,"annualCost":562.8394434632313,"annualSaving":null,"safety":{"basis":"SERVICE_LEVEL","safetyStock":2.5220591457275034,"serviceLevel":0.9500000000000002,"fillRate":0.9998861656233601,"expectedCost":567.883692364408,"netStockAtStart":2.5220591457275034,"isHeld":false},"explanation":"Order 281.42 units every 64.85 days and meet all demand from stock, at a cost of 562.84 a year. No shortage costs were given, so running out is not an option. Release an order when stock and open orders, less any backlog, fall to 63.28. That is 2.522 units higher than for steady demand: safety stock that is set by the service level. Stock then lasts until the run starts in 95% of cycles and serves 99.99% of demand, at an expected cost of about 567.88 a year."}', '2', 'Imported from a file', '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:57.981', false, 'Acmé');
INSERT INTO public."Scenario" VALUES ('01a296d0-2e06-719b-865b-a046d6ab3e30', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 3, 5, 'ecrou ''m8''écrou ''m8''', 'ecrou ''m8''
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1560.5454502107343, false, NULL, 2, '01a296d0-2c4c-7119-9d1d-70b0ef93e081', '2026-12-21 04:15:55.45', NULL, NULL, '2026-12-21 04:15:55.404', '2026-12-21 04:15:55.504', 3, 'ecrou ''m0018''', 1560.5454502107343, 0, false, 1842.4252696087226, 0.8651033288162139, false, 'Z6IWvCtazVq5G2h9fvq8-B', '2LkQvCv1JCyxzBZHXys17x', '', '{}', 1560.5454502107343, 0, 0.8651033288162139, NULL, -97.0454531908544);
INSERT INTO public."Scenario" VALUES ('01a296d0-2e4b-74d8-9959-1ed87a415faf', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 1, 4, 'a forka fork', 'a fork
two
lines ✓
steel
004410', ',steel,004410,', 'PARTIAL_BACKORDERING', 1823.7043884683208, false, NULL, NULL, NULL, NULL, '01a296d0-2e06-719b-865b-a046d6ab3e30', 2, '2026-12-21 04:15:55.468', '2026-12-21 04:15:55.468', 1, 'a fork', 1823.7043884683208, 0, false, 900, 0.6486256158793162, false, 'HhwZe5gdU0xUHmLqluSZqx', NULL, '', '{}', 1823.7043884683208, 0, 0.6486256158793162, NULL, 235.7596950706721);
INSERT INTO public."Scenario" VALUES ('01a296d0-2e7d-7347-8c94-0ac6addac57d', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 1, 6, 'classicclassic', 'classic
', ',,', 'MEET_ALL_DEMAND', 10.954451150103322, false, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-21 04:15:55.518', '2026-12-21 04:15:55.518', 1, 'classic', 569.6314598053727, 0, false, 36.51483716701107, 1, false, 'xYcvuruAJSGgcneMvGYmZV', NULL, '', '{}', 569.6314598053727, 0, 1, NULL, 0);
INSERT INTO public."Scenario" VALUES ('01a296d0-2e89-75fd-ab88-ca893fdf87d6', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', 1, 8, 'not worth makingnot worth making', 'not worth making
', ',,', 'LOSE_ALL_SALES', 50, true, '2026-12-21 04:15:55.547', NULL, NULL, NULL, NULL, NULL, '2026-12-21 04:15:55.531', '2026-12-21 04:15:55.547', 1, 'not worth making', 50, 0, false, 0, 0, false, 'XUwbbVS1fBgdPqXKR7tKWQ', NULL, '', '{}', 50, 0, 0, NULL, 0);
INSERT INTO public."Scenario" VALUES ('01a296d0-2f2a-7472-9f29-72f34d0f51a4', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 3, 12, 'washerwasher', 'washer
', ',,', 'MEET_ALL_DEMAND', 219.08902300206643, false, NULL, 1, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.902', NULL, NULL, '2026-12-21 04:15:55.699', '2026-12-21 04:15:56.088', 1, 'washer', 219.08902300206643, 0, false, 219.08902300206643, 1, false, 'x5J9lOhDa-bKRo7az8q8o4', 'x5J9lOhDa-bKRo7az8q8o4', '', '{}', 219.08902300206643, 0, 1, NULL, 0);
INSERT INTO public."Scenario" VALUES ('01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 5, 16, 'bracketbracket', 'bracket
', ',,', 'PARTIAL_BACKORDERING', 1730.7416193162364, false, NULL, 2, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.902', NULL, NULL, '2026-12-21 04:15:55.777', '2026-12-21 04:15:57.858', 5, 'bracket', 1730.7416193162364, 322.0361584615414, true, 1673.2592452342358, 0.7962814669332827, false, 'hm8fjhpOmnBYOhV6oPWpWh', 'aRe0sY0GWF8g5QEC4OG8rD', '', '{}', 1907.622240495249, 255.0298847255574, 0.998511608150376, NULL, 176.69795659619285);
INSERT INTO public."Scenario" VALUES ('01a296d0-2f90-7034-8e3b-042aa3c1a95b', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 4, 14, 'hingehinge', 'hinge
', ',,', 'MEET_ALL_DEMAND', 1469.693845669907, false, NULL, 2, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:55.902', NULL, NULL, '2026-12-21 04:15:55.797', '2026-12-21 04:15:56.088', 2, 'hinge', 1469.693845669907, 268.6394876634263, true, 1632.9931618554524, 1, false, 'dKdiOfJ41a77GxDYXIEr3V', 'dKdiOfJ41a77GxDYXIEr3V', '', '{}', 1584.5744528139887, 276.15145690402073, 0.9978300753339737, NULL, 266.36743134481594);
INSERT INTO public."Scenario" VALUES ('01a296d0-30d2-76bb-b77f-26c7a9b3a560', '01a296d0-2ec2-7707-a6cb-3017d109c5f1', 1, 15, 'a triala trial', 'a trial
', ',,', 'PARTIAL_BACKORDERING', 1730.7416193162364, false, NULL, NULL, NULL, NULL, '01a296d0-2f7c-755b-9ea6-f8ab1c2ab0a6', 4, '2026-12-21 04:15:56.116', '2026-12-21 04:15:56.116', 1, 'a trial', 1730.7416193162364, 322.0361584615414, true, 1673.2592452342358, 0.7962814669332827, true, 'XnIgHXh0hpxcldOr6J8C8b', NULL, '', '{}', 1907.622240495249, 255.0298847255574, 0.998511608150376, NULL, 176.69795659619285);
INSERT INTO public."Scenario" VALUES ('01a296d0-3806-70dd-a423-012c3ba32ad1', '01a296d0-37ad-7408-94c4-0ed33415d9fb', 1, 4, 'fanfan', 'fan
acme', ',,', 'MEET_ALL_DEMAND', 562.8394434632313, false, NULL, 1, '01a296d0-23c8-76e7-a5cc-64809b381d81', '2026-12-21 04:15:58.002', NULL, NULL, '2026-12-21 04:15:57.981', '2026-12-21 04:15:58.084', 1, 'fan', 562.8394434632313, 0, false, 281.41972173161565, 1, false, 'EZmwOiOiLccqdPv4Gjj4J4', 'EZmwOiOiLccqdPv4Gjj4J4', 'acmé', '{"sales":"AaAJQf4Tc1hvwdVeuAmzSZ","patterns":"SEASONAL","stock":"yLX3sF1hoFi3e0tYqccSMD","counted":"2026-01-05"}', 567.883692364408, 0, 0.9998861656233601, 1145.8553600922826, 63.27596801767271);
INSERT INTO public."Team" VALUES ('01a296d0-23e8-7493-9db2-08a18dd1cd2c', 'Planning', '2026-12-21 04:15:52.808', NULL);
INSERT INTO public."Team" VALUES ('01a296d0-24ab-749c-80d0-86ab256eab7c', 'An empty team', '2026-12-21 04:15:53.003', NULL);
INSERT INTO public."Team" VALUES ('01a296d0-2ec2-7707-a6cb-3017d109c5f1', 'Workshop', '2026-12-21 04:15:55.586', NULL);
INSERT INTO public."Team" VALUES ('01a296d0-37ad-7408-94c4-0ed33415d9fb', 'Store', '2026-12-21 04:15:57.869', 'EUR');
INSERT INTO public."Token" VALUES ('01a296d0-2dd2-70c9-b6e4-aabd16d450c9', '01a296d0-23e8-7493-9db2-08a18dd1cd2c', '01a296d0-23c8-76e7-a5cc-64809b381d81', 'VIEWER', 'ff2e5403e2aeb91aeb2a8f3c63917c1bde48c2ad68b7a9416c7b7146cc2d0796', '2026-12-22 04:15:55.33');
INSERT INTO public._prisma_migrations VALUES ('9be6d182-8a12-426e-bcef-6eab8c11b4a5', 'd4a3884f2d07f34a0e237e1c7a1b4450054cb04c425f4d878e27d6969e94287c', '2026-12-21 13:16:00.287949+09', '20261218000000_init', NULL, NULL, '2026-12-21 13:16:00.287949+09', 1);
INSERT INTO public._prisma_migrations VALUES ('a8a15314-1f47-4ba7-a290-de7a05be67fb', '0ada6c3e46098dafa5fe03c819213c76337a2769b3e00aa4d40aaef16b07de66', '2026-12-21 13:16:00.35044+09', '20261219000000_import_choices', NULL, NULL, '2026-12-21 13:16:00.35044+09', 1);
INSERT INTO public._prisma_migrations VALUES ('8957fbc7-3532-4e4f-9154-d0ca797d91f1', 'f199c06fbb52fcc5c000f2916ed1b44807a9ee24599a66325c22c7be1ec56694', '2026-12-21 13:16:00.3593+09', '20261219100000_change_sets', NULL, NULL, '2026-12-21 13:16:00.3593+09', 1);
INSERT INTO public._prisma_migrations VALUES ('0cb18e6a-f57d-4187-9753-a31967680e8e', 'c8c01c732a11e094b2cb048e67fd428069a1a2e9eff55e71f22b899490f95dd3', '2026-12-21 13:16:00.390117+09', '20261219200000_machines', NULL, NULL, '2026-12-21 13:16:00.390117+09', 1);
INSERT INTO public._prisma_migrations VALUES ('5e4c6e4f-d05c-4611-a676-03821dfd77d6', '9ea482416ccd9763d4a479c326a13b1918a35070bdc36104fbb4cf4d1a447800', '2026-12-21 13:16:00.40921+09', '20261220000000_content_keys', NULL, NULL, '2026-12-21 13:16:00.40921+09', 1);
INSERT INTO public._prisma_migrations VALUES ('02745319-8a59-4857-9457-849c45241437', 'f86032885688fc803a35bb40468825fdd060dbe5c1a30edecd909c565d294cc5', '2026-12-21 13:16:00.418934+09', '20261220100000_suppliers', NULL, NULL, '2026-12-21 13:16:00.418934+09', 1);
INSERT INTO public._prisma_migrations VALUES ('dbc89a02-1506-45b1-b755-5f6f9a5903ed', '5ed7176089ca9168a2271f107705170aabc3e6b03cc040ac93e55dcab0b5b794', '2026-12-21 13:16:00.426653+09', '20261220200000_facts', NULL, NULL, '2026-12-21 13:16:00.426653+09', 1);
INSERT INTO public._prisma_migrations VALUES ('e60e6c27-44f7-4948-8249-e707c13d4655', 'ab830c4483d9a806e960ae5b37a3bdb8bcc5d5d6238143eda0dabbb09b727e7c', '2026-12-21 13:16:00.43562+09', '20261220300000_order_keys', NULL, NULL, '2026-12-21 13:16:00.43562+09', 1);
INSERT INTO public._prisma_migrations VALUES ('1d891366-80f6-41b1-93d5-b7d6070836b9', 'e8e165176be01be3ebf80ba2457cf726eaaf93b4faa4a0f80fb039b66a6f9efd', '2026-12-21 13:16:00.448215+09', '20261220400000_expected_figures', NULL, NULL, '2026-12-21 13:16:00.448215+09', 1);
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
ALTER TABLE ONLY public."Fact"
    ADD CONSTRAINT "Fact_pkey" PRIMARY KEY (id);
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
ALTER TABLE ONLY public."OrderKey"
    ADD CONSTRAINT "OrderKey_pkey" PRIMARY KEY ("scenarioId", revision);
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
CREATE INDEX "OrderKey_teamId_revision_rank_urgency_scenarioId_idx" ON public."OrderKey" USING btree ("teamId", revision, rank, urgency, "scenarioId");
CREATE UNIQUE INDEX "Person_email_key" ON public."Person" USING btree (email);
CREATE INDEX "Scenario_teamId_archived_annualCost_id_idx" ON public."Scenario" USING btree ("teamId", archived, "annualCost", id);
CREATE INDEX "Scenario_teamId_archived_annualSaving_id_idx" ON public."Scenario" USING btree ("teamId", archived, "annualSaving", id);
CREATE INDEX "Scenario_teamId_archived_changeNumber_idx" ON public."Scenario" USING btree ("teamId", archived, "changeNumber");
CREATE INDEX "Scenario_teamId_archived_expectedAnnualCost_id_idx" ON public."Scenario" USING btree ("teamId", archived, "expectedAnnualCost", id);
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
ALTER TABLE ONLY public."OrderKey"
    ADD CONSTRAINT "OrderKey_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES public."Scenario"(id) ON UPDATE CASCADE ON DELETE RESTRICT;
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
