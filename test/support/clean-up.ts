// Vitest runs this before each file, even where files share a process.
import { afterAll } from "vitest";
import { cleanUp } from "./database.ts";

afterAll(cleanUp);
