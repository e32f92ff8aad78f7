import { graphql } from "../generated/index.ts";

export const AnswerFields = graphql(`
  fragment Answer on Decision {
    policy
    totalCost
    expectedAnnualCost
    expectedAnnualSaving
    expectedFillRate
    stockValue
    lotSize
    cycleDays
    cycleTime
    lostSalesRate
    reorderPoint
    maxInventory
    maxBackorders
    reasons
    safety {
      basis
      netStockAtStart
      safetyStock
      serviceLevel
      expectedCost
    }
    safetyTimeline: timeline(withSafety: true) {
      time
      netStock
    }
    costs {
      setup
      holding
      backorder
      lostSales
    }
    alternatives {
      policy
      totalCost
    }
    procedures {
      procedure
      policy
      optimal
      excessCost
    }
    timeline {
      time
      netStock
    }
    sensitivity {
      parameter
      elasticity
      switchesBelow
      switchesAbove
      policyBelow
      policyAbove
    }
  }
`);
