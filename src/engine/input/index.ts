export { atMost, checkParameters, fifoOnly, readParameter, readParameters } from "./check.ts";
export { addMonths, DATE_FORM, dateInWords, dateOf, dayOf, isDate, laterOf } from "./dates.ts";
export { FieldReader, show } from "./field-reader.ts";
export { InputError, type Problem } from "./input-error.ts";
export { allowedLots, lotAbove, lotBelow, type Lots } from "./lots.ts";
export {
  type Calendar,
  calendarDaysPerDay,
  DAYS_PER_YEAR,
  daysIn,
  explainYear,
  isPeriod,
  ownDaysIn,
  type Period,
  PERIOD_NAMES,
  periodName,
  periodsPerYear,
  perPeriod,
  rateFactor,
  timesPerYear,
  yearOf,
} from "./periods.ts";
export { numberIn } from "./parameter-types.ts";
export {
  FACTOR,
  isPossibleBeta,
  isWithin,
  MAGNITUDE,
  NOT_NEGATIVE,
  type Range,
  SHARE,
  SIGNED,
} from "./ranges.ts";
export {
  checkSeries,
  endOf,
  indexAt,
  periodInWords,
  periodOf,
  type Series,
  startOf,
  startsOf,
  type Step,
  STEPS,
  stepsPerYear,
} from "./series.ts";
export {
  type BackorderModel,
  byParameter,
  DEFAULT_PARAMETERS,
  type Dimension,
  formatParameter,
  isPerPeriod,
  isSameParameter,
  MAX_PROFILE_LENGTH,
  PARAMETER_NAMES,
  type ParameterDefinition,
  type ParameterName,
  PARAMETERS,
  type Parameters,
  type ParametersInput,
} from "./table.ts";
export { hasStopped, NO_DEMAND } from "./stopped.ts";
