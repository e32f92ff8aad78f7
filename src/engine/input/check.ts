import { FieldReader } from "./field-reader.ts";
import { InputError, type Problem } from "./input-error.ts";
import { allowedLots } from "./lots.ts";
import { countsWorkingDays, DAYS_PER_YEAR } from "./periods.ts";
import { isPossibleBeta } from "./ranges.ts";
import {
  type BackorderModel,
  DEFAULT_PARAMETERS,
  PARAMETER_NAMES,
  type ParameterName,
  type Parameters,
  PARAMETERS,
  type ParametersInput,
} from "./table.ts";

const KNOWN_NAMES = new Set(PARAMETER_NAMES);

type Reader = FieldReader<ParameterName>;

/** Fills in the defaults, or throws an `InputError` that names every bad field. */
export function checkParameters(input: ParametersInput): Parameters {
  const problems: Problem[] = [];
  const parameters = readParameters(input, "decision", problems);
  if (problems.length > 0) throw new InputError(problems);
  return parameters;
}

/** Adds what is wrong to `problems`. A sweep supplies its own β, so it ignores the one given. */
export function readParameters(
  input: ParametersInput,
  purpose: "decision" | "sweep",
  problems: Problem[],
): Parameters {
  const reader = new FieldReader("parameters", input, KNOWN_NAMES, problems);
  const values: Record<string, unknown> = { ...DEFAULT_PARAMETERS };
  for (const name of PARAMETER_NAMES) {
    const isGiven = reader.raw(name) !== null && (name !== "beta" || purpose !== "sweep");
    if (isGiven || values[name] === undefined) values[name] = readParameter(reader, name);
  }
  const parameters = values as Parameters;
  checkProductionRate(parameters, reader);
  if (purpose === "sweep") checkSweepCosts(parameters, reader);
  else checkShortageFields(parameters, reader);
  checkRho(parameters, reader);
  checkLotLimits(parameters, reader);
  checkCalendar(parameters, reader);
  return parameters;
}

/** One parameter's checked value, or its default. */
export function readParameter(reader: Reader, name: ParameterName): unknown {
  const { type, default: fallback } = PARAMETERS[name];
  const value = reader.raw(name);
  if (value !== null) return type.check(value, reader, name);
  return fallback === undefined ? reader.refuse(name, `is missing. Give ${type.description}.`) : fallback;
}

function checkProductionRate({ demandRate, productionRate }: Parameters, reader: Reader): void {
  if (productionRate !== null && productionRate <= demandRate) {
    reader.refuse(
      "productionRate",
      `(${productionRate}) must be above demandRate (${demandRate}). Raise it, or clear it for instant delivery.`,
    );
  }
}

/** Taken at its word, this would make the period longer than a year, and cut every yearly figure. */
function checkCalendar(parameters: Parameters, reader: Reader): void {
  const { daysPerPeriod, daysPerYear } = parameters;
  if (daysPerYear === null || daysPerPeriod !== DAYS_PER_YEAR || !countsWorkingDays(parameters)) return;
  reader.refuse(
    "daysPerYear",
    `(${daysPerYear}) is shorter than the period of 365 days. If the rates are yearly, set daysPerPeriod to ${daysPerYear} too.`,
  );
}

function checkSweepCosts(parameters: Parameters, reader: Reader): void {
  for (const name of ["backorderCost", "lostSaleCost"] as const) {
    if (parameters[name] === null) reader.refuse(name, "is missing. A sweep needs both shortage costs.");
  }
}

function checkShortageFields({ backorderCost, lostSaleCost, beta }: Parameters, reader: Reader): void {
  if (backorderCost === null && lostSaleCost === null && beta === null) return;
  if (backorderCost === null) {
    reader.refuse(
      "backorderCost",
      "is missing. Give it, or clear lostSaleCost and beta to allow no shortages.",
    );
  }
  if (lostSaleCost === null && beta !== 1) {
    reader.refuse("lostSaleCost", "is missing. Give it, or set beta to 1 if every customer waits.");
  }
  if (beta === null) reader.refuse("beta", "is missing. Give the share of customers who wait, from 0 to 1.");
}

function checkRho({ beta, rho, backorderModel }: Parameters, reader: Reader): void {
  if (rho > 1 && backorderModel !== "FIFO") {
    reader.refuse("rho", fifoOnly(backorderModel));
  } else if (rho > 1 && beta !== null && beta > 0 && !isPossibleBeta(beta, rho)) {
    reader.refuse(
      "rho",
      `(${rho}) times beta (${beta}) is a share of customers, so it cannot pass 1. ` +
        `Lower rho to ${atMost(1 / beta)}, or beta to ${atMost(1 / rho)}.`,
    );
  }
}

/** Four digits of a bound, rounded down so that the advice holds. */
export function atMost(bound: number): number {
  const scale = 10 ** (3 - Math.floor(Math.log10(bound)));
  return Number((Math.floor(bound * scale * (1 + 1e-14)) / scale).toPrecision(4));
}

/** The complaint about a ρ above 1 in a model that has no use for it. */
export function fifoOnly(backorderModel: BackorderModel): string {
  return `applies to FIFO only. Set it to 1, or change backorderModel from ${backorderModel} to FIFO.`;
}

function checkLotLimits(parameters: Parameters, reader: Reader): void {
  const { minLotSize, maxLotSize, lotMultiple } = parameters;
  if (maxLotSize === null) return;
  if (minLotSize !== null && minLotSize > maxLotSize) {
    reader.refuse(
      "minLotSize",
      `(${minLotSize}) is above maxLotSize (${maxLotSize}). Lower it, or raise maxLotSize.`,
    );
    return;
  }
  const lots = allowedLots(parameters);
  if (lots !== null && lotMultiple !== null && lots.smallest > lots.largest) {
    const from = minLotSize === null ? "" : ` from minLotSize (${minLotSize})`;
    reader.refuse(
      "lotMultiple",
      `(${lotMultiple}) allows no lot${from} up to maxLotSize (${maxLotSize}). ` +
        `Change it, or raise maxLotSize to ${lots.smallest}.`,
    );
  }
}
