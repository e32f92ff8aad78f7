import { Refusal } from "../../common/errors.ts";

/** There is no room for a request just now. Nothing of it has run. */
export class Busy extends Refusal {
  constructor(reason: string) {
    super("UNAVAILABLE", `The server is busy. ${reason} Try again shortly.`);
  }
}

/** Stops a job that nobody is waiting for. Only the log sees it. */
export class Abandoned extends Refusal {
  constructor() {
    super("ABANDONED", "The client has gone.");
  }
}
