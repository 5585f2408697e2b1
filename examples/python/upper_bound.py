"""Hands a plan's relocations, as an upper bound, to SciPy's MIP solver (HiGHS).

The compact model's optimum is the fewest lifts that the ship needs. So HiGHS either finds a
stowage below the bound, or proves that the plan is optimal.

usage: python upper_bound.py [INSTANCE]
"""

import sys

from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

import restow

OPTIMAL, INFEASIBLE = 0, 2  # milp's statuses


def challenge(plan: restow.Plan) -> str:
    """What HiGHS says to a search for fewer relocations than the plan has."""
    model = restow.ExactModel(plan.instance, "compact")
    arrays = model.arrays()
    answer = milp(
        arrays.costs,
        integrality=1,
        bounds=Bounds(arrays.lower, arrays.upper),
        constraints=[
            LinearConstraint(csr_array(arrays.matrix, arrays.shape), arrays.least, arrays.most),
            LinearConstraint(arrays.costs, ub=plan.relocations.total - 1),
        ],
        options={"time_limit": 60, "mip_rel_gap": 0},
    )
    if answer.status == INFEASIBLE:
        return "no plan has fewer"
    if answer.x is None:
        return "it found nothing better in its time"
    better = model.decode(answer.x).relocations
    proof = ", the fewest possible" if answer.status == OPTIMAL else ""
    return f"{answer.fun:.0f} lifts{proof}; with the yards, a plan of {better.total}"


def main(path: str = "") -> None:
    if path:
        instance = restow.read(path)
    else:
        instance = restow.generate(ports=6, containers=400, uneven_yards=True, seed=7)
    print(instance)
    for plan in (restow.solve(instance, "hr1").plan, restow.solve(instance, time_limit=5).plan):
        print(f"{plan.method} has {plan.relocations.total} relocations. HiGHS: {challenge(plan)}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
