export { forecast, forecastOf, MAX_PERIODS } from "./forecast.ts";
export { lifeOf, spikeIn } from "./life.ts";
export { FEWEST_PERIODS } from "./outlook.ts";
export { ownForecastOf } from "./own.ts";
export { resampled } from "./resample.ts";
export { DEMAND_PATTERNS, type DemandPattern, type Forecast, type ForecastOptions } from "./types.ts";
