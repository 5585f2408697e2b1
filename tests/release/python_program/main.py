"""A user's program, written against the first release of the package.

It must print the same for good. It runs beside that release's files.
"""

import io
import pickle
import threading
import warnings
from collections.abc import Callable
from pathlib import Path

import restow
from restow import Box, Instance, Plan, ShipView, VesselView


def show_instance(it: Instance) -> None:
    print(it.name, it.is_vessel, it.ports, it.port_names, it.containers, it.stacks, it.tiers)
    cargo = it.cargo()
    names = ["id", "origin", "destination", "stack", "tier"]
    names += ["length_ft", "height_mm", "weight_kg", "reefer"] if it.is_vessel else []
    print([cargo[name].tolist()[-1] for name in names])
    it.write("mine.json")
    print(restow.read("mine.json") == restow.read(io.StringIO(it.text(format="json"))) == it)


def show_plan(plan: Plan) -> None:
    ship, yard = plan.relocations
    print(plan.method, plan.seed, ship, yard, plan.relocations.total, plan.check())
    moves = plan.moves()
    names = ["port", "action", "container", "from_stack", "from_tier", "to_stack", "to_tier"]
    print([moves[name].tolist()[0] for name in names], "half" in moves)
    plan.write(Path("mine.csv"))
    print(
        restow.read_plan(plan.instance, "mine.csv") == plan,
        restow.read_plan(plan.instance, io.StringIO(plan.text("csv"))) == plan,
        Plan.from_moves(plan.instance, moves) == plan,
        pickle.loads(pickle.dumps(plan)) == plan,
        restow.replan(plan.instance, plan).check(),
    )
    plan.write_report("mine.html", time_limit=0)
    print(plan.report(time_limit=0)[:15], Path("mine.html").exists())
    broken = Plan.from_moves(
        plan.instance, {name: rows[1:] for name, rows in moves.items()}
    ).check()
    assert broken is not None
    print(broken.code, broken.port, broken.move, broken.container, bool(broken.message))


def roomiest(ship: ShipView, destination: int) -> int:
    stack = ship.hr1()
    assert ship.first_open(ship.score(stack)) == stack and ship.port < destination
    assert len(ship.destinations(stack)) == ship.height(stack=stack)
    return (
        stack
        if ship.score(stack) >= destination
        else max(ship.random_open(), *ship.open_stacks(), key=ship.room)
    )


def own_port_first(ship: VesselView, box: Box) -> int | None:
    assert box.id and box.origin < box.destination and box.length_ft in (20, 40)
    assert box.height_mm > 0 and box.weight_kg > 0 and box.reefer in (True, False)
    stack = ship.first_fit(box.destination)
    if stack is not None:
        assert ship.fits(stack) and ship.score(stack) == box.destination
        return stack
    return None if ship.random_fit() is None else ship.hr1()


def on_papers_ship() -> None:
    drawn = restow.generate(
        ports=5,
        containers=60,
        yard_stacks=None,
        yard_tiers=4,
        stacks=8,
        tiers=None,
        height_limit="level",
        traffic="long-haul",
        uneven_yards=True,
        full_ship=False,
        seed=2,
        name="drawn",
    )
    show_instance(drawn)
    show_instance(Instance.from_matrix([[0, 3, 2], [0, 0, 3], [0, 0, 0]], stacks=2, tiers=3))
    row = {"origin": "Kiel", "destination": "Oslo", "stack": "B7", "tier": 1}
    print(Instance.from_table([row], name="row", stacks=1, tiers=1).yard_stack_names[0])
    show_plan(restow.solve(drawn, "hr2", runs=30, seed=5, threads=1).plan)
    print(restow.single_pass(drawn, roomiest, seed=1).relocations.total)

    seen: list[restow.Progress] = []
    first = restow.solve(drawn, method="hr1")
    best = restow.solve(
        drawn,
        time_limit=500,
        iterations=200,
        initial=first.plan,
        on_progress=seen.append,
        stop=threading.Event(),
    )
    print(
        first.lower_bound, first.optimal, first.stopped_by, first.repair_lifts, best.hr1_relocations
    )
    print(best.relocations.total <= first.relocations.total, best.work_done >= 0)
    for now in seen[:1]:
        print(now.elapsed >= 0, now.relocations >= (now.lower_bound or 0), now.work_done >= 0)
        print(isinstance(now.found_by, str), now.left_ashore, now.unbalanced_legs)
    bound: restow.Bound = restow.lower_bound(drawn, time_limit=None, threads=1, stop=None)
    print(bound.relocations <= best.relocations.total, bound.stopped_by, bound.left_ashore)


def with_exact_model() -> None:
    tiny = restow.generate(ports=3, containers=4, yard_tiers=2)
    result = restow.solve(tiny, "milp", max_variables=100_000, solver_log=False)
    model = restow.ExactModel(
        tiny, "full", yard_relocations=True, fixed_stowage=None, max_variables=100_000
    )
    size: restow.ModelSize = model.size()
    arrays: restow.ModelArrays = model.arrays()
    print(result.optimal, arrays.shape == (size.constraints, size.variables))
    print(
        len(arrays.costs) == len(arrays.lower) == len(arrays.upper) == len(model.variable_names())
    )
    print(len(arrays.least) == len(arrays.most), len(arrays.matrix[0]) == size.nonzeros)
    print(model.decode(model.encode(result.plan)).check())
    model.write("mine.lp", format="lp")
    model.write_start("mine.sol", result.plan, solver="gurobi")
    print(restow.read_solution(tiny, "mine.sol", max_variables=100_000).check())


def on_vessel() -> None:
    drawn = restow.generate_for_vessel(
        "dory.json",
        ports=6,
        fullness=0.6,
        containers=None,
        traffic="long-haul",
        yard_tiers=3,
        seed=7,
        name="drawn",
    )
    show_instance(drawn)
    result = restow.solve(drawn, "hr1")
    print(result.left_ashore, result.hr1_left_ashore, result.unbalanced_legs)
    show_plan(result.plan)
    print(restow.single_pass(drawn, own_port_first).relocations.total)

    plan = restow.read_plan(restow.read("every-key.json"), "every-key.plan.json")
    outcome: restow.Outcome = plan.assess()
    container, port, reason = outcome.left_ashore[0]
    print(outcome.cover_lifts, container, port, bool(reason), outcome.unbalanced_legs)
    print([round(metres, 3) for metres in outcome.centres[0] or []])
    plan.write_bay_plan("mine.edi", port=0)
    print(plan.bay_plan(port=0, format="baplie")[:2], bool(plan.bay_plan(port=0, format="csv")))
    loads = io.BytesIO(b"container,POL,POD,ISO,VGM (kg)\nnew,NLRTM,GBFXT,22G1,7000\n")
    following = restow.read(
        loads,
        vessel="every-key.json",
        arrival="mine.edi",
        light=(400, 0, 0, 2),
        balance={"x": (-1, 1)},
        route=["NLRTM", "GBFXT"],
        yard_tiers=None,
        empty_stacks=False,
        sheet="",
        encoding="UTF-8",
    )
    print(following.containers, following.port_names)


def with_faults() -> None:
    small = restow.generate(ports=3, containers=4)
    faults: list[tuple[Callable[[], object], type[Exception]]] = [
        (lambda: restow.read(io.StringIO("{")), restow.InputError),
        (lambda: restow.generate(ports=1), ValueError),
        (lambda: restow.read("missing.json"), FileNotFoundError),
        (lambda: small.write("missing/mine.json"), restow.OutputError),
    ]
    for call, error in faults:
        try:
            call()
        except error as raised:
            print(type(raised).__name__, isinstance(raised, OSError))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        restow.solve(small, "hr1", runs=3)
    print([each.category.__name__ for each in caught])


if __name__ == "__main__":
    warnings.simplefilter("ignore", restow.RestowWarning)
    print(bool(restow.__version__))
    on_papers_ship()
    with_exact_model()
    on_vessel()
    with_faults()
