import io
import json

import numpy
import pytest

import restow


@pytest.fixture
def grid():
    return restow.generate(ports=6, containers=400, seed=1)


def test_hr1_written_in_python_gives_hr1s_plan(grid):
    def rule(ship, destination):
        for stack in ship.open_stacks():
            assert ship.score(stack) == min(ship.destinations(stack), default=grid.ports)
            assert ship.room(stack) > 0 and ship.height(stack) == len(ship.destinations(stack))
        scores = [*range(destination, grid.ports + 1), *range(destination - 1, ship.port, -1)]
        return next(stack for stack in map(ship.first_open, scores) if stack is not None)

    assert restow.single_pass(grid, rule) == restow.solve(grid, "hr1").plan


def test_a_rule_can_fall_back_on_hr1(plan):
    assert restow.single_pass(plan.instance, lambda ship, cargo: ship.hr1()) == plan


def test_a_random_rule_follows_its_seed(grid):
    def plan(seed):
        return restow.single_pass(grid, lambda ship, _: numpy.int64(ship.random_open()), seed=seed)

    assert plan(1) == plan(1) != plan(2)
    assert plan(1).check() is None


def test_a_vessels_rule_may_leave_cargo_ashore():
    feeder = restow.read("data/voyages/feeder.json")
    plan = restow.single_pass(feeder, lambda ship, box: None if box.reefer else ship.random_fit())
    ashore = {each.container for each in plan.assess().left_ashore}
    assert set() < set(numpy.flatnonzero(feeder.cargo()["reefer"])) <= ashore


@pytest.mark.parametrize(
    "rule, error",
    [
        (lambda ship, cargo: 10**6, ValueError),
        (lambda ship, cargo: 2**32, ValueError),
        (lambda ship, cargo: "0", TypeError),
        (lambda ship, cargo: ship.score(-1), IndexError),
        (lambda ship, cargo: 1 / 0, ZeroDivisionError),
    ],
)
def test_a_faulty_rule_raises(plan, rule, error):
    with pytest.raises(error):
        restow.single_pass(plan.instance, rule)


def test_a_view_is_of_no_use_after_its_call(plan):
    kept = []
    restow.single_pass(plan.instance, lambda ship, cargo: kept.append(ship) or ship.hr1())
    with pytest.raises(RuntimeError, match="one call"):
        kept[0].hr1()


def test_a_wrong_answer_is_described():
    with pytest.raises(TypeError, match="NoneType"):
        restow.single_pass(restow.read("docs/examples/coaster.json"), lambda ship, cargo: None)
    boxes = []
    with pytest.raises(ValueError, match="stack index 0, which does not fit") as error:
        feeder = restow.read("data/voyages/feeder.json")
        restow.single_pass(feeder, lambda ship, box: boxes.append(box.id) or 0)
    assert str(error.value).endswith(boxes[-1])


def test_a_vessels_rule_sees_what_a_stack_holds():
    cargo = [
        {"id": "a", "length": 20, "weight": 20, "height": 2.9},
        {"id": "b", "length": 20, "weight": 15},
        {"id": "c", "weight": 9},
        {"id": "d", "stackable": False},
    ]
    voyage = {
        "ports": 2,
        "vessel": {"stacks": [{"tiers": 4}]},
        "containers": [{"origin": 1, "destination": 2, **box} for box in cargo],
    }
    seen = []

    def watching(ship, box):
        halves = [[it.id for it in half] for half in ship.boxes(0)]
        seen.append((ship.stacks, box.stackable, halves, ship.weight_kg(0), ship.height_mm(0)))
        with pytest.raises(IndexError):
            ship.boxes(1)
        return ship.hr1()

    restow.single_pass(restow.read(io.StringIO(json.dumps(voyage))), watching)
    assert seen[-1] == (1, False, [["a", "c"], ["b", "c"]], 44000, 5491)
