"""The engine's FIFO sweep in vectorised NumPy: the baseline of bench/engine.ts.

Takes the work as JSON in its first argument, then runs it once for each line of standard input and answers
with a line. That lets the caller interleave it with the engine, and leaves Python's start-up out of the time.

    whole    one broadcast over every rho and beta
    by-rho   one vector of beta for each rho, which stays in the processor's cache
    check    answers with the sum of each result column, to show that both sides compute the same
"""

import json
import sys

import numpy as np

MEET_ALL_DEMAND, PARTIAL_BACKORDERING, LOSE_ALL_SALES = np.arange(3, dtype=np.int8)


def columns(item, rho, beta):
    """Policy, cost, cycle time (NaN where nothing is produced), fill rate and lot. The grid skips no beta."""
    D, P = item["demandRate"], item["productionRate"]
    C0, Cb, C1 = item["setupCost"], item["backorderCost"], item["lostSaleCost"]
    r, spare = D / P, (P - D) / P
    h = item["holdingCost"] * spare
    e = (2 * C0 * h / D) ** 0.5
    beta_star = 1 - e / C1
    rise = (rho - 1) * r
    if beta_star >= 0:
        critical = beta_star / (1 + rise * beta_star)
        below = MEET_ALL_DEMAND, e * D, e / h, 1.0, D * e / h
    else:
        A = h / (Cb * beta_star * (beta_star - 2))
        critical = 2 / (r + A + 2 * rise + ((r + A) ** 2 + 4 * rise * A) ** 0.5)
        below = LOSE_ALL_SALES, C1 * D, np.nan, 0.0, 0.0

    # As in the engine, only the points above the critical value pay for the formulas.
    backorders = beta > critical
    m = (beta if backorders.ndim == 1 else np.broadcast_to(beta, backorders.shape))[backorders]
    leaving = r * (1 - (rho * beta)[backorders])
    idle = spare + leaving
    per_k = 1 / (idle + r * m)
    kept = m * per_k
    b = Cb * kept * idle
    l = C1 * (spare * (1 - m) + leaving) * per_k
    g = (e - l) * (e + l)
    s = g / (np.sqrt(b * (b * (e * e) + h * g)) + b * l)
    unit_cost = l + b * s
    x = unit_cost * (1 / h)
    T = x + s

    results = [np.full(backorders.shape, constant) for constant in below]
    for result, values in zip(results, (PARTIAL_BACKORDERING, unit_cost * D, T, x / T, D * (x + kept * s))):
        result[backorders] = values
    return results


def sweep(item, grid, mode):
    beta = np.linspace(grid["betaFrom"], grid["betaTo"], grid["betaCount"])
    if mode == "by-rho":
        return [columns(item, rho, beta) for rho in grid["rhos"]]
    return columns(item, np.array(grid["rhos"])[:, None], beta)


def main():
    work = json.loads(sys.argv[1])
    for mode in map(str.strip, sys.stdin):
        sums = np.zeros(5)
        for item in work["items"]:
            result = sweep(item, work["grid"], mode)
            if mode == "check":
                sums += [np.nansum(column) for column in result]
        print(json.dumps(sums.tolist()), flush=True)


main()
