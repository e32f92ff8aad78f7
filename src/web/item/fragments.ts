import { graphql } from "../generated/index.ts";

/** Every parameter. The pages stop compiling when one is missing. */
export const ItemFields = graphql(`
  fragment Item on Parameters {
    demandRate
    productionRate
    setupCost
    holdingCost
    backorderCost
    lostSaleCost
    beta
    rho
    backorderModel
    daysPerPeriod
    leadTimeDays
    minLotSize
    maxLotSize
    lotMultiple
    currentLotSize
    demandDeviation
    leadTimeDeviationDays
    serviceLevel
    setupHours
    daysPerYear
    unitCost
    demandProfile {
      ...Periods
    }
  }
`);

export const PeriodsFields = graphql(`
  fragment Periods on Series {
    start
    step
    values
  }
`);
