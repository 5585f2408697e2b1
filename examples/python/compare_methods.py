"""An experiment: how do three methods fare as voyages get longer?

usage: python compare_methods.py [PICTURE]
"""

import sys
from itertools import product

import pandas
from matplotlib.figure import Figure

import restow


def experiment() -> pandas.DataFrame:
    """A row for each voyage and method. Budgets of work, not of time, make it repeatable."""
    rows = []
    for ports, seed in product(range(4, 13, 2), range(3)):
        instance = restow.generate(ports=ports, containers=3000, uneven_yards=True, seed=seed)
        for result in (
            restow.solve(instance, "hr1"),
            restow.solve(instance, "hr2", runs=200),
            restow.solve(instance, "auto", iterations=2000),
        ):
            if result.stopped_by == "interrupt":
                raise KeyboardInterrupt
            rows.append((ports, seed, result.plan.method, result.relocations.total))
    return pandas.DataFrame(rows, columns=["ports", "seed", "method", "relocations"])


def main(picture: str = "methods.png") -> None:
    means = experiment().pivot_table("relocations", index="ports", columns="method")
    print(means.round(1))
    figure = Figure()
    means.plot(ax=figure.subplots(), marker="o", ylabel="relocations, mean of 3 voyages")
    figure.savefig(picture)


if __name__ == "__main__":
    main(*sys.argv[1:])
