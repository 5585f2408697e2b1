import math

import numpy
import pandas
import pytest

import restow
from restow import InputError

SMALL = restow.generate(ports=4, containers=12, yard_tiers=3)
PLAN = restow.solve(SMALL, "hr1").plan
BARGE = "docs/examples/barge.json"


@pytest.mark.parametrize(
    "call, error, words",
    [
        (lambda: restow.solve(SMALL, iterations=0.5), InputError, "iterations is 0.5"),
        (lambda: restow.solve(SMALL, seed=None), TypeError, "seed needs a whole number"),
        (lambda: restow.solve(SMALL, runs=2**31), InputError, "runs .* out of range"),
        (lambda: restow.solve(SMALL, time_limit=-5), InputError, "time_limit is -5"),
        (lambda: restow.lower_bound(SMALL, time_limit=math.nan), InputError, "time_limit is nan"),
        (lambda: restow.generate(ports=4, seed=-1), InputError, "seed is -1"),
        (lambda: restow.ExactModel("x.json"), TypeError, "instance needs a restow.Instance"),
        (lambda: restow.replan(SMALL, restow.solve(SMALL)), TypeError, "old .* not Result"),
        (lambda: restow.read(BARGE, light=(1000, 0, 0)), InputError, "light .* 4 finite"),
        (lambda: restow.read(BARGE, balance={"x": (-math.inf, 1)}), InputError, "2 finite"),
        (lambda: PLAN.bay_plan(port="Oslo"), TypeError, "port needs a whole number, not str"),
        (lambda: PLAN.report(time_limit=None), TypeError, "time_limit needs a number"),
        (lambda: restow.solve(SMALL, method=None), TypeError, "method needs a str"),
        (lambda: restow.solve(SMALL, solver_log="no"), TypeError, "solver_log needs True or"),
        (lambda: restow.generate(ports=4, name=7), TypeError, "name needs a str, not int"),
        (lambda: restow.generate(ports=4, name="\udc80"), InputError, "name .* not valid Unicode"),
        (lambda: restow.read(BARGE, height_limit=3), TypeError, "height_limit needs a str"),
        (lambda: restow.read(BARGE, light=(1e30, 0, 0, 0)), InputError, "light .* out of range"),
        (lambda: restow.Instance.from_table([], name=None), TypeError, "name needs a str"),
        (lambda: restow.Plan(SMALL, "plan.json"), TypeError, "make a Plan with"),
        (lambda: SMALL.write(None), TypeError, "path needs a path, not NoneType"),
        (lambda: PLAN.write("a\0b"), InputError, "no null character"),
        (lambda: PLAN.text(1), TypeError, "format needs a str"),
        (lambda: restow.ExactModel(SMALL).decode(["1"]), TypeError, "values needs numbers"),
        (lambda: restow.single_pass(SMALL, "hr1"), TypeError, "rule needs a function, not str"),
        (
            lambda: restow.single_pass(SMALL, lambda ship, _: ship.score(0.5)),
            TypeError,
            r"^ShipView.score\(stack: int\) cannot be called as score\(0.5\)$",
        ),
        (
            lambda: restow.single_pass(restow.read(BARGE), lambda ship, _: ship.hr1(box=1)),
            TypeError,
            r"^VesselView.hr1\(\) cannot be called as hr1\(box=1\)$",
        ),
    ],
)
def test_a_bad_argument_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_whole_number_may_have_any_type():
    assert restow.generate(ports=numpy.int8(4), containers=12.0, yard_tiers=3) == SMALL
    assert restow.solve(SMALL, seed=numpy.uint64(2**64 - 1)).plan.seed == 2**64 - 1
    moves = pandas.DataFrame(PLAN.moves())
    assert restow.Plan.from_moves(SMALL, moves.astype({"to_stack": float})) == PLAN
    with pytest.raises(InputError, match="^to_tier is nan, which is not a whole number$"):
        restow.Plan.from_moves(SMALL, moves.assign(to_tier=math.nan))
