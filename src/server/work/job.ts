// One request's trip through the pipeline. The serving thread and the workers both run this.
import type { BaseLogger } from "pino";
import type { Identity } from "../../accounts/identity.ts";
import { type PasswordCounter, throttled } from "../../accounts/password-throttle.ts";
import { limitExceeded } from "../../common/errors.ts";
import { SerialQueue } from "../../common/serial-queue.ts";
import type { Database } from "../../db/database.ts";
import type { Context } from "../../graphql/context.ts";
import { createLoaders } from "../../graphql/loaders.ts";
import type { Answer, Pipeline, Question } from "../../graphql/pipeline.ts";
import type { Standing } from "../../records/types.ts";
import { answerForError, faultReporter } from "../http-errors.ts";
import { parseJson } from "../json-limits.ts";
import type { Settings } from "../settings.ts";
import { Abandoned } from "./busy.ts";

/** Plain data, so that it can pass to another thread. */
export interface Job {
  /** Its body may still be the bytes of its JSON. */
  question: Question;
  requestId: string;
  address: string;
  /** As `Date.now()` counts. */
  deadline: number;
  /** The change that a subscription is being run for. */
  event?: Standing;
}

export interface JobResult extends Omit<Answer, "body"> {
  body: Uint8Array;
  /** Who the caller was by the end, which differs after signing in. */
  callerId: string | undefined;
  /** The secret for the session cookie, or null to clear it. */
  session: string | null | undefined;
}

/** What a thread keeps for all of its jobs. */
export interface Runner {
  db: Database;
  pipeline: Pipeline;
  passwords: PasswordCounter;
  settings: Settings;
  log: Pick<BaseLogger, "error">;
}

/** What differs with where a job runs. */
export interface Conditions {
  identity: Identity;
  /** A job that would take more is not run, and its outcome says so. */
  maxEffort: number;
  isAbandoned: () => boolean;
}

export async function runJob(runner: Runner, job: Job, conditions: Conditions): Promise<JobResult> {
  const { db, pipeline, passwords, settings, log } = runner;
  const { identity, maxEffort, isAbandoned } = conditions;
  const { question, deadline } = job;
  const report = faultReporter(log, job.requestId);
  let session: JobResult["session"];
  const context: Context = {
    db,
    identity,
    caller: () => identity.caller,
    anonymousCalculations: settings.anonymousCalculations,
    throttled: throttled(passwords, job.address),
    scans: new SerialQueue(),
    event: job.event,
    setSessionCookie: question.overWebSocket ? undefined : (secret) => (session = secret),
    checkpoint(next) {
      if (next === "read" && isAbandoned()) throw new Abandoned();
      if (Date.now() < deadline) return;
      throw limitExceeded(
        `The operation was stopped at the limit of ${settings.deadlineSeconds} s. Ask for less at once.`,
      );
    },
    ...createLoaders(db, identity),
  };

  let answer: Answer;
  try {
    // In place, so that the bytes can be freed, and a later lane need not parse them again.
    if (question.body instanceof Uint8Array) question.body = parseJson(question.body);
    answer = await pipeline.answer(question, context, { report, maxEffort });
  } catch (error) {
    answer = answerForError(error, report);
  }
  return { ...answer, body: Buffer.from(answer.body), callerId: identity.caller?.id, session };
}
